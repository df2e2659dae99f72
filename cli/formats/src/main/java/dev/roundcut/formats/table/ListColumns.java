package dev.roundcut.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A field that holds a list becomes a column for each place in it: v[0], v[1] and so on. */
public final class ListColumns {
  private static final Pattern PLACE = Pattern.compile("(?s)(.*)\\[\\d+]");

  private ListColumns() {}

  /** The name of the column for a place in a list. */
  public static String name(String list, int place) {
    return list + "[" + place + "]";
  }

  /** The columns of each of the table's lists, by the list's name. */
  public static Map<String, List<Column>> of(Table table) {
    Map<String, List<Column>> lists = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      Matcher place = PLACE.matcher(column.name());
      if (place.matches()) {
        lists.computeIfAbsent(place.group(1), name -> new ArrayList<>()).add(column);
      }
    }
    return lists;
  }
}

package dev.roundcut.formats.table;

import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.Source;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A column's distinct ids, numbered from 0 as they first appear, and each row's number. */
public final class ColumnIds {
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> codeOfName = new HashMap<>();
  private final int[] codes;

  ColumnIds(Column column) {
    codes = new int[column.size()];
    List<String> texts = column.texts();
    boolean byValue = column.isPlainNumbers();
    // Small whole numbers index an array, which holds their codes plus 1. Other ids are hashed.
    int[] small = new int[byValue ? codes.length + 1 : 0];
    Map<String, Integer> codeOfCell = new HashMap<>();
    for (int row = 0; row < codes.length; row++) {
      int number = (int) column.value(row);
      if (number == column.value(row) && number >= 0 && number < small.length) {
        small[number] = small[number] > 0 ? small[number] : 1 + codeOf(texts.get(row));
        codes[row] = small[number] - 1;
      } else {
        codes[row] = codeOfCell.computeIfAbsent(texts.get(row), this::codeOf);
      }
    }
  }

  private int codeOf(String cell) {
    return codeOfName.computeIfAbsent(normal(cell), this::addName);
  }

  /**
   * The form in which ids are compared: composed as Unicode's NFC has it, and 7 for the 7.0 of a
   * program that saves ids as floats. 007 and 1.000 stay as they are.
   */
  public static String normal(String id) {
    if (id.indexOf('.') >= 0 && !id.matches("0\\d.*")) {
      Numeral numeral = Numeral.of(id);
      double value = numeral.value();
      if (numeral.notation() == Numeral.Notation.POINT && value == Math.rint(value)) {
        return MessageText.number(value);
      }
    }
    return Normalizer.normalize(id, Normalizer.Form.NFC);
  }

  /** Warns if two of the ids differ only in letter case. */
  public static void warnOfCase(Source source, Collection<String> ids) {
    Map<String, String> byLowerCase = new HashMap<>();
    for (String id : ids) {
      String other = byLowerCase.putIfAbsent(id.toLowerCase(Locale.ROOT), id);
      if (other != null && !other.equals(id)) {
        source.note(
            "warning: the ids %s and %s differ only in case, and are read as two; if they are one, spell them alike"
                .formatted(MessageText.quoted(other), MessageText.quoted(id)));
        return;
      }
    }
  }

  /** The ids, by their numbers. */
  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  /** How many distinct ids there are. */
  public int count() {
    return names.size();
  }

  /** The number of a row's id. */
  public int code(int row) {
    return codes[row];
  }

  /** For each of these ids, its number in the other column, or -1. */
  public int[] codesIn(ColumnIds other) {
    return names.stream().mapToInt(name -> other.codeOfName.getOrDefault(name, -1)).toArray();
  }

  /** For each id, the first row that has it. */
  public int[] firstRows() {
    int[] first = new int[count()];
    for (int row = codes.length - 1; row >= 0; row--) {
      first[codes[row]] = row;
    }
    return first;
  }

  private int addName(String name) {
    names.add(name);
    return names.size() - 1;
  }
}

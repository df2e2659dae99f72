package dev.roundcut.formats.table;

import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.SizeLimit;
import dev.roundcut.formats.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers records into columns: one for each name that any record has, empty where one lacks it.
 */
public final class RecordColumns {
  /** What a cell takes at least in plain text, with its delimiter. */
  public static final int BYTES_OF_A_CELL = 2;

  private final Source source;
  private final List<Column> columns = new ArrayList<>();
  private final Map<String, Column> byName = new HashMap<>();
  private final Map<String, List<Column>> lists = new HashMap<>();
  private final int firstIndex;
  private long cellsChecked;
  private int rows;

  /** No records yet. The columns are numbered from {@code firstIndex}. */
  public RecordColumns(Source source, int firstIndex) {
    this.source = source;
    this.firstIndex = firstIndex;
  }

  /** The column of this name, ready to take the current record's cell. */
  public Column cell(String name) {
    return ready(byName.computeIfAbsent(name, this::add));
  }

  /** Likewise for a place in a list. The places of a list without a name have none either. */
  public Column cell(String list, int place) {
    List<Column> places = lists.computeIfAbsent(list, name -> new ArrayList<>());
    while (places.size() <= place) {
      places.add(add(list.isEmpty() ? "" : ListColumns.name(list, places.size())));
    }
    return ready(places.get(place));
  }

  /** The column of this name, if some record has it. */
  public @Nullable Column find(String name) {
    return byName.get(name);
  }

  /** Goes on to the next record. */
  public void endRecord() {
    rows++;
    checkSize();
  }

  /** The number of finished records. */
  public int rows() {
    return rows;
  }

  /** The table, after the columns that come first. A row's place is such as "record 7". */
  public Table table(List<Column> first, IntFunction<String> places) {
    columns.forEach(column -> column.padTo(rows));
    List<Column> all = Stream.concat(first.stream(), columns.stream()).toList();
    return Table.of(source, all, places, DecimalMarkDetector.UNKNOWN);
  }

  private Column add(String name) {
    Column column = new Column(name, firstIndex + columns.size());
    columns.add(column);
    checkSize();
    return column;
  }

  private Column ready(Column column) {
    if (column.size() > rows) {
      throw source.fault(
          "record %s has %s twice; keep one"
              .formatted(rows + 1, MessageText.quoted(column.name())));
    }
    column.padTo(rows);
    return column;
  }

  /** Records that each bring new names make a table far larger than their file. */
  private void checkSize() {
    SizeLimit.checkShape(rows, columns.size(), source.name());
    long cells = (long) rows * columns.size();
    if (cells > 2 * cellsChecked) {
      cellsChecked = cells;
      source.checkGrowth(BYTES_OF_A_CELL * cells);
    }
  }
}

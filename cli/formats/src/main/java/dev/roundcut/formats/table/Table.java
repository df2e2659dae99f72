package dev.roundcut.formats.table;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Source;
import dev.roundcut.formats.text.Vocabulary;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Columns of equal length, which know where in their file each row stands. */
public final class Table {
  /** What pandas calls an unnamed index in a Parquet file. */
  private static final String PANDAS_INDEX = "__index_level_0__";

  private final Source source;
  private final List<Column> columns;
  private final IntFunction<String> places;
  private final Map<Integer, String> faults = new HashMap<>();
  private final Map<Integer, String> remarks = new HashMap<>();

  private IntUnaryOperator widths = row -> Integer.MAX_VALUE;

  private Table(Source source, List<Column> columns, IntFunction<String> places) {
    this.source = source;
    this.columns = List.copyOf(columns);
    this.places = places;
  }

  /** A table of at least one row. {@code places} gives a row's place, such as "line 7". */
  public static Table of(
      Source source,
      List<Column> columns,
      IntFunction<String> places,
      DecimalMarkDetector decimals) {
    if (columns.isEmpty() || columns.get(0).size() == 0) {
      throw source.fault("it has no rows of data; give at least one");
    }
    Table table = new Table(source, columns, places);
    decimals.settle(table);
    return table;
  }

  /** The table of just these rows, of which there is at least one. They keep their places. */
  public Table select(int[] rows) {
    IntFunction<String> before = places;
    List<Column> parts = columns.stream().map(column -> column.select(rows)).toList();
    Table part = new Table(source, parts, row -> before.apply(rows[row]));
    part.faults.putAll(faults);
    part.remarks.putAll(remarks);
    return part;
  }

  /** Says how many cells each row has in the file, where not all have as many. */
  public void setWidths(IntUnaryOperator widthOfRow) {
    widths = widthOfRow;
  }

  /** Whether the row ends before the column, and has not even an empty cell there. */
  public boolean endsBefore(Column column, int row) {
    return widths.applyAsInt(row) <= column.index();
  }

  public Source source() {
    return source;
  }

  public List<Column> columns() {
    return columns;
  }

  public int rows() {
    return columns.get(0).size();
  }

  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  /** Whether the file names its columns. */
  public boolean hasHeader() {
    return columns.stream().anyMatch(column -> !column.name().isEmpty());
  }

  /** Where the row stands, such as "line 7". */
  public String place(int row) {
    return places.apply(row);
  }

  /** Each row's file and place, in a function that does not hold on to the table. */
  public IntFunction<String> places() {
    String file = source.name();
    IntFunction<String> within = places;
    return row -> file + ", " + within.apply(row);
  }

  /** The index that pandas or R wrote: an unnamed first column under a header, or so named. */
  public @Nullable Column rowNames() {
    Column first = columns.get(0);
    Column last = columns.get(columns.size() - 1);
    if (first == last) {
      return null;
    }
    if (last.name().equals(PANDAS_INDEX)) {
      return last;
    }
    String name = Vocabulary.fold(first.name());
    boolean unnamed = hasHeader() && (name.isEmpty() || name.equals("unnamed: 0"));
    return unnamed && !first.isEmpty() && (!first.isNumeric() || first.isWhole()) ? first : null;
  }

  /** The column that a flag names, by name or by number from 1, such as 3 or #3. */
  public Column find(String reference, String flag) {
    List<Integer> matches = matches(names(), reference);
    if (matches.size() == 1) {
      Column column = columns.get(matches.get(0));
      if (reference.matches("\\d+") && !reference.equals(String.valueOf(column.index() + 1))) {
        source.note(
            "%s %s is the column of that name, number %s"
                .formatted(flag, reference, column.index() + 1));
      }
      return column;
    }
    String wanted = MessageText.quoted(reference) + " for " + flag;
    if (matches.size() > 1) {
      throw source.fault("several columns are named " + wanted + "; give its number, from 1");
    }
    throw source.fault(
        "there is no column "
            + wanted
            + (reference.equals("0") ? ", as their numbers start at 1" : "")
            + (hasHeader()
                ? "; the columns are "
                    + MessageText.list(columns.stream().map(Column::label).toList())
                : "; no header was found, so give a number from 1 to " + columns.size())
            + (source.hasGuessedEncoding() ? "; if those look wrong, name the --encoding" : ""));
  }

  /**
   * The indices that a reference may mean: by exact name, else in any case, else by number, else by
   * the name without its blanks, dashes and unit in brackets.
   */
  public static List<Integer> matches(List<String> names, String reference) {
    if (reference.isBlank()) {
      return List.of();
    }
    List<Integer> found = alike(names, reference, String::strip);
    found = found.isEmpty() ? alike(names, reference, Vocabulary::fold) : found;
    if (!found.isEmpty()) {
      return found;
    }
    if (reference.strip().matches("#?\\d{1,9}")) {
      int index = Integer.parseInt(reference.strip().replace("#", "")) - 1;
      return index >= 0 && index < names.size() ? List.of(index) : List.of();
    }
    return alike(
        names, reference, name -> Vocabulary.fold(name).replaceAll("(?<=.)([ _-]+|[(\\[].*)", ""));
  }

  /** Checks that every cell of the column is a number in the range. */
  public void require(Column column, ValueRange range) {
    requireClear(column);
    for (int row = 0; row < rows(); row++) {
      if (!range.holds(column.value(row))) {
        throw badCell(column, row, range);
      }
    }
  }

  /** Checks that the column's numbers can be read in one way only. */
  public void requireClear(Column column) {
    String fault = faults.get(column.index());
    if (fault != null) {
      throw new BadInputException(fault);
    }
    String remark = remarks.get(column.index());
    if (remark != null) {
      source.note(remark);
    }
  }

  /** The error for a cell that is no number in the range. */
  public BadInputException badCell(Column column, int row, ValueRange range) {
    double value = column.value(row);
    if (!Double.isNaN(value)) {
      return fault(column, row, range.fault(value));
    }
    String what =
        column.isBlank(row)
            ? "the cell is empty"
            : MessageText.quoted(column.excerpt(row)) + " is not a number";
    String place = places.apply(row);
    String skip =
        place.startsWith("line ") ? ", drop the row with --skip" + place.substring(4) : "";
    String header = row == 0 && !skip.isEmpty() && !hasHeader() ? ", call it a --header" : "";
    String incomplete =
        range.makesRowsIncomplete() && column.isMissing(row)
            ? ", leave out all such rows with --skip-incomplete"
            : "";
    return fault(
        column,
        row,
        what + "; write a plain number" + skip + incomplete + header + ", or use other --columns");
  }

  /** Names every column but these, with the reason where there is a plain one. */
  public void noteLeftOut(Collection<Column> used) {
    Set<Column> taken = new HashSet<>(used);
    String leftOut =
        columns.stream()
            .filter(column -> !taken.contains(column))
            .filter(column -> !(column.isEmpty() && column.name().isEmpty()))
            .map(column -> column.label() + whyLeftOut(column))
            .collect(Collectors.joining(", "));
    if (!leftOut.isEmpty()) {
      source.note("columns left out: " + leftOut);
    }
  }

  /** An error about one cell. */
  public BadInputException fault(Column column, int row, String fault) {
    return new BadInputException(at(column, row) + fault);
  }

  void reject(Column column, int row, String fault) {
    faults.putIfAbsent(column.index(), at(column, row) + fault);
  }

  void remark(Column column, String remark) {
    remarks.put(column.index(), "in column " + column.label() + ", " + remark + "; see --decimal");
  }

  private String whyLeftOut(Column column) {
    if (column.name().isEmpty() && column.index() == 0 && column == rowNames()) {
      return " (an index)";
    }
    if (column.isEmpty()) {
      return " (empty)";
    }
    if (column.isNumeric()) {
      boolean weights = Vocabulary.WEIGHT.matches(column.name());
      return weights ? " (--weight " + column.label() + " uses it)" : "";
    }
    return column.numbers() == 0
        ? " (text)"
        : " (text, but for " + MessageText.count(column.numbers(), "number") + ")";
  }

  private String at(Column column, int row) {
    return places().apply(row) + ", column " + column.label() + ": ";
  }

  private static List<Integer> alike(
      List<String> names, String reference, UnaryOperator<String> form) {
    String wanted = form.apply(reference);
    return IntStream.range(0, names.size())
        .filter(index -> form.apply(names.get(index)).equals(wanted))
        .boxed()
        .toList();
  }
}

package dev.roundcut.formats.delimited;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.text.Source;
import dev.roundcut.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file's first rows under one delimiter, and the shape of the table that they suggest. */
final class RowSample {
  private static final int MOST_ROWS = 100;
  private static final int MOST_COMMENTS = 1000;
  private static final int MOST_CHARACTERS = 1 << 18;
  private static final int FEWEST_ROWS = 6;

  private final Delimiter delimiter;
  private final List<Row> rows;
  private final List<Row> comments;
  private final int width;
  private final List<Row> typical;
  private final BitSet numeric = new BitSet();
  private final long digits;

  private RowSample(Delimiter delimiter, List<Row> rows, List<Row> comments) {
    this.delimiter = delimiter;
    this.rows = rows;
    this.comments = comments;
    List<Row> numbered = rows.stream().filter(row -> row.numbers() > 0).toList();
    List<Row> data = numbered.isEmpty() ? rows : numbered;
    int commonest = commonestSize(data, rows);
    this.width = commonest;
    this.typical = data.stream().filter(row -> row.size() == commonest).toList();
    long count = 0;
    for (int column = 0; column < width; column++) {
      int balance = 0;
      boolean any = false;
      for (Row row : typical) {
        String cell = row.cell(column);
        if (row.isNumber(column)) {
          count += digitsIn(cell);
          balance++;
          any = true;
        } else if (!Vocabulary.MISSING.matches(cell)) {
          balance--;
        }
      }
      numeric.set(column, any && balance >= 0);
    }
    this.digits = count;
  }

  /** Reads the first rows. A fault in them ends the sample, and the full read will raise it. */
  static RowSample take(Source source, Delimiter delimiter, TableSettings settings) {
    return take(() -> new DelimitedRows(source, delimiter, settings.skip()), delimiter, settings);
  }

  static RowSample take(Supplier<RowReader> opener, Delimiter delimiter, TableSettings settings) {
    List<Row> rows = new ArrayList<>();
    List<Row> comments = new ArrayList<>();
    BadInputException fault = null;
    try (RowReader reader = opener.get()) {
      long characters = 0;
      while (rows.size() < (characters < MOST_CHARACTERS ? MOST_ROWS : FEWEST_ROWS)) {
        Row row = reader.next();
        if (row == null) {
          break;
        }
        characters += row.written().length();
        if (!row.isComment() || settings.keep().contains(row.line())) {
          rows.add(row);
        } else if (comments.size() < MOST_COMMENTS) {
          comments.add(row);
        }
      }
    } catch (BadInputException e) {
      fault = e;
    }
    rows.removeIf(row -> row.line() == 1 && DelimiterDetector.isHint(row.written()));
    if (rows.stream().allMatch(row -> row.numbers() == 0)) {
      // Every row of data may have a name such as "#1".
      comments.stream().filter(RowSample::mayBeNamedRow).forEach(rows::add);
      rows.sort(Comparator.comparingInt(Row::line));
    }
    if (fault != null && rows.stream().allMatch(row -> row.numbers() == 0)) {
      throw fault;
    }
    return new RowSample(delimiter, rows, comments);
  }

  /** Whether a row that begins with # could be a client whose name begins so. */
  static boolean mayBeNamedRow(Row row) {
    return row.cell(0).matches("#[^\\s#].*") && row.numbers() > 0;
  }

  Delimiter delimiter() {
    return delimiter;
  }

  /** The rows that are no comments. */
  List<Row> rows() {
    return rows;
  }

  /** The rows of the commonest size among those that hold numbers. */
  List<Row> typical() {
    return typical;
  }

  /** The size of the typical rows. */
  int width() {
    return width;
  }

  /** The width without the empty columns at the end. */
  int span() {
    return typical.stream().mapToInt(Row::filled).max().orElse(0);
  }

  /** The columns that mostly hold numbers. */
  IntStream numeric() {
    return numeric.stream();
  }

  boolean isNumeric(int column) {
    return numeric.get(column);
  }

  /** How many digits of the typical rows lie in cells that are numbers. */
  long digits() {
    return digits;
  }

  /** Whether a row of several names, as wide as the data, stands right above the data. */
  boolean hasFittingHeader() {
    int first = typical.isEmpty() ? -1 : rows.indexOf(typical.get(0));
    Row above = first > 0 ? rows.get(first - 1) : null;
    // Between blanks, any title of so many words has that width.
    if (above != null && delimiter.isBlank() && above.line() + 1 < typical.get(0).line()) {
      return false;
    }
    return above != null && above.numbers() == 0 && above.size() == width && above.filled() > 1;
  }

  /** The last comment above a line. */
  @Nullable Row commentAbove(int line) {
    return comments.stream().filter(row -> row.line() < line).reduce((a, b) -> b).orElse(null);
  }

  /** A header has half a vote. Of equal sizes the larger wins, as a line "n d" is short. */
  private static int commonestSize(List<Row> data, List<Row> all) {
    Map<Integer, Integer> votes = new TreeMap<>(Comparator.reverseOrder());
    data.forEach(row -> votes.merge(row.size(), 2, Integer::sum));
    all.stream()
        .filter(row -> row.numbers() == 0)
        .map(Row::size)
        .distinct()
        .forEach(size -> votes.computeIfPresent(size, (key, count) -> count + 1));
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  private static int digitsIn(String cell) {
    int digits = 0;
    for (int at = 0; at < cell.length(); at++) {
      digits += Character.isDigit(cell.charAt(at)) ? 1 : 0;
    }
    return digits;
  }
}

package dev.roundcut.formats.delimited;

import dev.roundcut.formats.table.ColumnIds;
import dev.roundcut.formats.table.TableKind;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.EndpointRole;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral.Notation;
import dev.roundcut.formats.text.Source;
import dev.roundcut.formats.text.Vocabulary;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells column names and units from data, by how a row differs from the rows below it. */
record HeaderDetector(Source source, RowSample sample, TableKind kind) {
  /** From so many rows of fractions on, a first row "0,1" is no coincidence. */
  private static final int TELLING_ROWS = 20;

  /** The sample of a wide table may hold no more rows of data than this. */
  private static final int TELLING_ZEROS = 4;

  /** Whether the row has words over the columns of numbers. */
  boolean isNames(Row row) {
    if (headsSquare(row) || headsStackedMatrix(row)) {
      return true;
    }
    int shift = lacksCorner(row) ? 1 : 0;
    if (shift == 0 && !fits(row)) {
      return false;
    }
    List<String> names =
        sample.numeric().filter(i -> i >= shift).mapToObj(i -> row.cell(i - shift)).toList();
    if (row.numbers() > 0 && sample.numeric().anyMatch(row::isNumber)) {
      boolean years = sample.numeric().allMatch(i -> !row.isNumber(i) || isYear(row.cell(i)));
      return names.stream().anyMatch(Vocabulary::isColumnName)
          || (years && names.stream().filter(HeaderDetector::isWord).count() > 1);
    }
    long words = names.stream().filter(HeaderDetector::isWord).count();
    return words > 0
        && 2 * words >= names.size() - 1
        && (row.filled() > 1 || sample.span() == 1 || shift == 1);
  }

  /** Whether the row is what pandas writes above a stacked matrix: its two axes' names, and 0. */
  boolean headsStackedMatrix(Row row) {
    if (row.filled() != 3 || !row.cell(2).equals("0")) {
      return false;
    }
    List<String> axes = row.cells().subList(0, 2);
    return (axes.equals(List.of("level_0", "level_1")) || EndpointRole.areAmong(axes))
        && sample.typical().stream()
            .filter(r -> r.line() > row.line())
            .noneMatch(r -> axes.contains(r.cell(0)) || axes.contains(r.cell(1)));
  }

  /** Whether the row has a cell for each column. */
  boolean fits(Row row) {
    return sample.delimiter().isBlank()
        ? row.size() == sample.width()
        : row.size() >= sample.span();
  }

  /** Whether the row names all columns but a first one of row names, as R and pandas print it. */
  boolean lacksCorner(Row row) {
    if (headsSquare(row)) {
      return true;
    }
    if (!isOneShort(row) || row.numbers() > 0 || (kind == TableKind.MATRIX && isSquare(0))) {
      return false;
    }
    List<Row> data = sample.typical();
    double first = data.get(0).numeral(0).value();
    boolean counts =
        (first == 0 || first == 1)
            && data.size() > 2
            && IntStream.range(0, data.size())
                .allMatch(i -> data.get(i).numeral(0).value() == first + i);
    return counts || !sample.isNumeric(0);
  }

  /** Whether the row may name the sites of a matrix whose rows begin with numeric ids. */
  boolean mayLackCorner(Row row) {
    Row names = siteNames(row);
    boolean pivot = Vocabulary.namesRows(row.cell(0)) && row.numbers() > 1;
    return (kind == TableKind.MATRIX || pivot)
        && !fits(row)
        && (names.size() > 1 || names.numbers() == 0)
        && standsOverNumbers(names)
        && !isSquare(0);
  }

  /** The row as the names of sites, which may hold single blanks if wider gaps part them. */
  Row siteNames(Row row) {
    return sample.delimiter().isBlank() && !isOneShort(row)
        ? DelimitedRows.split(row.line(), row.written(), Delimiter.ALIGNED)
        : row;
  }

  /** Whether the row labels a square matrix whose rows begin with numeric ids. */
  private boolean headsSquare(Row row) {
    if (kind == TableKind.EDGES
        || kind == TableKind.IDS
        || kind == TableKind.CENTERS
        || row.size() < 2
        || !standsOverNumbers(row)) {
      return false;
    }
    List<Row> data = sample.typical();
    boolean labelsRepeat =
        IntStream.range(0, Math.min(data.size(), row.size()))
            .allMatch(i -> data.get(i).cell(0).equals(row.cell(i)));
    boolean adjoins = row.line() + 1 == data.get(0).line();
    boolean telling =
        labelsRepeat && row.size() > 2 && data.size() >= Math.min(row.size(), TELLING_ZEROS);
    return telling || (isSquare(1) && (labelsRepeat || (adjoins && row.numbers() == 0)));
  }

  /** Whether the row lacks one cell, is no size line, and the rows below begin with numbers. */
  private boolean standsOverNumbers(Row row) {
    SizeLine size = SizeLine.of(row, sample);
    return row.size() == sample.width() - 1
        && !fits(row)
        && (size == null || size.columns() != sample.width())
        && sample.isNumeric(0)
        && row.line() < sample.typical().get(0).line();
  }

  private boolean isOneShort(Row row) {
    return row.size() > 1 && row.size() == sample.width() - 1 && !fits(row);
  }

  /** Whether the columns from this one on have a zero diagonal, as far as the sample shows. */
  private boolean isSquare(int first) {
    List<Row> data = sample.typical();
    int side = sample.width() - first;
    return data.size() <= side
        && data.size() >= Math.min(side, TELLING_ZEROS)
        && IntStream.range(0, data.size())
            .allMatch(
                i ->
                    Math.abs(data.get(i).numeral(first + i).value()) <= ValueRange.ROUNDING_NOISE
                        || data.get(i).cell(first + i).equals("-"));
  }

  /** Whether a row under the header gives units: some real unit, or else dashes and no name. */
  boolean isUnits(Row row) {
    if (row.numbers() > 0
        || sample.numeric().mapToObj(row::cell).anyMatch(Vocabulary::isColumnName)) {
      return false;
    }
    List<String> cells = row.cells();
    boolean brief = cells.stream().allMatch(cell -> cell.length() <= 24);
    return (brief && sample.numeric().mapToObj(row::cell).anyMatch(Vocabulary.UNIT::matches))
        || cells.stream().allMatch(cell -> cell.matches("[-–—]*") || Vocabulary.UNIT.matches(cell));
  }

  /**
   * Whether a first row of numbers is a header: the labels of a matrix, years, or the 0, 1, 2 that
   * pandas writes. Refuses the row where both readings are likely.
   */
  boolean isNumberedHeader(Row row) {
    List<Row> below = sample.typical().stream().filter(r -> r.line() > row.line()).toList();
    if (below.isEmpty()) {
      return false;
    }
    if (kind != TableKind.EDGES && !row.isNumber(0) && hasCorner(row, below)) {
      return true;
    }
    if (countsFromZero(row, 0)) {
      return isPandasHeader(row, below);
    }
    boolean years =
        kind != TableKind.EDGES
            && sample.numeric().count() > 1
            && sample.numeric().allMatch(i -> isYear(row.cell(i)))
            && sample.numeric().mapToObj(row::cell).distinct().count() == sample.numeric().count()
            && below.stream().allMatch(r -> sample.numeric().noneMatch(i -> isYear(r.cell(i))));
    if (years && !sample.isNumeric(0) && !Vocabulary.isColumnName(row.cell(0))) {
      throw doubt(row);
    }
    return years && !sample.isNumeric(0);
  }

  private boolean hasCorner(Row row, List<Row> below) {
    String corner = row.cell(0);
    if (row.filled() < 2 || below.stream().anyMatch(r -> r.cell(0).isEmpty())) {
      return false;
    }
    Set<String> names =
        row.cells().stream().skip(1).map(ColumnIds::normal).collect(Collectors.toSet());
    boolean labelsRepeat =
        row.filled() > 2
            && below.get(0).isNumber(1)
            && below.stream()
                .limit(row.filled() - 1)
                .allMatch(other -> names.contains(ColumnIds.normal(other.cell(0))));
    boolean idNames =
        IntStream.range(1, row.filled())
                .allMatch(i -> row.numeral(i).value() == Math.rint(row.numeral(i).value()))
            && names.size() >= row.filled() - 1;
    // A word above numbers, or a gap above labels, is no row of data either.
    boolean unlikeData = corner.isEmpty() || (sample.isNumeric(0) && isWord(corner));
    boolean heads =
        Vocabulary.namesRows(corner)
            || (below.get(0).isNumber(1)
                && (kind == TableKind.MATRIX
                    ? unlikeData || Vocabulary.CORNER.matches(corner)
                    : unlikeData && row.filled() > 2 && rises(row)));
    return labelsRepeat || (corner.isEmpty() && countsFromZero(row, 1)) || (idNames && heads);
  }

  /** Whether a first row 0,1,2 is what pandas writes above columns without names. */
  private boolean isPandasHeader(Row row, List<Row> below) {
    if (below.stream().noneMatch(r -> r.isNumber(0)) && sample.span() > 1) {
      return true;
    }
    if (kind != TableKind.EDGES && isSquare(0)) {
      return false;
    }
    boolean fractions =
        below.stream().allMatch(r -> sample.numeric().noneMatch(i -> isWhole(r, i)));
    int span = sample.span();
    if (fractions
        && (kind == TableKind.CENTERS || span > 2 || (span == 2 && below.size() >= TELLING_ROWS))) {
      return true;
    }
    // Other programs write blanks, and a first edge or a first centre is often 0,1.
    boolean likeData =
        span == 1
            || kind == TableKind.EDGES
            || kind == TableKind.CENTERS
            || (!fractions && sample.delimiter().isBlank());
    if (!likeData) {
      throw doubt(row);
    }
    if (fractions || span > 1) {
      source.note("line " + row.line() + " is read as data; if it names the columns, add --header");
    }
    return false;
  }

  /** Whether the numbers after the first cell rise, as a pivot's ids do. */
  private static boolean rises(Row row) {
    return IntStream.range(2, row.filled())
        .allMatch(i -> row.numeral(i - 1).value() < row.numeral(i).value());
  }

  private boolean countsFromZero(Row row, int first) {
    return row.filled() == sample.span()
        && IntStream.range(first, row.filled())
            .allMatch(i -> row.cell(i).equals(Integer.toString(i - first)));
  }

  private RuntimeException doubt(Row row) {
    return source.fault(
        row.line(),
        MessageText.quoted(row.written())
            + " may be a header or a row of data; say which with --header or --no-header");
  }

  private static boolean isWhole(Row row, int column) {
    return row.numeral(column).notation() == Notation.PLAIN;
  }

  private static boolean isYear(String cell) {
    return cell.matches("(19|20)\\d\\d");
  }

  /** Whether the text could be a name, and is no stand-in for a number. */
  static boolean isWord(String cell) {
    return !Vocabulary.MISSING.matches(cell)
        && !Vocabulary.DRESSED_NUMBER.matches(cell)
        && !cell.matches("[-+\\d.,: ]+");
  }
}

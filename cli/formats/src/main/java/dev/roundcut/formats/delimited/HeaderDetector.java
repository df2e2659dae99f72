package dev.roundcut.formats.delimited;

import dev.roundcut.formats.table.TableKind;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral.Kind;
import dev.roundcut.formats.text.Source;
import dev.roundcut.formats.text.Vocabulary;
import java.util.List;
import java.util.stream.IntStream;

/** Tells column names and units from data, by how a row differs from the rows below it. */
record HeaderDetector(Source source, RowSample sample, TableKind content) {
  /** From so many rows of fractions on, a first row "0,1" is no coincidence. */
  private static final int TELLING_ROWS = 20;

  /** The sample of a wide table may hold no more rows of data than this. */
  private static final int TELLING_ZEROS = 4;

  /** Whether the row has words over the columns of numbers. */
  boolean isNames(Row row) {
    if (headsSquare(row)) {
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
    if (!isOneShort(row) || row.numbers() > 0 || (content == TableKind.MATRIX && isSquare(0))) {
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
    return content == TableKind.MATRIX
        && !fits(row)
        && standsOverIds(siteNames(row))
        && !isSquare(0);
  }

  /** The row as the names of sites, which may hold single blanks if wider gaps part them. */
  Row siteNames(Row row) {
    return sample.delimiter().isBlank() && !isOneShort(row)
        ? DelimitedRows.split(row.line(), row.written(), Delimiter.ALIGNED)
        : row;
  }

  /** Whether the numbers in the first column rise, as ids mostly do. */
  boolean firstColumnRises() {
    List<Row> data = numberedRows();
    return IntStream.range(1, data.size())
        .allMatch(i -> data.get(i - 1).numeral(0).value() < data.get(i).numeral(0).value());
  }

  /** Whether the row labels a square matrix whose rows begin with numeric ids. */
  private boolean headsSquare(Row row) {
    if (content == TableKind.EDGES || content == TableKind.CENTERS || !standsOverIds(row)) {
      return false;
    }
    List<Row> data = sample.typical();
    boolean labelsRepeat =
        IntStream.range(0, Math.min(data.size(), row.size()))
            .allMatch(i -> data.get(i).cell(0).equals(row.cell(i)));
    boolean adjoins = row.line() + 1 == data.get(0).line();
    return isSquare(1) && (labelsRepeat || (adjoins && row.numbers() == 0));
  }

  /** Whether the row lacks one cell, is no size line, and the rows below begin with ids. */
  private boolean standsOverIds(Row row) {
    if (!isOneShort(row)) {
      return false;
    }
    List<Row> data = numberedRows();
    SizeLine size = SizeLine.of(row, sample);
    return (size == null || size.columns() != sample.width())
        && data.size() > 1
        && data.get(0) == sample.typical().get(0)
        && row.line() < data.get(0).line()
        && data.stream().allMatch(below -> isWhole(below, 0))
        && data.stream().map(below -> below.cell(0)).distinct().count() == data.size();
  }

  private List<Row> numberedRows() {
    return sample.typical().stream().filter(row -> row.isNumber(0)).toList();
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
                    data.get(i).numeral(first + i).value() == 0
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
    if (below.isEmpty() || content == TableKind.EDGES) {
      return false;
    }
    if (!row.isNumber(0) && hasCorner(row, below)) {
      return true;
    }
    if (countsFromZero(row, 0)) {
      return isPandasHeader(row, below);
    }
    boolean years =
        sample.numeric().count() > 1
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
    boolean labelsRepeat =
        row.filled() > 2
            && below.get(0).isNumber(1)
            && IntStream.range(0, Math.min(below.size(), row.filled() - 1))
                .allMatch(i -> below.get(i).cell(0).equals(row.cell(i + 1)));
    boolean named = Vocabulary.LABEL.matches(corner) || Vocabulary.IDENTIFIER.matches(corner);
    boolean wholeNames = IntStream.range(1, row.filled()).allMatch(i -> isWhole(row, i));
    return labelsRepeat
        || (corner.isEmpty() && countsFromZero(row, 1))
        || (named && wholeNames && (content == TableKind.MATRIX || corner.matches("(?i)name|id")))
        || (content == TableKind.MATRIX
            && wholeNames
            && below.get(0).isNumber(1)
            && (corner.isEmpty()
                || Vocabulary.CORNER.matches(corner)
                || (sample.isNumeric(0) && isWord(corner))));
  }

  private boolean isPandasHeader(Row row, List<Row> below) {
    boolean fractions =
        below.stream().allMatch(r -> sample.numeric().noneMatch(i -> isWhole(r, i)));
    int span = sample.span();
    if (fractions && (content == TableKind.CENTERS || span > 2)) {
      return true;
    }
    if (fractions && span == 2) {
      if (below.size() < TELLING_ROWS) {
        throw doubt(row);
      }
      return true;
    }
    if (fractions || (span > 2 && content == TableKind.POINTS)) {
      source.note("line " + row.line() + " is read as data; if it names the columns, add --header");
    }
    return false;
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
    return row.numeral(column).kind() == Kind.PLAIN;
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

package dev.roundcut.formats.layout;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.layout.FileData.DistanceData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table read as a matrix. It is a matrix among the clients if it is square with a zero diagonal,
 * and its columns have the rows' labels, in any order, or none. Otherwise its columns are sites. A
 * site cannot serve a client to which it has no distance.
 */
public final class MatrixTable {
  /** Fewer distances than this rise from row to row by chance. */
  private static final int TELLING_ROWS = 4;

  private final Table table;
  private final MatrixColumns columns;
  private final List<Column> entries;
  private final boolean mayMirror;

  private MatrixTable(Table table, MatrixColumns columns, boolean mayMirror) {
    this.mayMirror = mayMirror;
    this.table = table;
    this.columns = columns;
    this.entries = columns.entries();
  }

  /** The matrix. A triangle that is empty or all zeros mirrors the other. */
  public static DistanceData read(Table table, ColumnChoices choices) {
    MatrixTable matrix =
        new MatrixTable(table, new MatrixColumns(table, choices, choices.columnsIn(table)), true);
    if (matrix.entries.isEmpty()) {
      throw table.source().fault("it has no column of distances; check --format");
    }
    List<Column> used = new ArrayList<>(matrix.entries);
    used.addAll(choices.reservedIn(table));
    used.add(matrix.columns.labels());
    table.noteLeftOut(used);
    DistanceData distances = matrix.distances();
    if (choices.columns().isEmpty() && !distances.sites().isEmpty()) {
      matrix.refuseIdsAsSites();
      matrix.checkFirstSite();
    }
    return distances;
  }

  /** The matrix in a table that holds nothing else, and in which a gap means "no route". */
  public static DistanceData of(Table table, String origin) {
    DistanceData read =
        new MatrixTable(table, new MatrixColumns(table, ColumnChoices.NONE, table.columns()), false)
            .distances();
    return new DistanceData(
        table, read.ids(), read.sites(), read.distances(), origin, OptionalInt.empty());
  }

  private DistanceData distances() {
    int width = entries.size();
    SquareMatrix matrix = new SquareMatrix(entries);
    boolean labelled = !columns.ids().isEmpty() && table.hasHeader();
    boolean square =
        table.rows() == width
            && matrix.hasZeroDiagonal()
            && (mayMirror || IntStream.range(0, width).noneMatch(i -> matrix.isVoid(i, i)))
            && (columns.isNamedByLabels() || !labelled);
    List<String> sites = IntStream.range(0, width).mapToObj(this::siteName).toList();
    boolean namedAbove = square && columns.ids().isEmpty() && table.hasHeader();
    String origin =
        square
            ? "a square matrix of distances"
            : "a matrix of distances to "
                + MessageText.list(sites.stream().map(MessageText::plain).toList());
    return new DistanceData(
        table,
        namedAbove ? sites : columns.ids(),
        square ? List.of() : sites,
        rows(square ? matrix : null),
        origin,
        OptionalInt.empty());
  }

  /** Checks every cell, and gives a view of the columns. */
  private Distances.Direct rows(@Nullable SquareMatrix square) {
    boolean mirrorUpper = mayMirror && square != null && square.lacksTriangle(true);
    boolean mirrorLower = mayMirror && square != null && square.lacksTriangle(false);
    if (mirrorUpper || mirrorLower) {
      table
          .source()
          .note(
              "the %s triangle is empty or all zeros, so it is read as the mirror of the other"
                  .formatted(mirrorUpper ? "upper" : "lower"));
    }
    entries.forEach(table::requireClear);
    double noise = SquareMatrix.noise(entries);
    MissingDistance missing = new MissingDistance();
    for (int row = 0; row < table.rows(); row++) {
      for (int site = 0; site < entries.size(); site++) {
        boolean mirrored = site != row && (site > row ? mirrorUpper : mirrorLower);
        double value = entries.get(site).value(row);
        if ((square != null && row == site) || (value < 0 && value >= -noise)) {
          if (Math.abs(value) > 0) {
            table
                .source()
                .note("some distances differ from 0 by rounding alone, and are read as 0");
          }
        } else if (!mirrored && !ValueRange.DISTANCE.holds(value)) {
          requireNoRoute(entries.get(site), row, missing);
        }
      }
    }
    return (row, visitor) -> {
      for (int site = 0; site < entries.size(); site++) {
        boolean mirrored = site > row ? mirrorUpper : mirrorLower;
        double value = mirrored ? entries.get(row).value(site) : entries.get(site).value(row);
        if (square != null && row == site) {
          visitor.visit(site, 0);
        } else if (Double.isFinite(value)) {
          visitor.visit(site, value < 0 ? 0 : value);
        }
      }
    };
  }

  private void requireNoRoute(Column column, int row, MissingDistance missing) {
    if (table.endsBefore(column, row)) {
      throw table.fault(
          column,
          row,
          "the row ends before it; give it a cell for each site, with NA where there is no route");
    }
    if (!missing.isIn(column, row)) {
      throw table.badCell(column, row, ValueRange.DISTANCE);
    }
  }

  private void refuseIdsAsSites() {
    for (Column column : entries) {
      if (!columns.isNamedByLabels()
          && !Vocabulary.LABEL.matches(column.name())
          && MatrixColumns.holdsNumericIds(column)) {
        throw mayHoldIds(column);
      }
    }
  }

  private BadInputException mayHoldIds(Column column) {
    return table
        .source()
        .fault(doubtAbout(column) + ", and if it is a site, list the sites with --columns");
  }

  private static String doubtAbout(Column column) {
    return "column %s may hold the rows' ids; if so add --id %s"
        .formatted(column.label(), column.label());
  }

  /** Refuses a first column that may well hold ids, and warns of one that might. */
  private void checkFirstSite() {
    Column first = entries.get(0);
    boolean named = table.hasHeader();
    // Beside the row numbers that pandas and R add, the ids may be yet to come.
    Column labels = columns.labels();
    if ((labels != null && !columns.numbersRows(labels))
        || columns.isNamedByLabels()
        || entries.size() < 2
        || !first.isWhole()
        || first.ids().count() < table.rows()
        || (named && MatrixColumns.areNamedAlike(entries))) {
      return;
    }
    boolean rises =
        IntStream.range(1, first.size()).allMatch(row -> first.value(row - 1) < first.value(row));
    List<Column> others = entries.subList(1, entries.size());
    boolean standsOut = named && others.size() > 1 && MatrixColumns.areNamedAlike(others);
    boolean largest = range(List.of(first)).getMin() > range(others).getMax();
    boolean telling =
        labels == null
            && table.rows() >= TELLING_ROWS
            && (named ? rises || largest : first.countsUp());

    if (standsOut || telling) {
      throw mayHoldIds(first);
    }
    if (table.rows() > 1 && (rises || largest || others.stream().noneMatch(Column::isWhole))) {
      table.source().note("warning: " + doubtAbout(first));
    }
  }

  private static DoubleSummaryStatistics range(List<Column> columns) {
    return columns.stream()
        .flatMapToDouble(column -> IntStream.range(0, column.size()).mapToDouble(column::value))
        .summaryStatistics();
  }

  private String siteName(int site) {
    String name = entries.get(site).name();
    return name.isEmpty() ? String.valueOf(site + 1) : name;
  }
}

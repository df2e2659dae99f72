package dev.roundcut.formats.layout;

import dev.roundcut.formats.layout.Fit.Strength;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.EndpointRole;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How well a table fits a matrix. */
public final class MatrixFit {
  /** A smaller square has a zero diagonal or is symmetric by chance. */
  private static final int TELLING_SIZE = 3;

  /** A smaller square has each row's least entry on the diagonal by chance. */
  private static final int TELLING_SIZE_OF_LEAST = 4;

  private final Table table;
  private final ColumnChoices choices;
  private final MatrixColumns columns;
  private final List<Column> entries;

  private MatrixFit(Table table, ColumnChoices choices) {
    this.table = table;
    this.choices = choices;
    this.columns = new MatrixColumns(table, choices, List.of());
    this.entries = columns.entries();
  }

  /** The fit of the whole table, whatever --columns picks from it. */
  public static Fit of(Table table, ColumnChoices choices) {
    return new MatrixFit(table, choices).fit();
  }

  /**
   * Whether a table without a header is a matrix among zones, below a row that may be their ids.
   */
  public static boolean mayBeginWithIds(Table table) {
    List<Column> all = table.columns();
    if (table.hasHeader() || all.size() < TELLING_SIZE || table.rows() != all.size() + 1) {
      return false;
    }
    long ids =
        all.stream()
            .mapToDouble(c -> c.value(0))
            .filter(v -> v >= 0 && v == Math.rint(v))
            .distinct()
            .count();
    if (ids < all.size()) {
      return false;
    }
    Table below = table.select(IntStream.range(1, table.rows()).toArray());
    return of(below, ColumnChoices.NONE).strength() != Strength.NONE;
  }

  private Fit fit() {
    if (entries.size() > 1 && entries.size() == table.rows()) {
      Fit square = asSquare(new SquareMatrix(entries));
      if (square.strength() != Strength.NONE) {
        return square;
      }
    }
    if (sharesLabelsAtZeros()) {
      return with(Strength.LIKELY, "some rows are at 0 from the column of their own name");
    }
    return with(
        isPivot() ? Strength.POSSIBLE : Strength.NONE,
        "its header names clients down and sites across");
  }

  private Fit asSquare(SquareMatrix square) {
    boolean zeros = square.hasZeroDiagonal();
    int size = entries.size();
    if (columns.isNamedByLabels()) {
      String reason = "its columns have the labels of its rows";
      // pandas numbers the rows and the columns of any array from 0.
      Column labels = columns.labels();
      boolean counted = labels != null && labels.countsUp() && labels.value(0) == 0;
      if (zeros || !counted || (size >= TELLING_SIZE && square.hasLeastDiagonal())) {
        // --columns picks sites as well as coordinates, so with it the labels cannot decide.
        return with(choices.columns().isEmpty() ? Strength.CERTAIN : Strength.LIKELY, reason);
      }
    }
    if (size < TELLING_SIZE || entries.stream().anyMatch(c -> c.name().matches("(?i)[xyz]"))) {
      return with(Strength.NONE, "");
    }
    if (zeros) {
      boolean distances =
          square.isMostlyPositive()
              || square.isSymmetric()
              || square.lacksTriangle(true)
              || square.lacksTriangle(false);
      return with(
          distances && !columns.leavesOut() ? Strength.LIKELY : Strength.POSSIBLE,
          "it is square, with 0 on the diagonal");
    }
    if (square.isSymmetric()) {
      return with(Strength.POSSIBLE, "it is square and symmetric");
    }
    return with(
        size >= TELLING_SIZE_OF_LEAST && square.hasLeastDiagonal()
            ? Strength.POSSIBLE
            : Strength.NONE,
        "it is square, with each row's least entry on the diagonal");
  }

  /** Whether some sites are clients too, by their names, and each is at 0 from itself alone. */
  private boolean sharesLabelsAtZeros() {
    Map<String, Column> byName = new HashMap<>();
    entries.stream()
        .filter(column -> Double.isNaN(Numeral.strict(column.name())) && !column.name().isEmpty())
        .forEach(column -> byName.put(column.name(), column));
    Column ids = columns.labels();
    if (ids == null
        || byName.values().stream().filter(c -> isZeroAtOwnName(c, ids)).limit(2).count() < 2) {
      return false;
    }
    for (int row = 0; row < ids.size(); row++) {
      int at = row;
      Column own = byName.get(ids.excerpt(row));
      if (own != null
          && !entries.stream().allMatch(column -> (column.value(at) == 0) == (column == own))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isZeroAtOwnName(Column column, Column ids) {
    for (int row = 0; row < ids.size(); row++) {
      if (column.value(row) == 0 && ids.excerpt(row).equals(column.name())) {
        return true;
      }
    }
    return false;
  }

  /** Whether labelled rows stand under a corner such as "origin", or under the ids of sites. */
  private boolean isPivot() {
    Column labels = columns.labels();
    if (labels == null || entries.size() < 2 || !table.hasHeader()) {
      return false;
    }
    boolean numbered =
        !entries.get(0).name().equals("0")
            && entries.stream().allMatch(c -> c.name().matches("(?!(19|20)\\d\\d$)\\d+(\\.0)?"));
    boolean sites =
        entries.stream()
            .allMatch(
                c ->
                    EndpointRole.of(Vocabulary.words(c.name()).split(" ", 2)[0])
                        == EndpointRole.SITE);
    boolean corner =
        (Vocabulary.PIVOT.matches(labels.name()) && labels.index() == 0)
            || (labels.name().matches("(?i)clients?([ _]?id)?")
                && MatrixColumns.areNamedAlike(entries));
    return numbered || sites || (corner && labels.ids().count() == table.rows());
  }

  private Fit with(Strength strength, String reason) {
    return new Fit(InputFormat.MATRIX, strength, reason, () -> MatrixTable.read(table, choices));
  }
}

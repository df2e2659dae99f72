package dev.roundcut.formats.layout;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.ColumnIds;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.AxisNames;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.TotalLabel;
import dev.roundcut.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's columns, sorted into the labels and the entries of a matrix. */
final class MatrixColumns {
  private final Table table;
  private final @Nullable Column labels;

  private final List<Column> entries;
  private final boolean namedByLabels;
  private final boolean leavesOut;

  /** The entries are the chosen columns, or else all that have no other use. */
  MatrixColumns(Table table, ColumnChoices choices, List<Column> chosen) {
    this.table = table;
    Set<Column> reserved = new HashSet<>(choices.reservedIn(table));
    Column id = choices.labelsIn(table);
    List<Column> rest = new ArrayList<>(table.columns());
    rest.removeAll(reserved);
    this.labels = id == null ? labels(rest, chosen) : id;

    rest.remove(labels);
    Set<Column> noSites = noSites(rest);
    rest.removeAll(noSites);
    this.leavesOut = noSites.stream().anyMatch(column -> column != table.rowNames());
    // The last column of a lower triangle without names is empty too.
    while (!rest.isEmpty() && (rest.size() != table.rows() || table.hasHeader())) {
      Column last = rest.get(rest.size() - 1);
      if (!last.isEmpty() || !last.name().isEmpty()) {
        break;
      }
      rest.remove(rest.size() - 1);
    }
    List<Column> candidates = chosen.isEmpty() ? rest : chosen;
    List<Column> ordered = inOrderOfLabels(candidates, ColumnIds::normal);
    if (ordered.isEmpty()) {
      ordered = inOrderOfLabels(candidates, name -> Vocabulary.fold(ColumnIds.normal(name)));
    }
    this.namedByLabels = !ordered.isEmpty();
    this.entries = namedByLabels ? ordered : candidates;
  }

  @Nullable Column labels() {
    return labels;
  }

  /** The rows' labels, or none. */
  List<String> ids() {
    return labels == null ? List.of() : labels.texts();
  }

  /** The columns of distances, in the rows' order if they have the rows' labels. */
  List<Column> entries() {
    return entries;
  }

  /** Whether the columns have the rows' labels, in any order. */
  boolean isNamedByLabels() {
    return namedByLabels;
  }

  /** Whether some column holds remarks, weights, positions or totals. */
  boolean leavesOut() {
    return leavesOut;
  }

  /** Whether the column is an index that only counts the rows, from 0 or 1. */
  boolean numbersRows(Column column) {
    return column == table.rowNames() && column.countsUp() && column.value(0) <= 1;
  }

  /** Whether the names are alike but for their numbers or their one letter, as s1 and s2 are. */
  static boolean areNamedAlike(List<Column> columns) {
    return columns.stream().map(MatrixColumns::namePattern).distinct().count() == 1;
  }

  private static String namePattern(Column column) {
    return column.name().replaceAll("\\d+(\\.\\d+)?|(?<!\\p{L})\\p{L}$", "0");
  }

  /** The columns that hold no distances, unless a row has the same name. */
  private Set<Column> noSites(List<Column> columns) {
    AxisNames axes = AxisNames.among(table.names());
    List<Column> position =
        axes != null && axes.geographic() ? PointTable.axesIn(table) : List.of();
    Set<Column> others = new HashSet<>(idsAmongSites(columns));
    for (Column column : columns) {
      TotalLabel total = TotalLabel.of(column.name());
      if (column.isText()
          || (total != null && total.bare())
          || position.contains(column)
          || Vocabulary.WEIGHT.matches(column.name())
          || (column.name().isEmpty()
              ? column == table.rowNames()
              : Vocabulary.IDENTIFIER.matches(column.name()) && column.index() == 0)) {
        others.add(column);
      }
    }
    others.removeIf(c -> !c.isText() && isLabel(c.name()));
    return others;
  }

  /**
   * The columns of numeric ids, wherever they stand, if all other names are alike, as 1, 2, 3 are.
   */
  private List<Column> idsAmongSites(List<Column> columns) {
    List<Column> ids = columns.stream().filter(MatrixColumns::holdsNumericIds).toList();
    List<Column> sites =
        columns.stream()
            .filter(
                c ->
                    c.isNumeric()
                        && c != table.rowNames()
                        && !ids.contains(c)
                        && !Vocabulary.WEIGHT.matches(c.name()))
            .toList();
    return !ids.isEmpty() && sites.size() > 1 && areNamedAlike(sites) ? ids : List.of();
  }

  /** Whether the column is named as the rows' ids are, and has another whole number in each row. */
  static boolean holdsNumericIds(Column column) {
    return Vocabulary.namesRows(column.name())
        && column.isWhole()
        && column.ids().count() == column.size();
  }

  private boolean isLabel(String name) {
    Column ids = labels;
    return ids != null
        && IntStream.range(0, ids.size()).anyMatch(row -> ids.excerpt(row).equalsIgnoreCase(name));
  }

  private @Nullable Column labels(List<Column> columns, List<Column> chosen) {
    if (columns.size() < 2) {
      return null;
    }
    Column first = columns.get(0);
    Column second = columns.get(1);
    // pandas and R number the rows even where the next column has their ids.
    if (numbersRows(first)
        && !table.names().contains(first.excerpt(0))
        && columns.size() > 2
        && !chosen.contains(second)
        && (second.isText() || holdsNumericIds(second))) {
      return second;
    }
    if (!chosen.contains(first) && holdsLabels(first, columns.subList(1, columns.size()))) {
      return first;
    }
    List<Column> ids = idsAmongSites(columns);
    return columns.stream()
        .filter(
            c -> c.isText() || c == table.rowNames() || (ids.contains(c) && !chosen.contains(c)))
        .findFirst()
        .orElse(null);
  }

  private boolean holdsLabels(Column first, List<Column> others) {
    String name = first.name();
    if (!first.isNumeric()) {
      return !first.isEmpty() && !IntStream.range(0, first.size()).allMatch(first::isMissing);
    }
    if (name.isEmpty()
        ? table.hasHeader()
        : Vocabulary.namesRows(name) || Vocabulary.CORNER.matches(name)) {
      return true;
    }
    boolean overNumbers =
        !Numeral.of(name).isNumber()
            && others.stream().allMatch(c -> Numeral.of(c.name()).isNumber());
    boolean beforeSquare =
        others.size() == table.rows()
            && others.size() > 2
            && first.isWhole()
            && first.ids().count() == table.rows()
            && new SquareMatrix(others).hasZeroDiagonal();
    return overNumbers || beforeSquare;
  }

  /** The columns in the order of the rows' labels, if those are the same set; else none. */
  private List<Column> inOrderOfLabels(List<Column> columns, UnaryOperator<String> form) {
    if (labels == null || table.rows() != columns.size()) {
      return List.of();
    }
    List<String> ids = ids();
    if (columns.stream().map(Column::name).toList().equals(ids)) {
      return columns;
    }
    Map<String, Column> byName = new HashMap<>();
    columns.forEach(column -> byName.put(form.apply(column.name()), column));
    List<Column> ordered = new ArrayList<>();
    for (String id : ids) {
      Column column = byName.remove(form.apply(id));
      if (column == null) {
        return List.of();
      }
      ordered.add(column);
    }
    return ordered;
  }
}

package dev.roundcut.formats.layout;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.TotalLabel;
import dev.roundcut.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table read as a matrix. It is a matrix among the clients if it is square with a zero diagonal,
 * and its columns have the rows' labels, in any order, or none. Otherwise its columns are sites.
 */
public final class MatrixTable {
  private final Table table;
  private final List<String> ids;
  private final @Nullable List<Column> byLabel;
  private final List<Column> entries;
  private final List<Column> leftOut;

  /**
   * Sorts the columns into labels and entries.
   *
   * @param chosen the columns of entries, or none for all that have no other use
   * @param reserved columns with another use, such as weights
   * @param id the column of labels, or null to take a column that looks like one
   */
  public MatrixTable(Table table, List<Column> chosen, List<Column> reserved, @Nullable Column id) {
    this.table = table;
    Column labels = id == null ? labels(table) : id;
    this.ids = labels == null ? List.of() : labels.texts();
    List<Column> rest = new ArrayList<>(table.columns());
    rest.removeIf(column -> column == labels || reserved.contains(column));
    this.leftOut = chosen.isEmpty() ? rest.stream().filter(this::isNoSite).toList() : List.of();
    rest.removeAll(leftOut);
    // The last column of a lower triangle without names is empty too.
    while (!rest.isEmpty() && (rest.size() != table.rows() || table.hasHeader())) {
      Column last = rest.get(rest.size() - 1);
      if (!last.isEmpty() || !last.name().isEmpty()) {
        break;
      }
      rest.remove(rest.size() - 1);
    }
    List<Column> candidates = chosen.isEmpty() ? rest : chosen;
    this.byLabel = matchLabels(candidates, ids);
    this.entries = byLabel == null ? candidates : byLabel;
  }

  /** Whether the table is a matrix although nobody said so. */
  public boolean isEvident() {
    int size = table.rows();
    if (byLabel != null) {
      return size > 1 && (hasZeroDiagonal() || !ids.get(0).matches("\\d+"));
    }
    if (sharesLabelsAtZeros()) {
      return true;
    }
    if (entries.size() != size || size < 3 || !leftOut.isEmpty() || !hasZeroDiagonal()) {
      return false;
    }
    if (entries.stream().anyMatch(c -> c.name().matches("(?i)[xyz]"))) {
      return false;
    }
    boolean symmetric = true;
    boolean positive = true;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < row; column++) {
        double there = entries.get(column).value(row);
        double back = entries.get(row).value(column);
        symmetric &= there == back && there >= 0;
        positive &= there > 0 && back > 0;
      }
    }
    return symmetric || positive;
  }

  /** The matrix. An empty diagonal is 0, and a wholly empty triangle mirrors the other. */
  public FileData.DistanceData distances() {
    int rows = table.rows();
    int width = entries.size();
    if (width == 0) {
      throw table.source().fault("it has no column of distances; check --format");
    }
    leftOut.forEach(this::noteLeftOut);
    boolean labelled = !ids.isEmpty() && table.hasHeader();
    boolean square = rows == width && hasZeroDiagonal() && (byLabel != null || !labelled);
    boolean mirrorUpper = square && isTriangleBlank(true);
    boolean mirrorLower = square && !mirrorUpper && isTriangleBlank(false);
    entries.forEach(table::requireClear);
    double[] values = new double[rows * width];
    for (int row = 0; row < rows; row++) {
      for (int site = 0; site < width; site++) {
        boolean mirrored = site > row ? mirrorUpper : mirrorLower;
        Column column = entries.get(mirrored ? row : site);
        int at = mirrored ? site : row;
        double value = square && row == site && column.isVoid(row) ? 0 : column.value(at);
        if (!ValueRange.DISTANCE.holds(value)) {
          throw table.badCell(column, at, ValueRange.DISTANCE);
        }
        values[row * width + site] = value;
      }
    }
    List<String> sites = IntStream.range(0, square ? 0 : width).mapToObj(this::siteName).toList();
    if (!square) {
      table
          .source()
          .note(
              "read as costs to "
                  + MessageText.count(width, "site")
                  + ": "
                  + MessageText.list(sites));
    }
    boolean namedAbove = square && ids.isEmpty() && table.hasHeader();
    List<String> names =
        namedAbove ? IntStream.range(0, width).mapToObj(this::siteName).toList() : ids;
    return new FileData.DistanceData(table, names, sites, values, OptionalInt.empty());
  }

  /** The columns that are read as distances. */
  public List<Column> entries() {
    return entries;
  }

  /** Whether a column holds remarks, weights, positions or totals, and is no row's namesake. */
  private boolean isNoSite(Column column) {
    String name = column.name();
    TotalLabel summary = TotalLabel.of(name);
    boolean other =
        column.isText()
            || (summary != null && summary.bare())
            || Stream.of(Vocabulary.WEIGHT, Vocabulary.LATITUDE, Vocabulary.LONGITUDE)
                .anyMatch(kind -> kind.matches(name) && !name.contains(" "));
    return other && ids.stream().noneMatch(name::equalsIgnoreCase);
  }

  private void noteLeftOut(Column column) {
    String use = Vocabulary.WEIGHT.matches(column.name()) ? "--weight" : "--columns";
    String advice = column.isText() ? "" : "; " + use + " can name it";
    table.source().note("column " + column.label() + " is left out of the matrix" + advice);
  }

  /** Whether some sites are clients too, by their names, and each is at 0 from itself alone. */
  private boolean sharesLabelsAtZeros() {
    Map<String, Column> byName = new HashMap<>();
    entries.stream()
        .filter(column -> Double.isNaN(Numeral.strict(column.name())) && !column.name().isEmpty())
        .forEach(column -> byName.put(column.name(), column));
    int shared = 0;
    for (int row = 0; row < ids.size(); row++) {
      Column own = byName.get(ids.get(row));
      if (own != null) {
        int at = row;
        if (!entries.stream().allMatch(column -> (column.value(at) == 0) == (column == own))) {
          return false;
        }
        shared++;
      }
    }
    return shared > 1;
  }

  private String siteName(int site) {
    String name = entries.get(site).name();
    return name.isEmpty() ? String.valueOf(site + 1) : name;
  }

  private static @Nullable Column labels(Table table) {
    Column first = table.columns().get(0);
    if (table.columns().size() == 1) {
      return null;
    }
    if (!first.texts().isEmpty() && holdsLabels(table, first)) {
      return first;
    }
    return table.columns().stream()
        .filter(column -> column.isText() && !column.texts().isEmpty())
        .findFirst()
        .orElse(null);
  }

  private static boolean holdsLabels(Table table, Column first) {
    List<String> names = table.names();
    boolean named =
        first == table.rowNames()
            || Vocabulary.LABEL.matches(first.name())
            || Vocabulary.IDENTIFIER.matches(first.name())
            || Vocabulary.CORNER.matches(first.name());
    boolean repeated =
        names.size() == table.rows() + 1 && names.subList(1, names.size()).equals(first.texts());
    return named || repeated || !first.isNumeric();
  }

  /** The columns in the order of the rows' labels, if those are the same set; else null. */
  private static @Nullable List<Column> matchLabels(List<Column> columns, List<String> ids) {
    if (ids.isEmpty() || ids.size() != columns.size()) {
      return null;
    }
    if (columns.stream().map(Column::name).toList().equals(ids)) {
      return columns;
    }
    Map<String, Column> byName = new HashMap<>();
    columns.forEach(column -> byName.put(Vocabulary.fold(column.name()), column));
    List<Column> ordered = new ArrayList<>();
    for (String id : ids) {
      Column column = byName.remove(Vocabulary.fold(id));
      if (column == null) {
        return null;
      }
      ordered.add(column);
    }
    return ordered;
  }

  private boolean hasZeroDiagonal() {
    return IntStream.range(0, entries.size())
        .allMatch(i -> entries.get(i).value(i) == 0 || entries.get(i).isVoid(i));
  }

  private boolean isTriangleBlank(boolean upper) {
    for (int high = 1; high < entries.size(); high++) {
      for (int low = 0; low < high; low++) {
        if (!(upper ? entries.get(high).isBlank(low) : entries.get(low).isBlank(high))) {
          return false;
        }
      }
    }
    return true;
  }
}

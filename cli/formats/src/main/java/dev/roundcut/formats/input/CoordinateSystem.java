package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.Crs;
import dev.roundcut.formats.layout.FileData.PointData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.AxisNames;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Vocabulary;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The clients' coordinate system: which columns, in which order, and under --standardize on which
 * scale. Sites and centres from other files are brought into it.
 */
final class CoordinateSystem {
  private final ReadOptions options;
  private final List<String> names;
  private final List<Integer> indices;
  private final int tableWidth;
  private final boolean globe;
  private final boolean standardized;
  private final @Nullable AxisNames axes;
  private final CoordinateUnits units;
  private final double[] means;
  private final double[] deviations;

  CoordinateSystem(PointRows clients, ReadOptions options) {
    this.options = options;
    this.names = clients.names();
    this.indices = clients.columns().stream().map(Column::index).toList();
    this.tableWidth = clients.table().columns().size();
    this.globe = options.space().isGlobe();
    this.standardized = options.space().standardize();
    this.axes = globe ? new AxisNames(0, 1, true) : clients.axes();
    this.units = CoordinateUnits.of(clients);
    this.means = new double[names.size()];
    this.deviations = new double[names.size()];
    for (int axis = 0; standardized && axis < names.size(); axis++) {
      measure(axis, clients.columns().get(axis));
    }
  }

  List<String> names() {
    return names;
  }

  /** Which of two coordinates runs north, if the metric or the names say. */
  @Nullable AxisNames axes() {
    return axes;
  }

  @Nullable Crs crs() {
    return units.crs();
  }

  boolean isStandardized() {
    return standardized;
  }

  /** A value in the file's units, on the instance's scale. */
  double scaled(int axis, double value) {
    return standardized ? (value - means[axis]) / deviations[axis] : value;
  }

  /** A value on the instance's scale, in the file's units. */
  double original(int axis, double value) {
    return standardized ? value * deviations[axis] + means[axis] : value;
  }

  /** A position on the instance's scale, in the file's units. */
  double[] original(List<Double> position) {
    return IntStream.range(0, position.size())
        .mapToDouble(axis -> original(axis, position.get(axis)))
        .toArray();
  }

  /** Gives out the rows' scaled coordinates, one row after another. */
  void pack(PointRows points, DoubleConsumer out) {
    Column[] columns = points.columns().toArray(Column[]::new);
    int rows = points.table().rows();
    for (int row = 0; row < rows; row++) {
      for (int axis = 0; axis < columns.length; axis++) {
        double value = scaled(axis, columns[axis].value(row));
        if (!ValueRange.NUMBER.holds(value)) {
          throw points
              .table()
              .fault(columns[axis], row, "it is too far from the clients for --standardize");
        }
        out.accept(value);
      }
    }
  }

  /**
   * Another file's points on these axes. Its columns are matched by name, else as north and east,
   * else in order.
   *
   * @param ownMap whether --geojson wrote the file, whose properties are then no coordinates
   * @param reserved the columns that have another use
   */
  PointRows in(PointData other, boolean ownMap, List<Column> reserved) {
    Table table = other.table();
    List<Column> columns =
        globe && other.latitudeFirst() ? other.coordinates() : ownMap ? List.of() : byName(table);
    columns = columns.isEmpty() ? byDirection(other) : columns;
    if (columns.isEmpty()) {
      columns = byPosition(other, reserved);
      columns =
          globe && table.hasHeader()
              ? CoordinateColumns.latitudeFirst(table, columns, true)
              : columns;
    }
    List<String> labels = columns.stream().map(Column::label).toList();
    if (!ownMap
        && !labels.equals(names)
        && (globe || table.hasHeader() || columns.size() < table.columns().size())) {
      table
          .source()
          .note("using columns " + MessageText.list(labels) + " for " + MessageText.list(names));
    }
    PointRows points = PointRows.checked(other, columns, null, options);
    units.requireAlike(CoordinateUnits.of(points), table.source());
    return points;
  }

  private List<Column> byName(Table table) {
    Map<String, List<Column>> exact =
        table.columns().stream().collect(Collectors.groupingBy(Column::name));
    Set<Column> found = new LinkedHashSet<>();
    for (String name : names) {
      List<Column> matches =
          exact.containsKey(name)
              ? exact.get(name)
              : Table.matches(table.names(), name).stream().map(table.columns()::get).toList();
      if (matches.size() != 1 || matches.get(0).name().isEmpty() || !found.add(matches.get(0))) {
        return List.of();
      }
    }
    return List.copyOf(found);
  }

  private List<Column> byDirection(PointData other) {
    List<Column> candidates =
        other.coordinates().isEmpty() ? other.table().columns() : other.coordinates();
    AxisNames theirs = CoordinateColumns.axes(candidates);
    if (axes == null || theirs == null) {
      return List.of();
    }
    Column north = candidates.get(theirs.north());
    Column east = candidates.get(theirs.east());
    return axes.north() == 0 ? List.of(north, east) : List.of(east, north);
  }

  private List<Column> byPosition(PointData other, List<Column> reserved) {
    Table table = other.table();
    List<Column> own =
        reserved.stream().map(column -> table.columns().get(column.index())).toList();
    List<Column> columns =
        other.coordinates().isEmpty()
            ? CoordinateColumns.byDefault(table, own, false)
            : other.coordinates();
    if (columns.size() == names.size() + 1 && CoordinateColumns.isIdLike(columns.get(0))) {
      columns = columns.subList(1, columns.size());
    }
    if (columns.size() > names.size()
        && !table.hasHeader()
        && table.columns().size() == tableWidth) {
      columns = indices.stream().map(table.columns()::get).toList();
    }
    if (columns.size() != names.size() || isShuffled(columns)) {
      throw table
          .source()
          .fault(
              "it has %s (%s), and the clients have %s; give it columns named %s"
                  .formatted(
                      MessageText.count(columns.size(), "numeric column"),
                      MessageText.list(columns.stream().map(Column::label).toList()),
                      names.size(),
                      MessageText.list(names)));
    }
    return columns;
  }

  /** Whether a column has the name of another axis than the one at its place. */
  private boolean isShuffled(List<Column> columns) {
    List<String> folded = names.stream().map(Vocabulary::fold).toList();
    return IntStream.range(0, columns.size())
        .anyMatch(
            axis -> {
              String name = Vocabulary.fold(columns.get(axis).name());
              return !name.equals(folded.get(axis)) && folded.contains(name);
            });
  }

  /** The mean and the standard deviation over the rows. A constant column is only shifted. */
  private void measure(int axis, Column column) {
    double first = column.value(0);
    double[] offsets = new double[column.size()];
    Arrays.setAll(offsets, row -> column.value(row) - first);
    double mean = Arrays.stream(offsets).average().orElse(0);
    double spread = Arrays.stream(offsets).map(Math::abs).max().orElse(0);
    // In units of the spread, so that the squares of tiny values do not vanish.
    double variance =
        Arrays.stream(offsets).map(x -> Math.pow((x - mean) / spread, 2)).average().orElse(0);
    double deviation = spread * Math.sqrt(variance);
    means[axis] = first + mean;
    deviations[axis] = deviation > 0 ? deviation : 1;
  }
}

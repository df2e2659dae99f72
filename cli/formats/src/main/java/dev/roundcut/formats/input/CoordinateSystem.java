package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.FileData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * The clients' coordinate system: which columns, in which order, and under --standardize on which
 * scale. Sites and centres from other files are brought into it.
 */
final class CoordinateSystem {
  private final List<String> names;
  private final List<Integer> indices;
  private final int tableWidth;
  private final boolean globe;
  private final boolean standardized;
  private final double[] means;
  private final double[] deviations;

  CoordinateSystem(CoordinateColumns clients, boolean globe, boolean standardized) {
    this.names = clients.names();
    this.indices = clients.columns().stream().map(Column::index).toList();
    this.tableWidth = clients.table().columns().size();
    this.globe = globe;
    this.standardized = standardized;
    this.means = new double[names.size()];
    this.deviations = new double[names.size()];
    for (int axis = 0; standardized && axis < names.size(); axis++) {
      measure(axis, clients.columns().get(axis));
    }
  }

  List<String> names() {
    return names;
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

  /** Gives out the rows' scaled coordinates, one row after another. */
  void pack(CoordinateColumns points, DoubleConsumer out) {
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

  /** The columns of another file that are these axes: by name if they can be, else in order. */
  CoordinateColumns in(FileData.PointData other) {
    Table table = other.table();
    List<Column> columns = byName(table);
    if (columns.isEmpty()) {
      columns = byPosition(other);
      if (table.hasHeader() || columns.size() < table.columns().size()) {
        String labels = MessageText.list(columns.stream().map(Column::label).toList());
        table.source().note("using columns " + labels + " for " + MessageText.list(names));
      }
    }
    return CoordinateColumns.checked(table, columns, globe);
  }

  private List<Column> byName(Table table) {
    List<Column> found = new ArrayList<>();
    for (String name : names) {
      List<Integer> matches = Table.matches(table.names(), name);
      matches.stream()
          .map(table.columns()::get)
          .filter(column -> matches.size() == 1 && !column.name().isEmpty())
          .filter(column -> !found.contains(column))
          .forEach(found::add);
    }
    if (found.size() == names.size()) {
      return found;
    }
    List<Column> geographic = CoordinateColumns.geographic(table.columns());
    if (names.size() != 2 || geographic.isEmpty()) {
      return List.of();
    }
    if (globe || Vocabulary.LATITUDE.matches(names.get(0))) {
      return geographic;
    }
    return Vocabulary.LATITUDE.matches(names.get(1))
        ? List.of(geographic.get(1), geographic.get(0))
        : List.of();
  }

  private List<Column> byPosition(FileData.PointData other) {
    Table table = other.table();
    List<Column> columns =
        other.coordinates().isEmpty()
            ? CoordinateColumns.numeric(table, List.of())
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

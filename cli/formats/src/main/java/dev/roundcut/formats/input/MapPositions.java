package dev.roundcut.formats.input;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.layout.FileData.PointData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.AxisNames;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Source;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The positions in the tables that are joined to distances, east and then north. They serve only
 * the map, so a fault in them is a note, and never stops a solve.
 */
final class MapPositions {
  private PositionAxes axes = PositionAxes.NONE;
  private @Nullable CoordinateUnits units;

  /** The axes of the first table that had positions. */
  PositionAxes axes() {
    return axes;
  }

  /** The columns that hold a table's positions, or none. */
  static List<Column> columnsIn(PointData data, List<Column> reserved) {
    List<Column> candidates =
        data.coordinates().size() == 2 ? data.coordinates() : data.table().columns();
    AxisNames names = CoordinateColumns.axes(candidates);
    if (names == null) {
      return List.of();
    }
    List<Column> columns = List.of(candidates.get(names.east()), candidates.get(names.north()));
    boolean usable = columns.stream().allMatch(c -> c.isNumeric() && !reserved.contains(c));
    return usable ? columns : List.of();
  }

  /** The table's rows, with the positions that it gives them. */
  NamedRows rowsOf(IdTable table, List<Column> reserved) {
    PointData data = table.data();
    List<Column> columns = columnsIn(data, reserved);
    if (columns.isEmpty()) {
      return table.rows();
    }
    Source source = data.table().source();
    PointRows points =
        new PointRows(data.table(), columns, List.of(), data.crs(), !data.coordinates().isEmpty());
    CoordinateUnits own = CoordinateUnits.of(points);
    try {
      columns.forEach(data.table()::requireClear);
      if (units != null) {
        units.requireAlike(own, source);
      }
    } catch (BadInputException fault) {
      source.note("warning: its positions are left off the map, because " + fault.getMessage());
      return table.rows();
    }
    if (units == null) {
      units = own;
      axes = new PositionAxes(points.names(), new AxisNames(1, 0, own.degrees()), data.crs());
    }
    boolean degrees = Objects.requireNonNull(axes.axes()).geographic();
    ValueRange northings = degrees ? ValueRange.LATITUDE : ValueRange.NUMBER;
    Column east = columns.get(0);
    Column north = columns.get(1);
    IntPredicate placed =
        row -> ValueRange.NUMBER.holds(east.value(row)) && northings.holds(north.value(row));
    int[] unplaced = IntStream.range(0, east.size()).filter(placed.negate()).toArray();
    if (unplaced.length > 0) {
      source.note(
          "%s left off the map for a missing or impossible position, the first at %s"
              .formatted(
                  MessageText.count(unplaced.length, "row"), data.table().place(unplaced[0])));
    }
    return table
        .rows()
        .at(
            row ->
                placed.test(row)
                    ? Optional.of(new double[] {east.value(row), north.value(row)})
                    : Optional.empty());
  }
}

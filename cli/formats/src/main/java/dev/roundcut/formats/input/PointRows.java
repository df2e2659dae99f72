package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.Crs;
import dev.roundcut.formats.layout.FileData.PointData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.AxisNames;
import dev.roundcut.formats.text.MessageText;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The points that are used from a file: their table, their coordinates in it, and their names.
 *
 * @param columns the coordinates; on the globe, the latitude first
 * @param ids the names that the file itself gives the rows, or none
 * @param crs the system that the file declares for these coordinates
 * @param fromFormat whether the format defines the columns, so that their names are not the user's
 */
record PointRows(
    Table table, List<Column> columns, List<String> ids, @Nullable Crs crs, boolean fromFormat) {
  /**
   * The rows, once every cell is known to be a coordinate.
   *
   * @param weight the column of weights, whose gaps also make a row incomplete
   */
  static PointRows checked(
      PointData data, List<Column> columns, @Nullable Column weight, ReadOptions options) {
    boolean fromFormat = !data.coordinates().isEmpty() && data.coordinates().containsAll(columns);
    PointRows rows =
        new PointRows(
            data.table(),
            columns,
            data.ids() == null ? List.of() : data.ids().texts(),
            fromFormat ? data.crs() : null,
            fromFormat);
    if (options.table().skipIncomplete()) {
      List<Column> needed = Stream.concat(columns.stream(), Stream.ofNullable(weight)).toList();
      rows = rows.select(IncompleteRows.allBut(data.table(), needed));
    }
    rows.check(options.space().isGlobe());
    return rows;
  }

  /** The columns' names, made up where the file gives none. */
  List<String> names() {
    return columns.stream()
        .map(column -> column.name().isEmpty() ? "x" + (column.index() + 1) : column.name())
        .toList();
  }

  /** Each row's coordinates, in a function that holds on to no other column. */
  IntFunction<Optional<double[]>> positions() {
    List<Column> own = columns;
    return row -> Optional.of(own.stream().mapToDouble(column -> column.value(row)).toArray());
  }

  /** Which of two coordinates runs north, if their names say. */
  @Nullable AxisNames axes() {
    return columns.size() == 2 ? CoordinateColumns.axes(columns) : null;
  }

  /** Whether the file declares a system that is not in degrees. */
  boolean isProjected() {
    AxisNames axes = axes();
    return crs != null && axes != null && !axes.geographic();
  }

  /** Whether the names speak of latitude and longitude, and the values can be those. */
  boolean isInDegrees() {
    AxisNames axes = axes();
    return axes != null && axes.geographic() && !exceedsDegrees();
  }

  /** Whether some value is too large for any latitude or longitude. */
  boolean exceedsDegrees() {
    return columns.stream()
        .anyMatch(column -> CoordinateColumns.exceeds(column, ValueRange.LONGITUDE));
  }

  private PointRows select(int[] kept) {
    if (kept.length == table.rows()) {
      return this;
    }
    Table part = table.select(kept);
    List<Column> same = columns.stream().map(column -> part.columns().get(column.index())).toList();
    return new PointRows(part, same, IncompleteRows.ids(ids, kept), crs, fromFormat);
  }

  private void check(boolean globe) {
    if (globe && columns.size() != 2) {
      throw table
          .source()
          .fault(
              "--metric great-circle takes latitude and longitude, not %s; add --columns LAT,LON"
                  .formatted(MessageText.count(columns.size(), "column")));
    }
    if (globe && isProjected()) {
      throw table
          .source()
          .fault(
              "its crs %s is projected, so its coordinates are no degrees; drop --metric great-circle, or reproject it to EPSG:4326"
                  .formatted(crs));
    }
    for (int axis = 0; axis < columns.size(); axis++) {
      table.require(
          columns.get(axis),
          !globe ? ValueRange.NUMBER : axis == 0 ? ValueRange.LATITUDE : ValueRange.LONGITUDE);
    }
  }
}

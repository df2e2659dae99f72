package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.layout.FileData.PointData;
import dev.roundcut.formats.layout.PointTable;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.ListColumns;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.AxisNames;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the columns of a table that are its rows' coordinates: on the globe, latitude first. */
final class CoordinateColumns {
  /** Fewer rows than this count up by chance too often. */
  private static final int TELLING_ROWS = 3;

  private CoordinateColumns() {}

  /**
   * The columns that are named, else those that the format defines, else a list, else the numeric.
   */
  static List<Column> choose(PointData data, ColumnChoices choices, boolean globe) {
    Table table = data.table();
    List<Column> chosen = choices.columnsIn(table);
    List<Column> columns = chosen.isEmpty() ? data.coordinates() : chosen;
    if (columns.isEmpty()) {
      columns = byDefault(table, choices.reservedIn(table), globe);
      warnOfOtherUses(table, columns);
    }
    return globe && columns.size() == 2 && !data.latitudeFirst()
        ? latitudeFirst(table, columns, !chosen.isEmpty())
        : columns;
  }

  /** The places of the table's one list of numbers, or else its numeric columns without a use. */
  static List<Column> byDefault(Table table, List<Column> reserved, boolean globe) {
    Column rowNames = table.rowNames();
    // A latitude that holds no numbers is a fault to report, and no column to pass over.
    List<Column> named = PointTable.axesIn(table);
    List<Column> numeric =
        table.columns().stream()
            .filter(
                c -> (c.isNumeric() || named.contains(c)) && c != rowNames && !reserved.contains(c))
            .toList();
    AxisNames axes = axes(numeric);
    if (globe && axes != null) {
      return List.of(numeric.get(axes.north()), numeric.get(axes.east()));
    }
    Map<String, List<Column>> lists = ListColumns.of(table);
    lists.values().removeIf(places -> !places.get(0).isNumeric());
    if (lists.size() > 1 || (lists.size() == 1 && axes != null)) {
      throw table
          .source()
          .fault(
              "the coordinates may be in the list %s or in other columns; name them with --columns"
                  .formatted(MessageText.quoted(lists.keySet().iterator().next())));
    }
    for (Column column : table.columns()) {
      if (axes == null
          && lists.isEmpty()
          && !column.isNumeric()
          && Vocabulary.GEOMETRY.matches(column.name())) {
        throw table
            .source()
            .fault(
                "column %s holds shapes, which are read from GeoJSON only; export it so, or name the coordinates with --columns"
                    .formatted(column.label()));
      }
    }
    if (numeric.isEmpty()) {
      throw table
          .source()
          .fault("no column is left that holds numbers; check --format, --delimiter and --skip");
    }
    return lists.isEmpty() ? numeric : lists.values().iterator().next();
  }

  /** Which of the columns run north and east, if their names say. */
  static @Nullable AxisNames axes(List<Column> columns) {
    return AxisNames.among(columns.stream().map(Column::name).toList());
  }

  static boolean isIdLike(Column column) {
    return Vocabulary.isIdentifier(column.name())
        || (column.size() >= TELLING_ROWS && column.countsUp());
  }

  /** Whether some number of the column is outside the range. */
  static boolean exceeds(Column column, ValueRange range) {
    return IntStream.range(0, column.size())
        .anyMatch(row -> !range.holds(column.value(row)) && !Double.isNaN(column.value(row)));
  }

  /**
   * Follows the names, unless --columns and the values agree that those are the wrong way round.
   */
  static List<Column> latitudeFirst(Table table, List<Column> columns, boolean chosen) {
    Column first = columns.get(0);
    Column second = columns.get(1);
    AxisNames axes = axes(columns);
    boolean reversed =
        axes == null
            ? AxisNames.isLongitude(first.name()) || AxisNames.isLatitude(second.name())
            : axes.north() == 1;
    if (reversed
        && chosen
        && exceeds(second, ValueRange.LATITUDE)
        && !exceeds(first, ValueRange.LATITUDE)) {
      table.source().note("column " + first.label() + " is taken as the latitude, as it is first");
      return columns;
    }
    if (reversed && (chosen || axes == null)) {
      table.source().note("column " + second.label() + " is taken as the latitude, by the names");
    } else if (axes == null && !chosen) {
      table
          .source()
          .note(
              "column %s is taken as the latitude; if it is the longitude, add --columns %s,%s"
                  .formatted(first.label(), second.label(), first.label()));
    }
    return reversed ? List.of(second, first) : columns;
  }

  private static void warnOfOtherUses(Table table, List<Column> columns) {
    List<Column> axes = PointTable.axesIn(table);
    for (Column column : columns) {
      if (isIdLike(column)
          && !axes.contains(column)
          && !Vocabulary.COORDINATE.matches(column.name())) {
        table
            .source()
            .note(
                "warning: column %s looks like a row number or id; leave it out with --id %s"
                    .formatted(column.label(), column.label()));
      } else if (Vocabulary.WEIGHT.matches(column.name())) {
        table
            .source()
            .note(
                "column %s is used as a coordinate; if it holds weights, add --weight %s"
                    .formatted(column.label(), column.label()));
      }
    }
  }
}

package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.layout.FileData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The columns of a table that are its rows' coordinates: on the globe, latitude first. */
record CoordinateColumns(Table table, List<Column> columns) {
  /** Fewer rows than this count up by chance too often. */
  private static final int TELLING_ROWS = 3;

  /** Takes the columns that are named, else those that the format defines, else the numeric. */
  static CoordinateColumns choose(FileData.PointData data, ColumnChoices choices, boolean globe) {
    Table table = data.table();
    List<Column> reserved = choices.reservedIn(table);
    List<Column> columns = choices.columnsIn(table);
    if (columns.isEmpty() && !data.coordinates().isEmpty()) {
      columns = data.coordinates();
      boolean reversed = globe && geographic(columns).size() == 2;
      return checked(table, reversed ? geographic(columns) : columns, globe);
    }
    if (!columns.isEmpty()) {
      return checked(table, globe ? latitudeFirst(table, columns) : columns, globe);
    }
    columns = numeric(table, reserved);
    if (globe && geographic(columns).size() == 2) {
      columns = geographic(columns);
    }
    if (columns.isEmpty()) {
      throw table
          .source()
          .fault("no column is left that holds numbers; check --format, --delimiter and --skip");
    }
    describe(table, columns, reserved);
    if (globe && columns.size() == 2 && geographic(columns).isEmpty()) {
      String first = columns.get(0).label();
      table
          .source()
          .note(
              "column %s is taken as the latitude; if it is the longitude, add --columns %s,%s"
                  .formatted(first, columns.get(1).label(), first));
    }
    return checked(table, columns, globe);
  }

  /** These columns, once every cell is known to be a coordinate. */
  static CoordinateColumns checked(Table table, List<Column> columns, boolean globe) {
    if (globe && columns.size() != 2) {
      throw table
          .source()
          .fault(
              "--metric great-circle takes latitude and longitude, not %s; add --columns LAT,LON"
                  .formatted(MessageText.count(columns.size(), "column")));
    }
    for (int axis = 0; axis < columns.size(); axis++) {
      ValueRange range =
          !globe ? ValueRange.NUMBER : axis == 0 ? ValueRange.LATITUDE : ValueRange.LONGITUDE;
      table.require(columns.get(axis), range);
    }
    return new CoordinateColumns(table, columns);
  }

  /** The numeric columns that have no other use. */
  static List<Column> numeric(Table table, List<Column> reserved) {
    Column rowNames = table.rowNames();
    return table.columns().stream()
        .filter(column -> column.isNumeric() && column != rowNames && !reserved.contains(column))
        .toList();
  }

  /** The latitude and the longitude among the columns, if there is just one of each; else none. */
  static List<Column> geographic(List<Column> columns) {
    List<Column> latitudes = named(columns, Vocabulary.LATITUDE);
    List<Column> longitudes = named(columns, Vocabulary.LONGITUDE);
    return latitudes.size() == 1 && longitudes.size() == 1 && !latitudes.equals(longitudes)
        ? List.of(latitudes.get(0), longitudes.get(0))
        : List.of();
  }

  /** Warns of the columns whose numbers may only identify the rows. */
  static void warnOfIds(Table table, List<Column> columns) {
    for (Column column : columns) {
      if (isIdLike(column)) {
        table
            .source()
            .note(
                "warning: column %s looks like a row number or id; leave it out with --id %s"
                    .formatted(column.label(), column.label()));
      }
    }
  }

  static boolean isIdLike(Column column) {
    return Vocabulary.IDENTIFIER.matches(column.name())
        || column.name().matches(".*\\p{Ll}I[Dd]")
        || (column.size() >= TELLING_ROWS && column.countsUp());
  }

  /** The columns' names, made up where the file gives none. */
  List<String> names() {
    return columns.stream()
        .map(column -> column.name().isEmpty() ? "x" + (column.index() + 1) : column.name())
        .toList();
  }

  /** Advice for an input whose metric nobody named. */
  void hintAtGlobe() {
    List<Column> geographic = geographic(columns);
    if (!geographic.isEmpty()
        && !geographic.stream().allMatch(CoordinateColumns::exceedsLatitudes)) {
      table
          .source()
          .note(
              "hint: these look like latitude and longitude, and distances are Euclidean; add"
                  + " --metric great-circle for kilometres on the globe");
    }
  }

  /** Follows the header where it says "lon,lat", unless the values show that it is wrong. */
  private static List<Column> latitudeFirst(Table table, List<Column> columns) {
    List<Column> ordered = geographic(columns);
    if (columns.size() != 2 || ordered.isEmpty() || ordered.equals(columns)) {
      return columns;
    }
    Column latitude = ordered.get(0);
    Column first = columns.get(0);
    if (exceedsLatitudes(latitude) && !exceedsLatitudes(first)) {
      table.source().note("column " + first.label() + " is taken as the latitude, as it is first");
      return columns;
    }
    table.source().note("column " + latitude.label() + " is taken as the latitude, by its name");
    return ordered;
  }

  private static boolean exceedsLatitudes(Column column) {
    return IntStream.range(0, column.size()).anyMatch(row -> Math.abs(column.value(row)) > 90);
  }

  private static void describe(Table table, List<Column> columns, List<Column> reserved) {
    Set<Column> taken = new HashSet<>(columns);
    taken.addAll(reserved);
    List<String> leftOut = new ArrayList<>();
    for (Column column : table.columns()) {
      if (!taken.contains(column) && !(column.isEmpty() && column.name().isEmpty())) {
        leftOut.add(column.label() + " (" + whyLeftOut(table, column) + ")");
      }
    }
    String used = MessageText.list(columns.stream().map(Column::label).toList());
    table
        .source()
        .note(
            (columns.size() == 1 ? "using column " : "using columns ")
                + used
                + (leftOut.isEmpty() ? "" : "; left out: " + MessageText.list(leftOut)));
    warnOfIds(table, columns);
    for (Column column : named(columns, Vocabulary.WEIGHT)) {
      table
          .source()
          .note(
              "column %s is used as a coordinate; if it holds weights, add --weight %s"
                  .formatted(column.label(), column.label()));
    }
  }

  private static String whyLeftOut(Table table, Column column) {
    if (column.isEmpty()) {
      return "empty";
    }
    if (column == table.rowNames()) {
      return "the rows' ids";
    }
    if (column.isNumeric()) {
      return "neither latitude nor longitude";
    }
    return column.numbers() == 0
        ? "text"
        : "text, but for " + MessageText.count(column.numbers(), "number");
  }

  private static List<Column> named(List<Column> columns, Vocabulary kind) {
    return columns.stream().filter(column -> kind.matches(column.name())).toList();
  }
}

package dev.roundcut.formats.reader;

import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.layout.FileData.DistanceData;
import dev.roundcut.formats.layout.MatrixTable;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.RecordColumns;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Source;
import dev.roundcut.formats.text.Vocabulary;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A routing service's table, with a row for each source, which is a client. OSRM, openrouteservice,
 * Mapbox and GraphHopper give a matrix for each measure; Valhalla and Google give one of objects.
 */
public final class RoutingTableReader {
  private static final String DURATIONS = "durations";
  private static final String DISTANCES = "distances";

  private final Source source;
  private final Map<String, RecordColumns> matrices = new HashMap<>();

  private int widest;

  private RoutingTableReader(Source source) {
    this.source = source;
  }

  /** Whether the JSON is such a response. */
  public static boolean isEvident(JsonOutline outline) {
    return outline.isOneObject()
        && (outline.holds("sources_to_targets")
            || (outline.holds("rows") && outline.holds("origin_addresses"))
            || Stream.of(DURATIONS, DISTANCES, "times")
                .anyMatch(name -> outline.members().get(name) == JsonOutline.Shape.ARRAYS));
  }

  /** The durations, or the measure that --columns names. */
  public static DistanceData read(Source source, ColumnChoices choices) {
    choices.requireNoClientColumns(source, "it is a routing table");
    RoutingTableReader reader = new RoutingTableReader(source);
    JsonCursor.read(source, reader::members);
    List<String> offered =
        Stream.of(DURATIONS, DISTANCES).filter(reader.matrices::containsKey).toList();
    String named = String.join(",", choices.columns());
    String measure =
        named.isEmpty() && !offered.isEmpty() ? offered.get(0) : measureOf(Vocabulary.fold(named));
    RecordColumns matrix = reader.matrices.get(measure);
    if (matrix == null) {
      throw source.fault(
          offered.isEmpty()
              ? "it holds no durations or distances; give the response to a request that succeeded"
              : "there is no column %s for --columns; give %s"
                  .formatted(MessageText.quoted(named), String.join(" or ", offered)));
    }
    offered.stream()
        .filter(other -> !other.equals(measure))
        .forEach(
            other ->
                source.note("its %s are left out; --columns %s uses them".formatted(other, other)));
    if (reader.widest > 0) {
      matrix.cell("", reader.widest - 1); // A last site that no route reaches is still a site.
    }
    Table table = matrix.table(List.of(), row -> "row " + (row + 1) + " of " + measure);
    return MatrixTable.of(table, "the " + measure + " of a routing table");
  }

  private static String measureOf(String name) {
    return switch (name) {
      case DURATIONS, "duration", "times", "time" -> DURATIONS;
      case DISTANCES, "distance" -> DISTANCES;
      default -> "";
    };
  }

  private void members(JsonCursor json) throws IOException {
    for (String name = json.nextMember(); name != null; name = json.nextMember()) {
      boolean ofObjects = name.equals("sources_to_targets") || name.equals("rows");
      if (ofObjects && json.isObject()) {
        members(json);
      } else if (ofObjects && json.isArray()) {
        rowsOfObjects(json);
      } else if (!measureOf(name).isEmpty() && json.isArray()) {
        rowsOfNumbers(json, matrix(measureOf(name)));
      } else {
        json.skip();
      }
    }
  }

  private static void rowsOfNumbers(JsonCursor json, RecordColumns matrix) throws IOException {
    int width = -1;
    while (json.nextElement()) {
      requireArray(json);
      int site = 0;
      for (; json.nextElement(); site++) {
        json.addTo(matrix.cell("", site));
      }
      requireWidth(json, site, width);
      width = site;
      matrix.endRecord();
    }
  }

  private void rowsOfObjects(JsonCursor json) throws IOException {
    for (int row = 0; json.nextElement(); row++) {
      if (json.isObject()) {
        for (String name = json.nextMember(); name != null; name = json.nextMember()) {
          if (name.equals("elements")) {
            cells(json, row);
          }
          json.skip();
        }
      } else {
        cells(json, row);
      }
      for (RecordColumns matrix : matrices.values()) {
        advance(matrix, row + 1);
      }
    }
  }

  private void cells(JsonCursor json, int row) throws IOException {
    requireArray(json);
    int site = 0;
    for (; json.nextElement(); site++) {
      if (!json.isObject()) {
        throw json.fault("this is no cell of a routing table; give the response as it came");
      }
      for (String name = json.nextMember(); name != null; name = json.nextMember()) {
        if (!measureOf(name).isEmpty()) {
          value(json, advance(matrix(measureOf(name)), row).cell("", site));
        }
        json.skip();
      }
    }
    requireWidth(json, site, row == 0 ? -1 : widest);
    widest = site;
  }

  /** Google has an object with the number and its text where the others have a number. */
  private static void value(JsonCursor json, Column column) throws IOException {
    if (!json.isObject()) {
      json.addTo(column);
      return;
    }
    int before = column.size();
    for (String name = json.nextMember(); name != null; name = json.nextMember()) {
      if (name.equals("value") && column.size() == before) {
        json.addTo(column);
      }
      json.skip();
    }
  }

  private RecordColumns matrix(String measure) {
    return matrices.computeIfAbsent(measure, name -> new RecordColumns(source, 0));
  }

  /** A cell without a route may name no measure, so a matrix can lag behind. */
  private static RecordColumns advance(RecordColumns matrix, int row) {
    while (matrix.rows() < row) {
      matrix.endRecord();
    }
    return matrix;
  }

  /** The width of the rows above is -1 if there are none. */
  private static void requireWidth(JsonCursor json, int width, int above) {
    if (above >= 0 && width != above) {
      throw json.fault(
          "this row has %s, and those above have %s; write null where there is no route"
              .formatted(MessageText.count(width, "cell"), above));
    }
  }

  private static void requireArray(JsonCursor json) {
    if (!json.isArray()) {
      throw json.fault("this is no row of a routing table; give the response as it came");
    }
  }
}

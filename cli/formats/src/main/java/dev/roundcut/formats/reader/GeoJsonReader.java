package dev.roundcut.formats.reader;

import dev.roundcut.formats.layout.FileData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.DecimalMarkDetector;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.SizeLimit;
import dev.roundcut.formats.text.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * GeoJSON points (RFC 7946) as a table: longitude, latitude, and a column for each property. A
 * MultiPoint gives a row for each of its points, and any other geometry is an error.
 */
public final class GeoJsonReader {
  private static final String ID = "id";
  private static final Pattern SIGN =
      Pattern.compile("\"type\"\\s*:\\s*\"(Feature|(Multi)?Point)|\"features\"\\s*:\\s*\\[");

  /** A property's value: a JSON number, or else NaN and its text. */
  private record Value(double number, String text) {}

  /** One object's members, which may come in any order. */
  private static final class Members {
    String type = "";
    String id = "";
    boolean collection;
    final List<double[]> positions = new ArrayList<>();
    final Map<String, Value> properties = new LinkedHashMap<>();
  }

  private final Source source;
  private final Predicate<String> keepsTexts;
  private final Column longitudes = new Column("longitude", 0, false);
  private final Column latitudes = new Column("latitude", 1, false);
  private final Map<String, Column> properties = new LinkedHashMap<>();
  private final IntStream.Builder featureOfRow = IntStream.builder();
  private int features;
  private int identified;

  private GeoJsonReader(Source source, Predicate<String> keepsTexts) {
    this.source = source;
    this.keepsTexts = keepsTexts;
  }

  /** Whether a JSON file is GeoJSON. */
  public static boolean isEvident(Source source) {
    return SIGN.matcher(source.opening()).find();
  }

  /** Reads the points, and keeps the texts of the properties with the chosen names. */
  public static FileData.PointData read(Source source, Predicate<String> keepsTexts) {
    GeoJsonReader file = new GeoJsonReader(source, keepsTexts);
    JsonCursor.read(source, file::feature);
    List<Column> columns = new ArrayList<>(List.of(file.longitudes, file.latitudes));
    columns.addAll(file.properties.values());
    int[] features = file.featureOfRow.build().toArray();
    Table table =
        Table.of(source, columns, row -> "feature " + features[row], DecimalMarkDetector.UNKNOWN);
    Column ids = file.identified == table.rows() ? file.properties.get(ID) : null;
    return new FileData.PointData(table, List.of(file.longitudes, file.latitudes), ids);
  }

  /** Reads a feature, a bare geometry, or a collection or array of those. */
  private void feature(JsonCursor json) throws IOException {
    if (json.isArray()) {
      while (json.nextElement()) {
        feature(json);
      }
      return;
    }
    Members members = new Members();
    if (json.isObject()) {
      members(json, members);
    }
    if (members.collection) {
      return;
    }
    features++;
    boolean points = members.type.equals("Point") || members.type.equals("MultiPoint");
    if (!points || members.positions.isEmpty()) {
      boolean other = !points && !members.type.isEmpty() && !members.type.equals("Feature");
      throw json.fault(
          "feature %s %s; give GeoJSON with a Point in each feature"
              .formatted(
                  features, other ? "is a " + MessageText.plain(members.type) : "has no point"));
    }
    if (members.positions.size() > 1 && !members.properties.isEmpty()) {
      source.note("each point of a MultiPoint is a client, with all of its feature's properties");
    }
    if (!members.id.isEmpty()) {
      members.properties.putIfAbsent(ID, new Value(Double.NaN, members.id));
      identified += members.positions.size();
    }
    for (double[] position : members.positions) {
      if (position.length < 2) {
        throw json.fault("feature " + features + " lacks a coordinate; give longitude, latitude");
      }
      add(position, members.properties);
    }
  }

  /** A geometry's members join its feature's, and its type counts. */
  private void members(JsonCursor json, Members members) throws IOException {
    for (String name = json.nextMember(); name != null; name = json.nextMember()) {
      if ((name.equals("features") || name.equals("geometries")) && json.isArray()) {
        members.collection = true;
        feature(json);
      } else if (name.equals("geometry") && json.isObject()) {
        members(json, members);
      } else if (name.equals("coordinates") && json.isArray()) {
        positions(json, members.positions);
      } else if (name.equals("properties") && json.isObject()) {
        for (String key = json.nextMember(); key != null; key = json.nextMember()) {
          double number = json.isNumber() ? json.number() : Double.NaN;
          members.properties.put(key, new Value(number, json.text()));
        }
      } else if (name.equals("type")) {
        String type = json.text();
        members.type = type.equals("Feature") && !members.type.isEmpty() ? members.type : type;
      } else if (name.equals(ID)) {
        members.id = json.text();
      } else {
        json.skip();
      }
    }
  }

  private static void positions(JsonCursor json, List<double[]> positions) throws IOException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    while (json.nextElement()) {
      if (json.isArray()) {
        positions(json, positions);
      } else {
        numbers.add(json.number());
      }
    }
    double[] position = numbers.build().toArray();
    if (position.length > 0) {
      positions.add(position);
    }
  }

  private void add(double[] position, Map<String, Value> values) {
    int row = longitudes.size();
    longitudes.add(position[0]);
    latitudes.add(position[1]);
    featureOfRow.add(features);
    for (String name : values.keySet()) {
      if (!properties.containsKey(name)) {
        SizeLimit.checkShape(row + 1L, properties.size() + 3L, source.name());
        // A property that repeats a coordinate's name must not make that name ambiguous.
        String label = name.matches("(?i)longitude|latitude") ? "properties." + name : name;
        boolean texts = name.equals(ID) || keepsTexts.test(label);
        Column column = new Column(label, properties.size() + 2, texts);
        IntStream.range(0, row).forEach(earlier -> column.add(""));
        properties.put(name, column);
      }
    }
    SizeLimit.checkShape(row + 1L, properties.size() + 2L, source.name());
    properties.forEach(
        (name, column) -> {
          Value value = values.getOrDefault(name, new Value(Double.NaN, ""));
          if (Double.isNaN(value.number)) {
            column.add(value.text.strip());
          } else {
            column.add(value.number, value.text);
          }
        });
  }
}

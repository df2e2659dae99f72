package dev.roundcut.formats.reader;

import dev.roundcut.formats.layout.Crs;
import dev.roundcut.formats.layout.FileData.PointData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.RecordColumns;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * GeoJSON (RFC 7946) as a table: two coordinates, and a column for each property. A feature gives a
 * row for each of its points, and one for the centroid of its polygons. A line is an error.
 */
public final class GeoJsonReader {
  private static final String ID = "id";
  private static final Pattern TYPE =
      Pattern.compile("Feature|(Feature|Geometry)Collection|(Multi)?(Point|Polygon|LineString)");
  private static final Pattern AXIS = Pattern.compile("(?i)longitude|latitude");

  /** A property's value: a JSON number, or else NaN and its text. */
  private record PropertyValue(double number, String text) {}

  /** A feature or a bare geometry, whose members may come in any order. */
  private static final class Feature {
    String id = "";
    boolean collection;
    final List<double[]> points = new ArrayList<>();
    final List<GeoJsonShape> polygons = new ArrayList<>();
    final Map<String, PropertyValue> properties = new LinkedHashMap<>();
  }

  private final Source source;
  private final boolean skipIncomplete;
  private final boolean withGeometry;
  private final DoubleStream.Builder east = DoubleStream.builder();
  private final DoubleStream.Builder north = DoubleStream.builder();
  private final RecordColumns properties;
  private final IntStream.Builder featureOfRow = IntStream.builder();
  private @Nullable Crs crs;
  private boolean inDegrees = true;
  private int features;
  private int identified;

  private GeoJsonReader(Source source, boolean withGeometry, boolean skipIncomplete) {
    this.withGeometry = withGeometry;
    this.source = source;
    this.skipIncomplete = skipIncomplete;
    this.properties = new RecordColumns(source, withGeometry ? 2 : 0);
  }

  /** Whether the JSON is GeoJSON. */
  public static boolean isEvident(JsonOutline outline) {
    boolean typed = TYPE.matcher(outline.type()).matches();
    return outline.type().startsWith("Feature")
        || (typed && outline.holds("coordinates", "geometries"))
        || outline.members().get("features") == JsonOutline.Shape.OBJECTS
        || (outline.holds("geometry") && outline.holds("properties"));
  }

  /** Reads the points. With {@code skipIncomplete}, a feature without any is an incomplete row. */
  public static PointData read(Source source, boolean skipIncomplete) {
    GeoJsonReader file = new GeoJsonReader(source, /* withGeometry= */ true, skipIncomplete);
    JsonCursor.read(source, file::features);
    Crs crs = file.crs;
    boolean projected = crs != null && !(crs.mayBeGeographic() && file.inDegrees);
    List<Column> axes =
        List.of(
            new Column(projected ? "easting" : "longitude", 0),
            new Column(projected ? "northing" : "latitude", 1));
    file.east.build().forEach(axes.get(0)::add);
    file.north.build().forEach(axes.get(1)::add);
    int[] features = file.featureOfRow.build().toArray();
    Table table = file.properties.table(axes, row -> "feature " + features[row]);
    Column ids = file.identified == table.rows() ? file.properties.find(ID) : null;
    return new PointData(table, axes, ids, false, crs);
  }

  /** Reads the properties alone, with a row for each feature, whatever its geometry. */
  public static Table properties(Source source) {
    GeoJsonReader file =
        new GeoJsonReader(source, /* withGeometry= */ false, /* skipIncomplete= */ false);
    JsonCursor.read(source, file::features);
    source.note("the features' properties are read as a table, and their geometries are left out");
    return file.properties.table(List.of(), row -> "feature " + (row + 1));
  }

  /** Reads a feature, a bare geometry, or a collection or array of those. */
  private void features(JsonCursor json) throws IOException {
    if (json.isArray()) {
      while (json.nextElement()) {
        features(json);
      }
      return;
    }
    Feature feature = new Feature();
    members(json, feature);
    if (feature.collection) {
      return;
    }
    if (withGeometry) {
      add(json, feature);
    } else {
      addProperties(feature.properties);
    }
  }

  /** Reads an object. The members of its geometries join the feature's own. */
  private void members(JsonCursor json, Feature feature) throws IOException {
    if (!json.isObject()) {
      json.skip();
      return;
    }
    String type = "";
    GeoJsonShape shape = null;
    for (String name = json.nextMember(); name != null; name = json.nextMember()) {
      if (name.equals("features") && json.isArray()) {
        feature.collection = true;
        features(json);
      } else if (name.equals("geometries") && json.isArray()) {
        while (json.nextElement()) {
          members(json, feature);
        }
      } else if (name.equals("geometry")) {
        members(json, feature);
      } else if (name.equals("coordinates") && json.isArray() && withGeometry) {
        shape = GeoJsonShape.read(json);
      } else if (name.equals("properties") && json.isObject()) {
        for (String key = json.nextMember(); key != null; key = json.nextMember()) {
          double number = json.isNumber() ? json.number() : Double.NaN;
          // A property that repeats a coordinate's name must not make that name ambiguous.
          String label = AXIS.matcher(key).matches() ? "properties." + key : key;
          feature.properties.put(label, new PropertyValue(number, json.text()));
        }
      } else if (name.equals("crs") && !json.isNull()) {
        declare(json, new Crs(crsName(json)));
      } else if (name.equals("type")) {
        type = json.text();
      } else if (name.equals(ID)) {
        feature.id = json.text();
      } else {
        json.skip();
      }
    }
    if (shape != null) {
      switch (type) {
        case "Point", "MultiPoint" -> feature.points.addAll(shape.positions());
        case "Polygon" ->
            feature.polygons.addAll(shape.parts().isEmpty() ? List.of() : List.of(shape));
        case "MultiPolygon" -> feature.polygons.addAll(shape.parts());
        default ->
            throw json.fault(
                "feature %s is a %s; give GeoJSON with points or polygons, or read the properties with --format pairs or --format edges"
                    .formatted(
                        features + 1,
                        type.isEmpty() ? "geometry without a type" : MessageText.plain(type)));
      }
    }
  }

  /** The name in any of the forms of GeoJSON's 2008 specification, or as a bare string. */
  private static String crsName(JsonCursor json) throws IOException {
    if (!json.isObject()) {
      return json.text();
    }
    String name = "";
    for (String key = json.nextMember(); key != null; key = json.nextMember()) {
      switch (key) {
        case "properties", "name", "href" -> name = crsName(json);
        case "code" -> name = "EPSG:" + json.text();
        default -> json.skip();
      }
    }
    return name;
  }

  private void declare(JsonCursor json, Crs declared) {
    if (crs != null && !crs.isSameAs(declared)) {
      throw json.fault(
          "it has the crs %s and also %s; reproject it to one".formatted(crs, declared));
    }
    crs = declared;
  }

  private void add(JsonCursor json, Feature feature) {
    features++;
    if (!feature.polygons.isEmpty()) {
      double[] centroid = PolygonCentroid.of(feature.polygons);
      if (centroid == null) {
        throw json.fault(
            "feature " + features + " has a damaged polygon; give each ring three corners or more");
      }
      source.note("polygons are read as their centroids, one for each feature");
      feature.points.add(centroid);
    }
    if (feature.points.isEmpty()) {
      if (!skipIncomplete) {
        throw json.fault(
            "feature "
                + features
                + " has no point; give it a geometry, or leave out all such features with"
                + " --skip-incomplete");
      }
      feature.points.add(new double[] {Double.NaN, Double.NaN});
    }
    if (feature.points.size() > 1 && !feature.properties.isEmpty()) {
      source.note("a feature with several points gives a row for each, with all of its properties");
    }
    if (!feature.id.isEmpty()) {
      feature.properties.putIfAbsent(ID, new PropertyValue(Double.NaN, feature.id));
      identified += feature.points.size();
    }
    for (double[] position : feature.points) {
      if (position.length < 2) {
        throw json.fault("feature " + features + " lacks a coordinate; give longitude, latitude");
      }
      addRow(position, feature.properties);
    }
  }

  private void addRow(double[] position, Map<String, PropertyValue> values) {
    if (position.length > 2) {
      source.note("altitudes are left out");
    }
    east.add(position[0]);
    north.add(position[1]);
    inDegrees &= !(Math.abs(position[0]) > 360 || Math.abs(position[1]) > 180);
    featureOfRow.add(features);
    addProperties(values);
  }

  private void addProperties(Map<String, PropertyValue> values) {
    values.forEach(
        (name, value) -> {
          if (Double.isNaN(value.number)) {
            properties.cell(name).add(value.text.strip());
          } else {
            properties.cell(name).add(value.number, value.text);
          }
        });
    properties.endRecord();
  }
}

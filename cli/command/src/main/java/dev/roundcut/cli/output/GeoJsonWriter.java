package dev.roundcut.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.NoSolution;
import dev.roundcut.cli.json.Json;
import dev.roundcut.formats.input.NamedRows;
import dev.roundcut.formats.input.OwnMap;
import dev.roundcut.formats.text.AxisNames;
import dev.roundcut.v1.Metric;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;

/**
 * The centres and then the clients, as a GeoJSON collection of points. One whose position is not
 * known has no geometry.
 */
final class GeoJsonWriter {
  private final Answer answer;
  private final JsonGenerator json;
  private final int eastAxis;
  private final boolean globe;
  private final Map<Integer, String> faults;

  private GeoJsonWriter(Answer answer, JsonGenerator json) {
    this.answer = answer;
    this.json = json;
    this.eastAxis = answer.input().axes().map(AxisNames::east).orElse(0);
    this.globe =
        answer.problem().getInstance().getPoints().getMetric() == Metric.METRIC_GREAT_CIRCLE;
    this.faults = answer.result().hasShortfall() ? new NoSolution(answer).faults() : Map.of();
  }

  static void write(Answer answer, OutputStream out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      new GeoJsonWriter(answer, json).writeCollection();
    }
  }

  private void writeCollection() throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    if (answer.input().crs().isPresent()) {
      writeCrs(answer.input().crs().get());
    }
    json.writeArrayFieldStart("features");
    for (int center = 0; center < answer.centerCount(); center++) {
      writeCenter(center);
    }
    if (!answer.hasSolution()) {
      writeExisting(answer.input().existing());
    }
    for (int row = 0; row < answer.input().rows(); row++) {
      writeClient(row);
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private void writeCrs(String name) throws IOException {
    json.writeObjectFieldStart("crs");
    json.writeStringField("type", "name");
    json.writeObjectFieldStart("properties");
    json.writeStringField("name", name);
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeCenter(int center) throws IOException {
    startFeature(
        OwnMap.CENTER, answer.input().centerPosition(answer.result().getCenters(center)), center);
    if (answer.siteId(center).isPresent()) {
      json.writeStringField("id", answer.siteId(center).get());
    }
    if (answer.isExisting(0)) {
      json.writeBooleanField("existing", answer.isExisting(center));
    }
    json.writeNumberField("clients", answer.cluster(center).size());
    json.writeNumberField("load", answer.cluster(center).weight());
    json.writeNumberField("weight", answer.cluster(center).weight());
    endFeature();
  }

  private void writeExisting(NamedRows existing) throws IOException {
    for (int center = 0; center < existing.size(); center++) {
      startFeature(OwnMap.CENTER, existing.position(center), center);
      if (existing.isNamed()) {
        json.writeStringField("id", existing.id(center));
      }
      json.writeBooleanField("existing", true);
      endFeature();
    }
  }

  private void writeClient(int row) throws IOException {
    startFeature(OwnMap.CLIENT, answer.input().clients().position(row), answer.centerOf(row));
    json.writeStringField("id", answer.input().id(row));
    if (answer.hasSolution() && Double.isFinite(answer.distance(row))) {
      json.writeNumberField("distance", answer.distance(row));
    }
    if (faults.containsKey(row)) {
      json.writeStringField("fault", faults.get(row));
    }
    json.writeNumberField("weight", answer.weight(row));
    endFeature();
  }

  private void writePoint(double[] position) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Point");
    json.writeFieldName("coordinates");
    // Only on the globe is a longitude of 200 the same place as -160.
    double east = globe ? Math.IEEEremainder(position[eastAxis], 360) : position[eastAxis];
    json.writeArray(new double[] {east, position[1 - eastAxis]}, 0, 2);
    json.writeEndObject();
  }

  private void startFeature(String role, Optional<double[]> position, int center)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeFieldName("geometry");
    if (position.isPresent()) {
      writePoint(position.get());
    } else {
      json.writeNull();
    }
    json.writeObjectFieldStart("properties");
    json.writeStringField(OwnMap.ROLE, role);
    json.writeFieldName(OwnMap.CENTER);
    if (center < 0) {
      json.writeNull();
    } else {
      json.writeNumber(center);
    }
  }

  private void endFeature() throws IOException {
    json.writeEndObject();
    json.writeEndObject();
    json.writeRaw('\n');
  }
}

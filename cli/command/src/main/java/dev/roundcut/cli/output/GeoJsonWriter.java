package dev.roundcut.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.json.Json;
import dev.roundcut.formats.input.OwnMap;
import dev.roundcut.formats.text.AxisNames;
import dev.roundcut.v1.Metric;
import java.io.IOException;
import java.io.OutputStream;

/** The centres and then the clients, as a GeoJSON collection of points. */
final class GeoJsonWriter {
  private final Answer answer;
  private final JsonGenerator json;
  private final int eastAxis;
  private final boolean globe;

  private GeoJsonWriter(Answer answer, JsonGenerator json) {
    this.answer = answer;
    this.json = json;
    this.eastAxis = answer.input().axes().map(AxisNames::east).orElse(0);
    this.globe =
        answer.problem().getInstance().getPoints().getMetric() == Metric.METRIC_GREAT_CIRCLE;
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
    startFeature(OwnMap.CENTER, answer.centerPosition(center), center);
    if (answer.siteId(center).isPresent()) {
      json.writeStringField("id", answer.siteId(center).get());
    }
    json.writeNumberField("clients", answer.cluster(center).size());
    endFeature(answer.cluster(center).weight());
  }

  private void writeClient(int row) throws IOException {
    startFeature(OwnMap.CLIENT, answer.clientPosition(row), answer.centerOf(row));
    json.writeStringField("id", answer.input().id(row));
    if (!answer.isInfeasible()) {
      json.writeNumberField("distance", answer.distance(row));
    }
    endFeature(answer.weight(row));
  }

  private void startFeature(String role, double[] position, int center) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", "Point");
    json.writeFieldName("coordinates");
    // Only on the globe is a longitude of 200 the same place as -160.
    double east = globe ? Math.IEEEremainder(position[eastAxis], 360) : position[eastAxis];
    json.writeArray(new double[] {east, position[1 - eastAxis]}, 0, 2);
    json.writeEndObject();
    json.writeObjectFieldStart("properties");
    json.writeStringField(OwnMap.ROLE, role);
    json.writeFieldName(OwnMap.CENTER);
    if (center < 0) {
      json.writeNull();
    } else {
      json.writeNumber(center);
    }
  }

  private void endFeature(double weight) throws IOException {
    json.writeNumberField("weight", weight);
    json.writeEndObject();
    json.writeEndObject();
    json.writeRaw('\n');
  }
}

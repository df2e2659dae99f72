package dev.roundcut.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.Geography;
import dev.roundcut.cli.json.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/** The centres and then the clients, as a GeoJSON collection of points. */
final class GeoJsonWriter {
  private final Answer answer;
  private final JsonGenerator json;
  private final Optional<Geography> geography;

  private GeoJsonWriter(Answer answer, JsonGenerator json) {
    this.answer = answer;
    this.json = json;
    this.geography = Geography.of(answer.input());
  }

  static void write(Answer answer, OutputStream out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      new GeoJsonWriter(answer, json).writeCollection();
    }
  }

  private void writeCollection() throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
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

  private void writeCenter(int center) throws IOException {
    startFeature("center", answer.centerPosition(center), center);
    if (answer.siteId(center).isPresent()) {
      json.writeStringField("id", answer.siteId(center).get());
    }
    json.writeNumberField("clients", answer.cluster(center).size());
    endFeature(answer.cluster(center).weight());
  }

  private void writeClient(int row) throws IOException {
    startFeature("client", answer.clientPosition(row), answer.centerOf(row));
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
    double[] eastAndNorth =
        geography
            .map(axes -> new double[] {axes.longitude(position), axes.latitude(position)})
            .orElse(position);
    json.writeArray(eastAndNorth, 0, 2);
    json.writeEndObject();
    json.writeObjectFieldStart("properties");
    json.writeStringField("role", role);
    json.writeFieldName("center");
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

package dev.roundcut.formats.reader;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The coordinates of a GeoJSON geometry: a position, or an array of further coordinates.
 *
 * @param numbers the position; empty for an array of parts
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record GeoJsonShape(double[] numbers, List<GeoJsonShape> parts) {
  /** Reads the array at the cursor. */
  static GeoJsonShape read(JsonCursor json) throws IOException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    List<GeoJsonShape> parts = new ArrayList<>();
    while (json.nextElement()) {
      if (json.isArray()) {
        parts.add(read(json));
      } else {
        numbers.add(json.isNull() ? Double.NaN : json.number());
      }
    }
    return new GeoJsonShape(numbers.build().toArray(), parts);
  }

  /** All positions, at any depth. */
  List<double[]> positions() {
    List<double[]> positions = new ArrayList<>();
    collect(positions);
    return positions;
  }

  private void collect(List<double[]> positions) {
    if (numbers.length > 0) {
      positions.add(numbers);
    }
    parts.forEach(part -> part.collect(positions));
  }
}

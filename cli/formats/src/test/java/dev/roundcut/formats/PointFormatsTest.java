package dev.roundcut.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.formats.input.Input;
import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Points in TSPLIB, GeoJSON and NumPy files. */
final class PointFormatsTest extends Reading {
  static final String TSPLIB =
      """
      NAME : three
      COMMENT : a: b
      DIMENSION: 3
      EDGE_WEIGHT_TYPE : GEO
      NODE_COORD_SECTION
       1 38.245 -2.5e+01
       2 0 1
       5 7 8
      DEMAND_SECTION
      5 30
      1 10
      2 20
      DEPOT_SECTION
      1
      -1
      EOF
      """;
  static final String GEOJSON =
      """
      {"features": [
        {"type": "Feature", "id": "f1", "properties": {"name": "Oslo", "pop": 1.234, "o": {"a": 1}},
         "geometry": {"type": "Point", "coordinates": [10.75, 59.9, 12]}},
        {"geometry": {"coordinates": [-122, 37], "type": "Point"}, "type": "Feature", "id": 2,
         "properties": {"pop": "8", "name": "=1+1", "late": 5}}],
       "type": "FeatureCollection"}
      """;

  @Test
  void tsplibCoordinatesArePlanarWithTheirIdsAndDemands() {
    Input input = read(TSPLIB, "--weight=demand");
    assertThat(coordinates(input)).isEqualTo(numbers("38.245 -25 0 1 7 8"));
    assertThat(ids(input)).containsExactly("1", "2", "5");
    assertThat(input.instance().getWeightsList()).isEqualTo(numbers("10 20 30"));
    assertThat(refusal(TSPLIB.replace(" 2 0 1\n", ""))).contains("DIMENSION is 3", "2 nodes");
    assertThat(refusal(TSPLIB.replace("2 0 1", "2 nan 1"))).contains("line 7", "nan");
    assertThat(refusal(TSPLIB.replace("2 0 1", "2 1"))).contains("line 7", "2 fields");
  }

  @Test
  void geoJsonHasTheLongitudeFirstAndPropertiesAsColumns() {
    Input input = read("\ufeff" + GEOJSON, "--metric=great-circle", "--weight=POP", "--id=name");
    assertThat(coordinates(input)).isEqualTo(numbers("59.9 10.75 37 -122"));
    assertThat(input.instance().getWeightsList()).isEqualTo(numbers("1.234 8"));
    assertThat(ids(input)).containsExactly("Oslo", "=1+1");
    Input planar = read(GEOJSON);
    assertThat(coordinates(planar)).isEqualTo(numbers("10.75 59.9 -122 37"));
    assertThat(ids(planar)).containsExactly("f1", "2");
    assertThat(noted()).contains("--metric great-circle");
    assertThat(points("{\"type\":\"MultiPoint\",\"coordinates\":[[1,2],[3,4]]}"))
        .isEqualTo(numbers("1 2 3 4"));
  }

  @ParameterizedTest
  @CsvSource({"# Stores, ''", "// Stores, --format=geojson", "```json, ''"})
  void geoJsonUnderOtherLinesIsToldToLoseThem(String line, String flag) {
    assertThat(refusal(line + "\n\n" + GEOJSON, flag)).contains("remove the lines around", line);
  }

  @Test
  void aFeatureThatIsNoPointIsNeverSkipped() {
    assertThat(refusal(GEOJSON, "--weight=late")).contains("feature 1, column late");
    assertThat(refusal(GEOJSON.replace("\"Point\"}", "\"LineString\"}")))
        .contains("feature 2 is a LineString");
    assertThat(refusal(GEOJSON.replaceFirst("\\{\"coordinates.*?}", "null")))
        .contains("feature 2 has no point");
    assertThat(refusal(GEOJSON.replace("37]", "97]"), "--metric=great-circle"))
        .contains("feature 2", "latitude");
    assertThat(refusal(GEOJSON.substring(0, 150))).contains("not valid JSON");
  }

  @ParameterizedTest
  @CsvSource({
    "<f8, 000000000000f83f00000000000000c0, 1.5 -2",
    ">f8, 3ff8000000000000c000000000000000, 1.5 -2",
    "<f4, 0000c03f000000c0,                 1.5 -2",
    ">f2, 3e008001,                         1.5 -5.9604644775390625E-8",
    "<i8, 0100000000000000feffffffffffffff, 1 -2",
    ">i4, 00000001fffffffe,                 1 -2",
    "<i2, 0100feff,                         1 -2",
    "|i1, 01fe,                             1 -2",
    ">u8, 00000000000000018000000000000000, 1 9223372036854775808",
    "<u4, 01000000feffffff,                 1 4294967294",
    "<u2, 0100feff,                         1 65534",
    "|u1, 01fe,                             1 254",
    "|b1, 0100,                             1 0"
  })
  void npyHasManyTypes(String type, String bytes, String expected) {
    byte[] array = npy(type, false, "(2,)", HexFormat.of().parseHex(bytes));
    assertThat(coordinates(read(array))).isEqualTo(numbers(expected));
  }

  @Test
  void npyComesInBothOrdersAndMayBeAMatrix() throws IOException {
    byte[] data = {1, 2, 3, 4, 5, 6};
    assertThat(coordinates(read(gzip(npy("|u1", false, "(3, 2)", data)))))
        .isEqualTo(numbers("1 2 3 4 5 6"));
    assertThat(coordinates(read(npy("|u1", true, "(3, 2)", data))))
        .isEqualTo(numbers("1 4 2 5 3 6"));
    assertThat(distances(read(npy("|u1", true, "(2, 3)", data), "--format=matrix")))
        .isEqualTo(numbers("1 3 5 2 4 6"));
  }

  @Test
  void anArrayOfOtherThingsIsRefused() {
    assertThat(refusalOf(() -> read(npy("(2, 2)", 1, 2, 3, Double.NaN))))
        .contains("row 2, column 2", "NaN");
    assertThat(refusalOf(() -> read(npy("(1, 1, 1)", 1)))).contains("one or two axes");
    assertThat(refusalOf(() -> read(npy("|O", false, "(1,)", new byte[8])))).contains("astype");
    assertThat(refusalOf(() -> read(npy("<c8", false, "(1,)", new byte[8])))).contains("astype");
    assertThat(refusalOf(() -> read(npy("(0, 2)")))).contains("no rows");
  }
}

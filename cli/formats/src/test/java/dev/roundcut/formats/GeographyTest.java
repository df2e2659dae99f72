package dev.roundcut.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.formats.input.Input;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Axes, reference systems and geometries. A ~ stands for a line end. */
final class GeographyTest extends Reading {
  private static final String GLOBE = "--metric=great-circle";
  private static final String UTM = "urn:ogc:def:crs:EPSG::32614";

  private static String collection(String crs, String... geometries) {
    String features =
        Stream.of(geometries)
            .map(
                geometry ->
                    "{'type':'Feature','id':'f','properties':{'pop':2},'geometry':"
                        + geometry
                        + "}")
            .collect(Collectors.joining(","));
    String member =
        crs.isEmpty() ? "" : ",'crs':{'type':'name','properties':{'name':'" + crs + "'}}";
    return ("{'features':[" + features + "],'type':'FeatureCollection'" + member + "}")
        .replace('\'', '"');
  }

  private static String point(String position) {
    return "{'type':'Point','coordinates':[" + position + "]}";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "store_long,store_lat",
        "pickupLongitude,pickupLatitude",
        "INTPTLONG,INTPTLAT",
        "lng1,lat1",
        "Longitude (deg),LAT_DD",
        "X,Y",
        "POINT_X,POINT_Y",
        "xcoord,ycoord",
        "long,other"
      })
  void axesAreFoundInsideLongerNamesInTheInputAndInSites(String header) {
    assertThat(points(header + "~10,60", GLOBE)).isEqualTo(numbers("60 10"));
    assertThat(points(header + "~10,60", GLOBE, "--columns=" + header)).isEqualTo(numbers("60 10"));
    Input input = read("lat,lon~1,2", GLOBE, "--sites=" + file("sites", header + "~10,60"));
    assertThat(input.instance().getPoints().getSitesList()).isEqualTo(numbers("60 10"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"population,salon", "flat,long_term_debt", "max,day"})
  void otherWordsAreNoAxes(String header) {
    assertThat(read(header + "~10,60").axes()).isEmpty();
  }

  @Test
  void sitesFollowTheClientsAxesInThePlaneToo() {
    Input input = read("lat,lon~1,2", "--sites=" + file("sites", "X,Y~10,60"));
    assertThat(input.instance().getPoints().getSitesList()).isEqualTo(numbers("60 10"));
    Path metres = file("metres", "X,Y~530000,180000");
    assertThat(refusal("lat,lon~1,2", "--sites=" + metres)).contains("too large for degrees");
  }

  @Test
  void aTableOfShapesOrOfWrittenAnglesIsNotClusteredOnWhatIsLeft() {
    assertThat(refusal("WKT,pop~POINT (1 2),5~POINT (3 4),6")).contains("column WKT", "GeoJSON");
    assertThat(refusal("lat,lon,pop~N 48,E 9,5~N 47,E 8,6")).contains("line 2, column lat");
  }

  @Test
  void projectedCoordinatesAreNoDegrees() {
    String projected = collection(UTM, point("530000,40"));
    Input input = read(projected);
    assertThat(input.columnNames()).containsExactly("easting", "northing");
    assertThat(input.crs()).contains(UTM);
    assertThat(noted()).doesNotContain("great-circle");
    assertThat(refusal(collection(UTM, point("10,40")), GLOBE)).contains("crs", "projected");
    assertThat(points(collection("EPSG:4269", point("10,40")), GLOBE)).isEqualTo(numbers("40 10"));
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:32614, urn:ogc:def:crs:EPSG:6.6:32614, true",
    "EPSG:4326, urn:ogc:def:crs:OGC:1.3:CRS84, true",
    "'', EPSG:4326, true",
    "EPSG:32614, EPSG:32615, false",
    "EPSG:32614, urn:ogc:def:crs:OGC:1.3:CRS84, false",
    "EPSG:32614, '', false",
    "'', EPSG:32614, false"
  })
  void twoFilesNeedOneSystem(String clients, String sites, boolean same) {
    String flag = "--sites=" + file("sites", collection(sites, point("3,4")));
    String text = collection(clients, point("1,2"));
    if (same) {
      assertThat(read(text, flag).instance().getPoints().getSitesList()).isEqualTo(numbers("3 4"));
    } else {
      assertThat(refusal(text, flag)).contains("one crs");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Polygon      | [[[0,0],[1,0],[2,0],[6,0],[0,3],[0,0]]] | 2 | 1
          Polygon      | [[[0,0],[4,0],[4,4],[0,4]],[[2,0],[4,0],[4,4],[2,4],[2,0]]] | 1 | 2
          MultiPolygon | [[[[0,0],[3,0],[3,1],[0,1]]],[[[9,0],[9,1],[10,1],[10,0]]]] | 3.5 | 0.5
          MultiPolygon | [[[[177,0],[180,0],[180,1],[177,1]]],[[[-180,0],[-179,0],[-179,1],[-180,1]]]] | 179 | 0.5
          """)
  void polygonsAreTheirCentresOfMass(String type, String rings, double x, double y) {
    List<Double> found =
        points(collection("", "{'type':'" + type + "','coordinates':" + rings + "}"));
    assertThat(found).hasSize(2);
    assertThat(found.get(0)).isCloseTo(x, within(1e-9));
    assertThat(found.get(1)).isCloseTo(y, within(1e-9));
    assertThat(noted()).contains("centroids");
  }

  @Test
  void aGeometryCollectionKeepsItsFeaturesIdAndProperties() {
    Input input =
        read(
            collection("", "{'type':'GeometryCollection','geometries':[" + point("1,2,300") + "]}"),
            "--weight=pop");
    assertThat(coordinates(input)).isEqualTo(numbers("1 2"));
    assertThat(ids(input)).containsExactly("f");
    assertThat(input.instance().getWeightsList()).containsExactly(2.0);
    assertThat(noted()).contains("altitudes are left out");
  }

  @Test
  void aFeatureWithoutAGeometryIsIncomplete() {
    String text = collection("", "null", point("1,2"));
    assertThat(refusal(text)).contains("feature 1", "--skip-incomplete");
    assertThat(points(text, "--skip-incomplete")).isEqualTo(numbers("1 2"));
  }

  @Test
  void tsplibGeoIsDegreesAndMinutesOnTheGlobe() {
    String text =
        "EDGE_WEIGHT_TYPE: GEO~FIXED_EDGES_SECTION~1 2~-1~NODE_COORD_SECTION~1 10.30 -0.45~2 11 0";
    assertThat(points(text, GLOBE))
        .usingElementComparator((a, b) -> Math.abs(a - b) < 1e-12 ? 0 : Double.compare(a, b))
        .isEqualTo(numbers("10.5 -0.75 11 0"));
    assertThat(points(text)).isEqualTo(numbers("10.3 -0.45 11 0"));
  }
}

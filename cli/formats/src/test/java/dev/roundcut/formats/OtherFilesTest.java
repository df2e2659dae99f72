package dev.roundcut.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.formats.input.Input;
import dev.roundcut.v1.Center;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of --sites and --start. */
final class OtherFilesTest extends Reading {
  private static final String CLIENTS = "name,x,y\nA,0,10\nB,4,30\n";
  private static final String MATRIX = ",a,b b,c\na,0,3,5\nb b,3,0,4\nc,5,4,0\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.500000000000000000e+00 2.000000000000000000e+01\n3.25e+00 4.0e+01\n",
        "# x,y\n1.5,20\n3.25,40\n",
        ",0,1\n0,1.5,20.0\n1,3.25,40.0\n",
        "0,1\n1.5,20.0\n3.25,40.0\n",
        ",x,y\n0,1.5,20.0\n1,3.25,40.0\n",
        "Y;size;X\n20;7;1,5\n40;9;3,25\n",
        "cluster id,a,b\n0,1.5,20\n1,3.25,40\n",
        "[[1.5, 20], [3.25, 40]]",
        "[[ 1.5  20.  ]\n [ 3.25 40.  ]]\n",
        "{\"type\": \"MultiPoint\", \"coordinates\": [[1.5, 20], [\"3.25\", \"40\"]]}",
        "{\"centers\": [{\"coordinates\": [1.5, 20], \"site\": 1}, {\"coordinates\": [3.25, 40]}]}",
        "{\"problem\": {}, \"result\": {\"centers\": [[1.5, 20], [3.25, 40]], \"lowerBound\": 0}}"
      })
  void centresComeInManyForms(String text) {
    List<Center> centers = read(CLIENTS).readCenters(file("start", text));
    assertThat(centers).containsExactly(at("1.5 20"), at("3.25 40"));
  }

  @Test
  void theCentresOfAMapAreToldFromItsClients() {
    String feature =
        """
        {"type": "Feature", "geometry": {"type": "Point", "coordinates": [%s]},
         "properties": {"role": "%s", "center": 0, "weight": 1}}
        """;
    String map =
        "{\"type\": \"FeatureCollection\", \"features\": [%s, %s]}"
            .formatted(feature.formatted("10, 50", "center"), feature.formatted("9, 48", "client"));
    assertThat(read(CLIENTS).readCenters(file("map", map))).containsExactly(at("10 50"));
    assertThat(read("lat,lon\n48,9\n", "--metric=great-circle").readCenters(file("map", map)))
        .containsExactly(at("50 10"));
  }

  @Test
  void labelsAreNotTakenForCentres() {
    Path labels = file("labels", "id,center,distance\n1,0,1.5\n2,1,0.5\n");
    assertThat(refusalOf(() -> read(CLIENTS).readCenters(labels))).contains("--labels", "--json");
  }

  @Test
  void anArrayHoldsCentresOrJustOne() {
    Input input = read(CLIENTS);
    assertThat(input.readCenters(file("a", npy("(2, 2)", 1, 2, 3, 4))))
        .containsExactly(at("1 2"), at("3 4"));
    assertThat(input.readCenters(file("a", npy("(2,)", 1, 2)))).containsExactly(at("1 2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,2,3,4\n", "y,z\n1,2\n", "1,nan\n2,3\n", "[[1]]", "{\"a\": 1}"})
  void centresOfAnotherShapeAreRefused(String text) {
    Input input = read(CLIENTS);
    assertThat(refusalOf(() -> input.readCenters(file("start", text)))).contains("start");
  }

  @Test
  void standardizingAppliesToSitesAndCentresButNotTwiceToAResult() {
    Path sites = file("sites", "site,y,x\nNorth,40,6\nSouth,20,2\n");
    Input input = read(CLIENTS, "--standardize", "--sites=" + sites);
    assertThat(input.instance().getPoints().getSitesList()).isEqualTo(numbers("2 2 0 0"));
    assertThat(input.siteId(1)).isEqualTo("South");
    assertThat(input.locate("problem.instance.points.sites", 1)).endsWith("sites, line 3");
    Center north = at("2 2").toBuilder().setSite(0).build();
    String result = "{\"lowerBound\": 0, \"centers\": [{\"coordinates\": [%s]}]}";
    String proof = "{\"problem\":{\"instance\":{\"points\":{\"coordinates\":[%s]}}},\"result\":%s}";
    for (String start :
        List.of(
            "6,40\n",
            result.formatted("2, 2"),
            proof.formatted("-1, -1, 1, 1", result.formatted("2, 2")),
            proof.formatted("0, 10, 4, 30", result.formatted("6, 40")))) {
      assertThat(input.readCenters(file("start", start))).containsExactly(north);
    }
  }

  @Test
  void sitesOnTheGlobeAreMatchedByRole() {
    Path sites = file("sites", PointFormatsTest.GEOJSON);
    for (String metric : List.of("--metric=great-circle", "")) {
      Input input = read("lat,lng\n1,2\n", metric, "--sites=" + sites);
      assertThat(input.instance().getPoints().getSitesList())
          .isEqualTo(numbers("59.9 10.75 37 -122"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c\nb b\n",
        "c,b b",
        "site\nc\nb b\n",
        "3\n2\n",
        "array([2, 1])",
        "3.0e+00 2.0e+00\n",
        "{\"centers\": [{\"coordinates\": [], \"site\": 2}, {\"site\": 1}]}"
      })
  void theCentresOfAMatrixGoByIdOrRow(String text) {
    assertThat(read(MATRIX).readCenters(file("start", text)))
        .extracting(Center::getSite)
        .containsExactly(2, 1);
  }

  @Test
  void numPyCountsFromZeroAndTextFromOne() {
    Input input = read(MATRIX);
    assertThat(input.readCenters(file("a", npy("(2,)", 0, 2))))
        .extracting(Center::getSite)
        .containsExactly(0, 2);
    assertThat(refusalOf(() -> input.readCenters(file("t", "0\n2\n")))).contains("from 1 to 3");
    assertThat(refusalOf(() -> input.readCenters(file("t", "typo\na\n")))).contains("\"typo\"");
  }

  private static Center at(String coordinates) {
    return Center.newBuilder().addAllCoordinates(numbers(coordinates)).build();
  }
}

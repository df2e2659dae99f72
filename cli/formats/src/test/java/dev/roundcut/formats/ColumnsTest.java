package dev.roundcut.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.formats.input.Input;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Placement;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Which columns become coordinates, weights, ids and parameters, and what is said about it. */
final class ColumnsTest extends Reading {
  private static final String TOWNS =
      "No,Town,Pop,Lon,Lat,Reach\n1,007,50,13.5,52.5,3\n\n2,B,70,-120,48,9\n3,C,0,7,50.25,4\n";

  @Test
  void columnsGoByNameInAnyCaseOrByNumber() {
    Input input =
        options(file("in", TOWNS).toString(), "--columns=LAT,4", "--weight=pop", "--id=town")
            .read(Set.of("reach", "1"), notes::add);
    assertThat(coordinates(input)).isEqualTo(numbers("52.5 13.5 48 -120 50.25 7"));
    assertThat(input.columnNames()).containsExactly("Lat", "Lon");
    assertThat(input.instance().getWeightsList()).isEqualTo(numbers("50 70 0"));
    assertThat(input.instance().getColumnsOrThrow("reach").getValuesList())
        .isEqualTo(numbers("3 9 4"));
    assertThat(input.instance().getColumnsMap()).containsOnlyKeys("reach", "1");
    assertThat(ids(input)).containsExactly("007", "B", "C");
    assertThat(input.locate("problem.instance.weights", 1)).endsWith("in, line 4, column Pop");
    assertThat(input.locate("problem.instance.columns.reach", -1)).endsWith("in, column Reach");
    assertThat(noted()).contains("--metric great-circle");
  }

  @Test
  void withoutColumnsTheNumericOnesAreUsedAndDoubtsAreRaised() {
    assertThat(read(TOWNS).columnNames()).containsExactly("No", "Pop", "Lon", "Lat", "Reach");
    assertThat(noted())
        .contains("left out: Town (text, but for 1 number)", "--id No", "add --weight Pop");
    assertThat(read(TOWNS, "--id=no", "--weight=pop").columnNames())
        .containsExactly("Lon", "Lat", "Reach");
  }

  @Test
  void anUnnamedColumnThatCountsUpIsWarnedOf() {
    assertThat(read("1 0.5\n2 0.25\n3 9\n").columnNames()).containsExactly("x1", "x2");
    assertThat(noted()).contains("column 1 looks like a row number").doesNotContain("column 2");
  }

  @Test
  void aBadCellInAColumnThatIsNotUsedDoesNoHarm() {
    assertThat(points("x;y;z\n1;1.234;5\n2;2.345;n/a\n", "--columns=x")).isEqualTo(numbers("1 2"));
  }

  @Test
  void onTheGlobeTheLatitudeComesFirst() {
    for (String columns : new String[] {"", "--columns=lat,lon", "--columns=lon,lat"}) {
      Input input = read(TOWNS, "--metric=great-circle", columns, "--centers=clients");
      assertThat(coordinates(input)).isEqualTo(numbers("52.5 13.5 48 -120 50.25 7"));
      assertThat(input.instance().getPoints().getMetric()).isEqualTo(Metric.METRIC_GREAT_CIRCLE);
      assertThat(input.instance().getPlacement()).isEqualTo(Placement.PLACEMENT_CLIENTS);
    }
    assertThat(noted()).doesNotContain("hint");
  }

  @Test
  void aHeaderThatIsTheWrongWayRoundCanBeOverruled() {
    assertThat(points("lat,lon\n139,35\n", "--metric=great-circle", "--columns=lon,lat"))
        .isEqualTo(numbers("35 139"));
  }

  @Test
  void standardizingGivesUnitDeviationAndCanBeUndone() {
    Input input = read("x,y,c\n10,1e-200,7\n30,5e-200,7\n", "--standardize");
    assertThat(coordinates(input)).isEqualTo(numbers("-1 -1 0 1 1 0"));
    assertThat(input.original(new double[] {2, 0, 0})).containsExactly(40, 3e-200, 7);
  }

  @Test
  void aColumnGoesByItsNameWithoutItsUnit() {
    String table = "Long (deg),Lat (deg)\n9,48\n";
    assertThat(points(table, "--columns=lat,long")).isEqualTo(numbers("48 9"));
    assertThat(points(table, "--metric=great-circle")).isEqualTo(numbers("48 9"));
  }

  @Test
  void aLatitudeChosenByPositionAloneIsPointedOut() {
    assertThat(points("a,b\n9,48\n", "--metric=great-circle")).isEqualTo(numbers("9 48"));
    assertThat(noted()).contains("column a is taken as the latitude", "--columns b,a");
  }

  @Test
  void oneLineSaysWhatWasReadAndEveryOtherColumnIsNamed() {
    Path sites = file("sites", "name,lat,lon,rent~s,1,2,5");
    Input input =
        read(TOWNS, "--columns=lat,lon --weight=pop --metric=great-circle --sites=" + sites);
    assertThat(input.description())
        .isEqualTo(
            "Read 3 clients and 1 site: latitude and longitude in Lat, Lon; great-circle distance"
                + " in km; weights in Pop.");
    assertThat(noted())
        .contains(
            "left out: No, Town (text, but for 1 number), Reach", "sites: columns left out: rent");
  }

  @Test
  void incompleteRowsAreLeftOutOnRequestAndTheOthersKeepTheirNumbers() {
    String text = "n,x,y,w~lost,,,1~a,0,0,1~b,NA,1,1~c,2,3,~gone~d,4,5,2";
    assertThat(refusal(text.replace("gone~", ""), "--weight=w"))
        .contains("line 2, column x", "--skip-incomplete");
    Input input = read(text, "--weight=w --skip-incomplete");
    assertThat(coordinates(input)).isEqualTo(numbers("0 0 4 5"));
    assertThat(ids(input)).containsExactly("2", "6");
    assertThat(input.locate("problem.instance.weights", 1)).endsWith("line 7, column w");
    assertThat(noted()).contains("4 rows of 6 left out");
    assertThat(refusal("x,y~1,2~3,oops~5,6", "--skip-incomplete")).contains("\"oops\"");
  }

  @Test
  void idsKeepTheirSpellingAtAnyLength() {
    String name = "n".repeat(300);
    assertThat(ids(read("k,x~1.10,1~2.50,NA~" + name + ",3", "--id=k --skip-incomplete")))
        .containsExactly("1.10", name);
  }
}

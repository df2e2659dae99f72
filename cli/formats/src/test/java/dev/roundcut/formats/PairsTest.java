package dev.roundcut.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.formats.input.Input;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists of pairs as routing tools write them. A ~ stands for a line end. */
final class PairsTest extends Reading {
  private static final List<Double> COSTS = numbers("1 9 20 2 8 21 30 7 3 31 6 4");

  /** Four clients and three sites. C is the client, S the site, D the distance, N the row. */
  private static String table(String header, String row) {
    StringBuilder text = new StringBuilder(header.isEmpty() ? "" : header + "~");
    for (int at = 0; at < COSTS.size(); at++) {
      text.append(
              row.replace("C", "" + (at / 3 + 1))
                  .replace("S", "" + (at % 3 + 1))
                  .replace("D", "" + COSTS.get(at).intValue())
                  .replace("N", "" + at))
          .append('~');
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          InputID,TargetID,Distance | C,S,D
          origin_id,destination_id,entry_cost,network_cost,exit_cost,total_cost | C,S,0.5,D.5,0.5,D
          ObjectID,Name,OriginID,DestinationID,DestinationRank,Total_Minutes,Shape_Length | N,C - S,C,S,S,D,D.5
          OBJECTID,IN_FID,NEAR_FID,NEAR_DIST,NEAR_RANK | N,C,S,D,S
          start_vid,end_vid,agg_cost | C,S,D
          ,from_id,to_id,travel_time | N,C,S,D.0
          from,to,km | hC,sS,D
          distance,name,DestinationName,demand | D,sS,06.0C,C0
          facility,customer,cost | sS,cC,D
          origin,destination,origin_lat,origin_lon,km | C,S,C.5,C.25,D
          home,shop,minutes | hC,S,D
          distance,name,destinationname,demand | D,sS,06.0C,C0
          cell,hub_id,minutes | 61770016995829350C,61770016995829360S,D
          from_id,to_id,0 | C,S,D
          from_id,to_id,0 | hC,sS,D
          '' | hC sS D
          """)
  void eachToolsLayoutIsFoundWithoutAFlag(String header, String row) {
    for (String flag : List.of("", "--format=pairs", "--format=matrix")) {
      Input input = read(table(header, row), flag);
      assertThat(distances(input)).isEqualTo(COSTS);
      assertThat(input.description()).startsWith("Read 4 clients and 3 sites: pairs");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | C,S,D | --format pairs
          Kunde;Lager;Zeit | kC;lS;D | --format pairs
          origin,destination,miles,minutes | C,S,D,D0 | --columns origin,destination,miles
          distance,name,DestinationName | D,sS,10C | --columns DestinationName,name,distance
          """)
  void aDoubtNamesTheFlagThatSettlesIt(String header, String row, String flag) {
    assertThat(refusal(table(header, row))).contains(flag);
    assertThat(distances(read(table(header, row), flag))).isEqualTo(COSTS);
  }

  @Test
  void aWeightRepeatsWithItsClient() {
    String text = table("distance,name,DestinationName,demand,note", "D,sS,6.C0,C0,x");
    Input input = read(text, "--weight=demand");
    assertThat(input.instance().getWeightsList()).isEqualTo(numbers("10 20 30 40"));
    assertThat(ids(input)).containsExactly("6.10", "6.20", "6.30", "6.40");
    assertThat(noted()).contains("left out: note (text)");
    assertThat(
            refusal(text, "--format=pairs --columns=name,DestinationName,distance --weight=demand"))
        .contains("line 5, column demand", "client \"s1\" has \"20\" here and \"10\" above");
  }

  @Test
  void theWholeFileDecidesAndNotItsFirstRows() {
    StringBuilder text = new StringBuilder();
    IntStream.range(0, 600)
        .forEach(i -> text.append("c" + i % 300 + "," + i / 300 + "," + i + "~"));
    Input input = read("who,where,minutes~" + text);
    assertThat(input.rows()).isEqualTo(300);
    assertThat(distances(input)).startsWith(0.0, 300.0, 1.0, 301.0);
    assertThat(refusal(text.toString(), "--format=matrix")).contains("--format pairs");
  }

  @Test
  void pairsThatLackOnlyThemselvesAreAtZero() {
    String text = "start_vid,end_vid,agg_cost~5,6,1~5,10,9~6,5,1~6,10,5~10,5,2~10,6,1";
    assertThat(distances(read(text))).isEqualTo(numbers("0 1 9 1 0 5 2 1 0"));
    assertThat(refusal(text.replace("start_vid,end_vid", "from,to")))
        .contains("--format pairs", "--format edges");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          InputID,TargetID,Distance~1,2,1~1,3,2~2,1,1~3,4,1 | '' | --format edges if the rows are roads
          from,to,km~a,b,3~a,c,5~b,c,4         | --format=matrix | --format edges if the rows are roads
          from,to,km~a,s,1~a,t,2~b,s,2~b,t,3   | --metric=manhattan | --format points
          from,to,km~a,s,1~a,t,2~b,s,2~b,t,3   | --format=pairs --directed | --directed is for edge lists
          a,b,c,d~1,2,3,4                      | --format=pairs | --columns CLIENT,SITE,DISTANCE
          """)
  void pairsAreNeverSolvedAsSomethingElse(String text, String flags, String expected) {
    assertThat(refusal(text, flags)).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y,z | C,S,D
          u,v,w | C.5,S.5,D
          store,day,x,y | sC,S,D,N
          customer,depot,lat,lon | cN,dS,D,N
          name,city,lat,lon,distance | nN,nS,D,N,D
          """)
  void pointsOnAGridOrInGroupsStayPoints(String header, String row) {
    assertThat(read(table(header, row)).instance().getPoints().getCoordinatesCount())
        .isGreaterThanOrEqualTo(24);
  }

  @Test
  void theFormatsFlagIsObeyed() {
    String text = table("origin,destination,cost", "hC,sS,D");
    assertThat(points(text, "--format=points")).isEqualTo(COSTS);
    assertThat(read(text, "--format=edges").description())
        .startsWith("Read 7 clients: shortest paths");
  }

  @Test
  void idsWithAPointUnderAnyNameAreNoCoordinates() {
    String text = table("block,shop,minutes", "6.0C,sS,D");
    assertThat(refusal(text)).contains("--format pairs");
    assertThat(distances(read(text, "--format=pairs"))).isEqualTo(COSTS);
  }

  @Test
  void aMapOfPairsIsReadByItsProperties() {
    String points = layer("{'type':'MultiPoint','coordinates':[[1,2],[3,4]]}");
    assertThat(distances(read(points))).isEqualTo(COSTS);
    assertThat(read(points, "--format=geojson").rows()).isEqualTo(2 * COSTS.size());
    String lines = layer("{'type':'LineString','coordinates':[[1,2],[3,4]]}");
    assertThat(refusal(lines)).contains("--format pairs");
    assertThat(distances(read(lines, "--format=pairs"))).isEqualTo(COSTS);
    assertThat(noted()).contains("geometries are left out");
  }

  private static String layer(String geometry) {
    String feature =
        "{'type':'Feature','geometry':%s,'properties':{'InputID':%s,'TargetID':%s,'Distance':%s}}";
    List<String> features =
        IntStream.range(0, COSTS.size())
            .mapToObj(at -> feature.formatted(geometry, at / 3, at % 3, COSTS.get(at)))
            .toList();
    return ("{'type':'FeatureCollection','features':" + features + "}").replace('\'', '"');
  }
}

package dev.roundcut.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.formats.input.Input;
import dev.roundcut.formats.input.NamedRows;
import dev.roundcut.formats.text.AxisNames;
import dev.roundcut.v1.Constraints;
import dev.roundcut.v1.Placement;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are joined to distances by id. A ~ stands for a line end. */
final class JoinTest extends Reading {
  private static final String PAIRS = "client,site,km~a,s,1~a,t,2~a,u,3~b,s,4~b,t,5~b,u,6";
  private static final String NEARBY = "client,site,km~a,s,1~a,t,2~b,t,5~b,u,6";
  private static final String MATRIX = "client,s,t,u~a,1,2,3~b,4,5,6";
  private static final String ROADS = "from,to,km~1,2,1~2,3,2~3,4,4~4,5,8";

  private String table(String flag, String text) {
    return "--%s=%s".formatted(flag, file(flag, text));
  }

  private static List<String> names(NamedRows rows) {
    return IntStream.range(0, rows.size()).mapToObj(rows::id).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {PAIRS, MATRIX})
  void theTablesGiveTheOrderAndTheColumns(String text) {
    Input input =
        read(
            text,
            table("clients", "w,name,limit,lat,lon~7,b,,50,8~9,a,3,51,9"),
            table("sites", "rent,label~10,u~20,s"),
            table("existing", "t"),
            "--weight=w --max-distance=limit --site-cost=rent");
    Constraints rules = input.instance().getConstraints();
    assertThat(ids(input)).containsExactly("b", "a");
    assertThat(names(input.sites())).containsExactly("u", "s", "t");
    assertThat(input.instance().getMatrix().getValuesList()).isEqualTo(numbers("6 4 5 3 1 2"));
    assertThat(input.instance().getWeightsList()).isEqualTo(numbers("7 9"));
    assertThat(rules.getMaxDistancesList()).isEqualTo(numbers("inf 3"));
    assertThat(rules.getSiteCostsList()).isEqualTo(numbers("10 20 0"));
    assertThat(rules.getExistingSitesList()).containsExactly(2);
    assertThat(input.positionNames()).containsExactly("lon", "lat");
    assertThat(input.axes()).contains(new AxisNames(1, 0, true));
    assertThat(input.clients().position(1).orElseThrow()).containsExactly(9, 51);
    assertThat(input.sites().hasPositions()).isFalse();
    assertThat(input.description())
        .startsWith("Read 2 clients, 3 sites and 1 existing centre: ")
        .contains("by column name", "weights in w", "distances in limit", "site costs in rent");
    assertThat(input.locate("problem.instance.constraints.site_costs", 1))
        .endsWith("sites, line 3, column rent");
    assertThat(input.locate("problem.instance.constraints.site_costs", -1))
        .isEqualTo("--site-cost");
    assertThat(input.locate("problem.instance.constraints.existing_sites", 0))
        .endsWith("existing, line 1");
    assertThat(input.locate("problem.instance.weights", 0)).endsWith("clients, line 2, column w");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2~5~3                    | 2 5 3
          2~4~5                    | 2 4 5
          1~2~3                    | 1 2 3
          5                        | 5
          node~"4"~"1"             | 4 1
          id,node_id~1,5~2,4       | 5 4
          id,beds~5,100~4,200      | 5 4
          ,stop~0,5.0~1,4.0~2,3.0  | 5.0 4.0 3.0
          A,5~B,3                  | 5 3
          id,beds~1,5~4,6~Total,11 | 1 4
          [{"node":2},{"node":1}]  | 2 1
          """)
  void numericIdsAreNeverTakenForASizeATotalOrAHeader(String sites, String expected) {
    Input input = read(ROADS, table("sites", sites));
    assertThat(names(input.sites())).containsExactly(expected.split(" ", -1));
    assertThat(input.instance().getGraph().getSiteNodesList())
        .isEqualTo(numbers(expected).stream().map(id -> id.intValue() - 1).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Depot 2~Ayr, North",
        "depot~Depot 2~\"Ayr, North\"",
        "Lager~Depot 2~Ayr, North",
        "Depot 2;old~Ayr, North;new"
      })
  void idsMayHoldBlanksAndCommas(String existing) {
    Input input =
        read(
            "client;site;km~a;Ayr, North;1~a;Depot 2;2~a;x;3",
            "--format=pairs",
            table("existing", existing));
    assertThat(input.instance().getConstraints().getExistingSitesList()).containsExactly(1, 0);
  }

  @Test
  void anIdOnOneSideOnlyIsNamed() {
    Input input = read(NEARBY, table("clients", "id~far~a"), table("sites", "id~s~remote~t"));
    assertThat(distances(input)).isEqualTo(numbers("inf inf inf 1 inf 2"));
    assertThat(noted())
        .contains(
            "line 2, so no site can serve them: far", "line 3, so they serve no client: remote")
        .contains("1 client: b", "1 site: u");
  }

  @Test
  void withoutSitesCentresOpenAtTheListedClients() {
    String clients = table("clients", "node,rent~5,3~1,4");
    Input input = read(ROADS, clients, "--site-cost=rent");
    assertThat(input.listsSites()).isFalse();
    assertThat(distances(input)).isEqualTo(numbers("0 15 15 0"));
    input = read(ROADS, clients, "--site-cost=rent --centers=clients", table("existing", "3~1"));
    assertThat(distances(input)).isEqualTo(numbers("0 15 12 15 0 3"));
    assertThat(input.instance().getConstraints().getExistingSitesList()).containsExactly(2, 1);
    assertThat(input.instance().getConstraints().getSiteCostsList()).isEqualTo(numbers("3 4 0"));
    assertThat(input.instance().getPlacement()).isEqualTo(Placement.PLACEMENT_UNSPECIFIED);
    assertThat(refusal(ROADS, clients, "--centers=anywhere", table("existing", "3")))
        .contains("existing, line 1", "must be a client");
  }

  @Test
  void rowsWithoutLabelsGoByTheirNumbers() {
    String times = "{\"durations\":[[1,2],[3,4],[5,6]]}";
    assertThat(distances(read(times, table("clients", "row,w~3,1~1,1"), "--weight=w")))
        .isEqualTo(numbers("5 6 1 2"));
    assertThat(refusal(times, table("clients", "name,w~a,1~b,1~c,1"), "--weight=w"))
        .contains("\"a\" is not in");
    assertThat(noted()).contains("their ids are their numbers, from 1");
  }

  @Test
  void theIdOfTheClientsAlsoNamesTheLabelsOfAMatrix() {
    Input input =
        read("s,Kunde,t~1,2,3~4,1,6", "--format=matrix --id=Kunde", table("clients", "Kunde~1~2"));
    assertThat(distances(input)).isEqualTo(numbers("4 6 1 3"));
  }

  @Test
  void aClientWithoutAWeightCanBeLeftOut() {
    Input input = read(PAIRS, table("clients", "id,w~a,~b,2"), "--weight=w --skip-incomplete");
    assertThat(ids(input)).containsExactly("b");
    assertThat(distances(input)).isEqualTo(numbers("4 5 6"));
  }

  @Test
  void aFaultInAPositionStopsNothing() {
    Input input =
        read(
            PAIRS,
            table("clients", "id,lat,lon~a,50,8~b,,"),
            table("sites", "id,x,y~s,500000,5600000~t,510000,5600000"));
    assertThat(input.clients().position(0)).isPresent();
    assertThat(input.clients().position(1)).isEmpty();
    assertThat(input.sites().hasPositions()).isFalse();
    assertThat(noted()).contains("1 row left off the map", "too large for degrees");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PAIRS  | clients  | id~a~b~z         | '' | /clients, line 4, column id: the unknown client "z" is not in /in
          NEARBY | clients  | id~a~B           | '' | it has "b", and ids are compared as text
          NEARBY | clients  | id,no~a,7~b,8    | --id=no | name the column with --id
          PAIRS  | clients  | id~a~b~a         | '' | /clients, line 4: client "a" is listed twice, first at /clients, line 2
          PAIRS  | clients  | id,w~a,1~,2      | '' | line 3, column id: the cell is empty
          PAIRS  | clients  | id,d~a,1~b,-2    | --max-distance=d | line 3, column d: -2 is negative
          PAIRS  | clients  | id~a~b           | --max-distance=9km | a plain number or a column
          PAIRS  | clients  | id~a~b           | --max-distance=-1 | --max-distance: -1 is negative
          PAIRS  | clients  | id,c~a,1~b,2     | --site-cost=c | add --sites FILE
          PAIRS  | clients  | id~a~b           | --site-id=id | --site-id names a column of --sites
          PAIRS  | sites    | id~s~t~s         | '' | /sites, line 4: site "s" is listed twice
          PAIRS  | sites    | id,c~s,1~t,-5    | --site-cost=c | /sites, line 3, column c: -5 is negative; give a cost
          PAIRS  | sites    | id,c~s,1~t,      | --site-cost=c | /sites, line 3, column c: the cell is empty
          PAIRS  | sites    | p,q~x,y~z,w      | '' | no column holds the ids of /in, which are such as "s"
          MATRIX | sites    | id~s~v           | --format=matrix | /sites, line 3, column id: the unknown site "v"
          PAIRS  | existing | id~s~v           | '' | /existing, line 3, column id: the unknown site "v"
          PAIRS  | existing | s~t~s            | '' | /existing, line 3: site "s" is listed twice
          PAIRS  | existing | s,t              | '' | one to a line
          ROADS  | sites    | id~1~002         | '' | it has "2"
          ROADS  | sites    | p,q~1,2~3,4~5,1  | '' | may be in any of the columns p, q; name the column with --site-id
          ROADS  | clients  | id~1~9           | '' | the unknown client "9"
          x,y~1,2~3,4 | clients | id~1         | '' | --clients is for distances
          client,s,t~a,1,2~a,3,4 | clients | id~a | --format=matrix | /in, line 3: client "a" is listed twice
          """)
  void aFaultIsNamed(String input, String flag, String table, String flags, String expected) {
    String text =
        Map.of("PAIRS", PAIRS, "NEARBY", NEARBY, "MATRIX", MATRIX, "ROADS", ROADS)
            .getOrDefault(input, input);
    assertThat(refusal(text, table(flag, table), flags)).contains(expected);
  }
}

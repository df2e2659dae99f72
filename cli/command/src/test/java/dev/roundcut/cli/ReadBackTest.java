package dev.roundcut.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.util.JsonFormat;
import dev.roundcut.v1.Proof;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Roundcut writes, it reads back; and a proof can be held against its input. */
class ReadBackTest {
  private static final String SOLVE = "--objective k-median -k 2 ";
  private static final String UTM =
      """
      {"type": "MultiPoint", "crs": {"type": "name", "properties": {"name": "EPSG:27700"}},
       "coordinates": [[530000, 180000], [530300, 180400], [539000, 170000], [539001, 170000]]}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y,x              | ''
          weight,distance  | ''
          lat,lon          | ''
          store_long,b_lat | --standardize
          a,b              | --standardize --centers clients
          lat,lon          | --metric great-circle
          lat,lon          | --metric great-circle --centers clients
          """)
  void everyOutputIsAStartOfTheSameCost(String header, String flags) throws IOException {
    requireSameCost(header + "\n10,200\n12,203\n11,207\n50,20\n55,21\n", flags);
  }

  @Test
  void aProjectedMapKeepsItsSystemAndItsCoordinates() throws IOException {
    requireSameCost(UTM, "");
    assertThat(Files.readString(folder.resolve("map")))
        .contains("\"name\":\"EPSG:27700\"", "[530000.0,180000.0]");
  }

  @Test
  void aMapIsAnInputOfItsClients() throws IOException {
    Run.solve(folder, Run.PAIRS, "--objective k-means -k 2 --geojson @map").ending(0);
    Run run = Run.in(folder, "audit @map --weight weight --objective k-means --start @map --json");
    assertThat(run.ending(0).result().getCost()).isEqualTo(10);
  }

  @Test
  void theSummaryAndTheReportSayWhatWasRead() throws IOException {
    String line = "Read 4 clients: coordinates in x, y; Euclidean distance.";
    for (String k : List.of("2", "1..2")) {
      Run run = Run.solve(folder, Run.PAIRS, "--objective k-means --report @page -k " + k);
      assertThat(run.ending(0).out()).startsWith(line);
      assertThat(Files.readString(folder.resolve("page"))).contains(line);
    }
    assertThat(Run.solve(folder, Run.PAIRS, SOLVE + "--json").err()).contains(line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y,w~0,0,1~2,0,1~9,0,5 | --weight w | 0 | which are those of
          y;w;x~0;1;0~0;1;2~0;5;9 | --weight w --columns x,y | 0 | Proof accepted
          x,y,w~0,0,1~2,1,1~9,0,5 | --weight w | 1 | line 3: coordinate y is 1 in the file, and 0 in the proof
          x,y,w~0,0,1~2,0,1~9,0,6 | --weight w | 1 | line 4, column w: the --weight is 6
          x,y~0,0~2,0~9,0         | ''         | 1 | the --weight is 1 in the file, and 5 in the proof
          x,y,w~0,0,1~2,0,1       | --weight w | 1 | clients is 3 in the proof, and 2 in the file
          x,y,w~0,0,1~2,0,1~9,0,5 | ''         | 1 | check --columns
          x,y,w~0,0,1~2,0,1~9,0,5 | --weight w --metric manhattan | 1 | check --metric
          x,y,w~0,0,1~2,0,1~9,0,5 | --weight w --centers clients | 1 | check --centers
          0,2,9~2,0,7~9,7,0       | ''         | 1 | coordinates in the proof, and distances in the file
          x,y~0,0~oops,0~9,0      | ''         | 2 | line 3
          """)
  void verifySaysWhereAFileDiffersFromTheProof(String file, String flags, int status, String said)
      throws IOException {
    Run.solve(folder, "x,y,w\n0,0,1\n2,0,1\n9,0,5\n", SOLVE + "--weight w --proof @proof")
        .ending(0);
    Files.writeString(folder.resolve("other"), file.replace('~', '\n'));
    Run run = Run.in(folder, "verify @proof --input @other " + flags).ending(status);
    assertThat(run.out() + run.err()).contains(said);
  }

  @Test
  void verifyNamesThePairAndTheParameterThatDiffer() throws IOException {
    String pairs = "client,site,km,reach\na,s,1,9\na,t,2,9\nb,s,3,8\nb,t,4,8\n";
    Run.solve(folder, pairs, "--objective fair-k-median -k 1 --param radius=reach --proof @proof")
        .ending(0);
    Run.in(folder, "verify @proof --input @points.csv").ending(0);
    Files.writeString(folder.resolve("other"), pairs.replace("b,s,3", "b,s,5"));
    Run run = Run.in(folder, "verify @proof --input @other --json").ending(1);
    assertThat(run.err()).contains("from \"b\" to \"s\" is 5 in the file, and 3 in the proof");
    assertThat(run.out()).contains("\"valid\":false");
    Files.writeString(folder.resolve("other"), pairs.replace(",8", ",7"));
    assertThat(Run.in(folder, "verify @proof --input @other").ending(1).err())
        .contains("column reach");
    assertThat(Run.in(folder, "verify @proof --weight w").ending(2).err()).contains("--input");
  }

  @Test
  void aProofOfAnUnknownObjectivePointsToPlugins() throws IOException {
    Run.solve(folder, Run.PAIRS, SOLVE + "--proof @proof").ending(0);
    Path proof = folder.resolve("proof");
    Files.writeString(proof, Files.readString(proof).replace("k-median", "k-other"));
    assertThat(Run.in(folder, "verify @proof").ending(2).err()).contains("k-other", "--plugins");
  }

  private void requireSameCost(String table, String flags) throws IOException {
    Run solved =
        Run.solve(folder, table, SOLVE + flags + " --json --proof @proof --geojson @map").ending(0);
    Files.writeString(folder.resolve("result"), solved.out());
    JsonFormat.Printer snakeCase = JsonFormat.printer().preservingProtoFieldNames();
    Files.writeString(folder.resolve("snake-result"), snakeCase.print(solved.result()));
    Files.writeString(
        folder.resolve("snake-proof"),
        snakeCase.print(Run.parse(Files.readString(folder.resolve("proof")), Proof.newBuilder())));
    double cost = solved.result().getCost();
    for (String start : List.of("map", "result", "proof", "snake-result", "snake-proof")) {
      Run audit =
          Run.in(
              folder, "audit @points.csv --json --gap 0.9 --start @" + start + " " + SOLVE + flags);
      assertThat(audit.ending(0).result().getCost()).as(start).isCloseTo(cost, within(1e-9 * cost));
    }
  }
}

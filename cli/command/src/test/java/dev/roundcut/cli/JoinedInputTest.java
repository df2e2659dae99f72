package dev.roundcut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Distances with tables and rules: solved, read back and verified. A ~ stands for a line end. */
final class JoinedInputTest {
  private static final Map<String, String> FILES =
      Map.of(
          "pairs", "client,site,km~1,2,1~1,3,3~4,3,4~4,5,8~4,2,6",
          "roads", "from,to,km~1,2,1~2,3,2~3,4,4~4,5,8",
          "clients", "id,w,limit,lat,lon~4,2,9,50,8~1,1,,51,9",
          "sites", "id,rent,lat,lon~3,1,50,9~2,7,51,8",
          "open", "5");
  private static final String TABLES = " --clients @clients --weight w --sites @sites";
  private static final String RULES = " --existing @open --site-cost rent --max-distance limit";

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      write(file.getKey(), file.getValue());
    }
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  private Run solve(String input, String flags) {
    return Run.in(folder, "solve @" + input + " --objective k-median --json" + flags);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pairs | pairs   | 1,3,3   | 1,3,2   | from "1" to "3" is 2 in the file, and 3 in the proof
          pairs | pairs   | ~4,2,6  | ''      | from "4" to "2" is missing in the file, and 6 in the proof
          roads | roads   | 2,3,2   | 3,2,5   | the edge from "2" to "3" is 5 in the file, and 2 in the proof
          roads | roads   | 4,5,8   | 4,5,8~5,6,1 | the number of nodes is 5 in the proof
          roads | clients | ~4,2    | ~3,2    | line 2: the client's node is "3" in the file, and "4" in the proof
          roads | open    | 5       | 1       | the site's node is "1" in the file, and "5" in the proof
          pairs | open    | 5       | 5~2     | check --existing
          pairs | sites   | 2,7     | 2,6     | line 3, column rent: the --site-cost is 6 in the file
          roads | clients | 1,1,,   | 1,1,4,  | line 3, column limit: the --max-distance is 4 in the file, and missing
          """)
  void verifyNamesWhatDiffers(String input, String file, String before, String after, String said)
      throws IOException {
    // Site 3 costs 1, and serves client 1 from 3 and twice client 4 from 4.
    Run solved = solve(input, TABLES + RULES + " -k 1 --proof @proof").ending(0);
    assertThat(solved.result().getCost()).isEqualTo(12);
    String verify = "verify @proof --input @" + input + TABLES + RULES;
    Run.in(folder, verify).ending(0);
    write(file, String.valueOf(FILES.get(file)).replace(before, after));
    assertThat(Run.in(folder, verify).ending(1).err()).contains(said);
  }

  @Test
  void aProofWithTheMatrixOfShortestPathsIsAboutItsGraph() throws IOException {
    write("matrix", "0,0.1,0.3~0.1,0,0.2~0.3,0.2,0");
    solve("matrix", " --format matrix -k 1 --proof @proof").ending(0);
    write("roads", "from,to,km~1,2,0.1~2,3,0.2");
    Run.in(folder, "verify @proof --input @roads").ending(0);
    assertThat(Run.in(folder, "verify @proof --input @roads --directed").ending(1).err())
        .contains("from \"2\" to \"1\" is missing in the file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"map", "result", "proof"})
  void anAnswerGivesTheExistingCentresOfTheNext(String saved) throws IOException {
    Run first = solve("roads", TABLES + " -k 1 --proof @proof --geojson @map").ending(0);
    write("result", first.out());
    Run next = solve("roads", TABLES + " -k 0 --existing @" + saved).ending(0);
    assertThat(next.result().getCost()).isEqualTo(11);
    assertThat(next.result().getCenters(0).getExisting()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"3, 2", "4, 0", "limit, 2"})
  void aRadiusIsANumberOrAColumn(String radius, double uncovered) throws IOException {
    write("clients", "id,w,limit,more~4,2,1,1~1,1,9,1");
    String cover = " --objective max-cover -k 1 --json --param radius=" + radius;
    assertThat(Run.in(folder, "solve @roads" + TABLES + cover).ending(0).result().getCost())
        .isEqualTo(uncovered);
  }

  @Test
  void whatTheServerRefusesIsNamedAsTheUserGaveIt() throws IOException {
    assertThat(
            Run.in(folder, "solve @pairs --objective k-center -k 1" + TABLES + RULES)
                .ending(2)
                .err())
        .contains("--site-cost: k-center");
    write("clients", "id,w,reach~4,2,1~1,1,-1");
    assertThat(
            Run.in(folder, "solve @pairs --objective set-cover --param radius=reach" + TABLES)
                .ending(2)
                .err())
        .contains("clients, line 3, column reach: radius is -1");
  }
}

package dev.roundcut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.v1.ListObjectivesResponse;
import dev.roundcut.v1.Objective;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "solve", "audit", "verify", "objectives", "serve"})
  void helpHasAnExampleAndFitsTheScreen(String command) {
    String help = run(command + " --help").ending(0).out();

    assertThat(help).contains("Example").containsPattern("\\R +.*roundcut " + command);
    assertThat(help.lines()).allMatch(line -> line.length() <= 100);
  }

  @Test
  void helpDescribesTheObjectivesOrTheOneThatIsNamed() {
    assertThat(run("solve --help").out())
        .contains("--start", "--columns", "--gap", "--json", "--report", "--server", "--version")
        .containsPattern("facility-location +--param opening-cost=NUMBER");
    assertThat(run("audit --objective k-center --help").out())
        .contains("The weight that may go unserved.")
        .doesNotContain("opening-cost");
  }

  @Test
  void theCompletionKnowsCommandsFlagsAndValues() {
    assertThat(run("completion").ending(0).out())
        .contains("audit", "--time-limit", "great-circle", "fair-k-median", "ellipsoid");
  }

  @Test
  void theObjectivesAreListed() throws IOException {
    String json = run("objectives --json").ending(0).out();

    assertThat(Run.parse(json, ListObjectivesResponse.newBuilder()).getObjectivesList())
        .map(Objective::getName)
        .containsExactly(
            "facility-location", "fair-k-median", "k-center", "k-means", "k-median", "k-p");
    assertThat(run("objectives").out()).contains("--param outliers=NUMBER  (default 0");
  }

  @Test
  void aMissingOrMistypedCommandEndsWithTwo() {
    assertThat(run("").ending(2).err()).contains("Usage");
    assertThat(run("slove").ending(2).err())
        .contains("unknown command 'slove'; choose one of solve,");
  }

  private static Run run(String command) {
    return Run.in(Path.of("."), command);
  }
}

package dev.roundcut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.v1.ListObjectivesResponse;
import dev.roundcut.v1.Objective;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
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

  /** picocli keeps an option's values under its label, so two that share one complete wrongly. */
  @Test
  void theCompletionKeepsEachFlagsValuesApartAndOffersFiles() {
    String script = run("completion").ending(0).out();
    int start = script.indexOf("function _picocli_roundcut_solve()");
    String solve = script.substring(start, script.indexOf("esac", start));

    assertThat(solve).contains("--time-limit", "great-circle", "fair-k-median", "ellipsoid");
    assertThat(Pattern.compile("local (\\w+_args)=").matcher(solve).results().map(m -> m.group(1)))
        .doesNotHaveDuplicates();
    assertThat(solve)
        .containsPattern("--start'?\\)[^;]*compgen -f")
        .containsPattern("--proof'?\\)[^;]*compgen -f");
  }

  @Test
  void theObjectivesAreListed() throws IOException {
    String json = run("objectives --json").ending(0).out();

    assertThat(Run.parse(json, ListObjectivesResponse.newBuilder()).getObjectivesList())
        .map(Objective::getName)
        .containsExactly(
            "facility-location",
            "fair-k-median",
            "k-center",
            "k-means",
            "k-median",
            "k-p",
            "max-cover",
            "set-cover");
    assertThat(run("objectives").out())
        .contains(
            "--param outliers=NUMBER  (default 0",
            "--param radius=NUMBER|COLUMN",
            "may be 0 with --existing");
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

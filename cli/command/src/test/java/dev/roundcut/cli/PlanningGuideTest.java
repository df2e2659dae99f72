package dev.roundcut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/planning.md on the example, and compares what they print. */
class PlanningGuideTest {
  private static final Path ROOT = Path.of("../..");
  private static final Pattern DEFINITION = Pattern.compile("plan=\"([^\"]+)\"");
  private static final Pattern SESSION =
      Pattern.compile("^\\$ roundcut (.+)\\R((?:(?!\\$ |```).*\\R)*)", Pattern.MULTILINE);
  private static final Pattern FILE = Pattern.compile("\\S+\\.(csv|json|geojson|html)\\b");

  @TempDir Path folder;

  @Test
  void eachCommandPrintsWhatTheGuideShows() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("examples/depots"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName().toString()));
      }
    }
    String guide = Files.readString(ROOT.resolve("docs/planning.md"));
    String plan = DEFINITION.matcher(guide).results().findFirst().orElseThrow().group(1);
    List<MatchResult> sessions = SESSION.matcher(guide).results().toList();

    assertThat(sessions).hasSize(guide.split("\\$ roundcut ", -1).length - 1).isNotEmpty();
    for (MatchResult session : sessions) {
      String command = session.group(1).replace("$plan", plan).replaceAll("\\s+", " ");
      Run run = Run.in(folder, FILE.matcher(command).replaceAll("@$0"));
      String shown = session.group(2);

      run.ending(shown.startsWith("Proved infeasible") ? 3 : 0);
      assertThat(comparable(run.out()))
          .as(command)
          .contains(shown.lines().map(PlanningGuideTest::comparable).toList());
    }
  }

  /** The times vary, and the order of the new centres may. */
  private static String comparable(String text) {
    return text.replaceAll("[.\\d]+ s\\b", "TIME")
        .replaceAll("(?m)^ +\\d+ +(?=.* new )", "")
        .replaceAll("\\s+", " ")
        .strip();
  }
}

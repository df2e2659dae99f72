package dev.roundcut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.v1.Termination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the outputs say of plans without a solution. {@link Village} gives most figures. */
class NoSolutionTest {
  private static final String MEDIAN = "--objective k-median ";

  /** Any two clients share a site, and no site serves all three. */
  private static final String TRIANGLE = " a,P,1 b,P,1 b,Q,1 c,Q,1 c,R,1 a,R,1";

  /** With both, half of each site serves everyone, so prices cannot show that 3 are too few. */
  private static final String OTHER_TRIANGLE = " d,S,1 e,S,1 e,T,1 f,T,1 f,U,1 d,U,1";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void clientsThatCannotShareACentreAreNamedWithRemediesThatWork(Village village)
      throws IOException {
    Run run = village.run(folder, "solve", MEDIAN + "-k 1 --max-distance 5 --proof @proof");
    String claim = "Proved infeasible: 1 new centre cannot serve every client within reach.";

    assertThat(run.ending(3).words())
        .contains(claim, "found to work: -k 2.", "with k = 1: --max-distance 13.")
        .containsPattern("No centre can serve more than one of these 2 clients .*: e, [cd]\\.");
    assertThat(Run.in(folder, "verify @proof").ending(0).words())
        .contains("maximum distance 5", claim)
        .doesNotContain("found to work");
    village.run(folder, "solve", MEDIAN + "-k 2 --max-distance 5").ending(0);
    village.run(folder, "solve", MEDIAN + "-k 1 --max-distance 13").ending(0);
  }

  @ParameterizedTest
  @EnumSource
  void clientsThatNoSiteReachesAreNamedWithTheirNearestSite(Village village) throws IOException {
    Run run =
        village.run(
            folder,
            "solve",
            "--objective set-cover --param radius=1.5 --labels @labels.csv --geojson @map");

    assertThat(run.ending(3).words())
        .contains("no choice of centres serves every client within reach")
        .contains("No site reaches 3 clients of weight 12: e (the nearest is 2 away), d (")
        .contains("found to work: --param radius=2.")
        .doesNotContain("-k", "closest miss");
    assertThat(Files.readAllLines(folder.resolve("labels.csv")))
        .containsExactly(
            "id,center,distance,fault",
            "a,,,",
            "b,,,",
            "c,,,unreachable",
            "d,,,unreachable",
            "e,,,unreachable");
    assertThat(folder.resolve("map"))
        .content()
        .contains("\"id\":\"West\",\"existing\":true", "\"id\":\"c\",\"fault\":\"unreachable\"");
  }

  @Test
  void clientsThatTheCentresCannotAllReachAreNamed() throws IOException {
    Run run = solvePairs(TRIANGLE, "-k 1 --json").ending(3);

    assertThat(run.result().getConflictingRowsList()).containsExactly(0, 1, 2);
    assertThat(run.err().replaceAll("\\s+", " "))
        .contains("1 centre cannot reach all of these 3 clients: a, b, c.", "to work: -k 2.")
        .doesNotContain("--max-distance");
  }

  @Test
  void withNeitherSolutionNorProofTheOldProofStays() throws IOException {
    Files.writeString(folder.resolve("proof"), "old");
    Run run =
        solvePairs(TRIANGLE + OTHER_TRIANGLE, "-k 3 --proof @proof --labels @labels --report @r");

    assertThat(run.ending(4).words())
        .contains("No solution was found", "closest miss leaves 1 client out", "to work: -k 4.")
        .doesNotContain("Proved");
    assertThat(run.err()).contains("not written, as nothing is proved; the old file is left");
    assertThat(folder.resolve("proof")).hasContent("old");
    assertThat(folder.resolve("labels")).content().containsOnlyOnce(",missed");
    assertThat(folder.resolve("r")).content().contains("No solution was found");
    assertThat(solvePairs(TRIANGLE + OTHER_TRIANGLE, "-k 3 --json").result().getTermination())
        .isEqualTo(Termination.TERMINATION_NO_SOLUTION_FOUND);
  }

  @Test
  void aKWithoutASolutionIsARowOfTheSweep() throws IOException {
    String both = TRIANGLE + OTHER_TRIANGLE;

    assertThat(solvePairs(both, "-k 2..4 --proof @p{k} --report @r").ending(0).out())
        .containsPattern("\\R +2 +infeasible ")
        .containsPattern("\\R +3 +none found ")
        .containsPattern("\\R +4 +6 ")
        .doesNotContain("stretch");
    assertThat(folder.resolve("p2")).exists();
    assertThat(folder.resolve("p3")).doesNotExist();
    solvePairs(both, "-k 1..2").ending(3);
    solvePairs(both, "-k 2..3 --report @r").ending(4);
  }

  private Run solvePairs(String pairs, String flags) throws IOException {
    Village.write(folder, "pairs.csv", "client,site,cost" + pairs);
    return Run.in(folder, "solve @pairs.csv --format pairs " + MEDIAN + flags);
  }
}

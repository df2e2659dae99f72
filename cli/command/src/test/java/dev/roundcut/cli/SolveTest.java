package dev.roundcut.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.v1.Result;
import dev.roundcut.v1.Termination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveTest {
  @TempDir Path folder;

  @Test
  void theExampleIsSolvedAndItsProofAccepted() {
    Run run =
        Run.in(
            folder,
            "solve ../../examples/towns.csv --columns lat,lon --weight population --id name"
                + " --metric great-circle --objective k-median -k 5 --proof @proof.json");

    assertThat(run.ending(0).out())
        .startsWith("Read 160 clients: latitude and longitude in lat, lon; great-circle")
        .contains(
            "k-median (k = 5) on 160 clients",
            "mean km",
            "Proved: no solution beats this one by more than");
    assertThat(run.err()).isEmpty();
    assertThat(Run.in(folder, "verify @proof.json").ending(0).out()).startsWith("Proof accepted");
  }

  @ParameterizedTest
  @CsvSource({
    "k-means -k 2, 10",
    "k-means -k 2 --centers clients, 20",
    "k-means -k 9, 0",
    "k-median -k 2, 6",
    "k-p -k 2 --param p=3, 18",
    "fair-k-median -k 2, 6",
    "k-center -k 2, 2",
    "k-center -k 2 --param outliers=1, 1",
    "facility-location --param opening-cost=3, 11"
  })
  void everyObjectiveReachesItsKnownOptimum(String problem, double optimum) throws IOException {
    String flags = "--json --gap 0.1% --proof @proof.json --objective " + problem;
    Result result = Run.solve(folder, Run.PAIRS, flags).ending(0).result();

    assertThat(result.getCost()).isCloseTo(optimum, within(1e-3 * optimum));
    assertThat(result.getLowerBound()).isBetween(0.9 * optimum, optimum);
    assertThat(result.hasCertificate()).isFalse();
    Run.in(folder, "verify @proof.json").ending(0);
  }

  @Test
  void theSummaryShowsEachCentreWithItsSize() throws IOException {
    Run run = Run.solve(folder, Run.PAIRS, "--objective k-means -k 2").ending(0);

    assertThat(run.out())
        .containsPattern("\\d +1\\.000 +0 +2 +1\\.000 +1\\.000\\R")
        .containsPattern("\\d +12\\.000 +0 +2 +2\\.000 +2\\.000\\R")
        .containsPattern("Cost +10\\R");
    assertThat(run.err()).contains("left out: name");
  }

  @Test
  void infeasibleRadiiEndWithThreeAndNameTheClients() throws IOException {
    Run run =
        Run.solve(
            folder,
            "name,x,reach\nWest,0,1\nEast,100,1\n",
            "--id name --objective fair-k-median -k 1 --param radius=reach --proof @proof.json"
                + " --labels @labels.csv --report @report.html");

    assertThat(run.ending(3).out()).contains("Proved infeasible", "West, East");
    assertThat(folder.resolve("labels.csv")).hasContent("id,center,distance\nWest,,\nEast,,");
    assertThat(folder.resolve("report.html")).content().contains("<h1>Proved infeasible");
    assertThat(Run.in(folder, "verify @proof.json").ending(0).out()).contains("Proved infeasible");
  }

  @Test
  void anAuditKeepsTheCentresAndSaysThatBetterOnesExist() throws IOException {
    Files.writeString(folder.resolve("points.csv"), Run.PAIRS);
    Files.writeString(folder.resolve("centres.csv"), "x,y\n0,0\n10,0\n");
    String audit = "audit @points.csv --start @centres.csv --objective k-means";
    Result result = Run.in(folder, audit + " --json --proof @proof.json").ending(0).result();

    assertThat(result.getCentersList()).map(c -> c.getCoordinates(0)).containsExactly(0.0, 10.0);
    assertThat(result.getCost()).isEqualTo(20);
    assertThat(result.getLowerBound()).isBetween(9.5, 10.0);
    assertThat(Run.in(folder, audit).out()).contains("the given centres", "Better centres exist");
    assertThat(Run.in(folder, audit + " -k 1").ending(2).err()).contains("--start");
    Run.in(folder, "verify @proof.json").ending(0);
  }

  @Test
  void aWarmStartIsTheAnswerWhenThereIsNoWorkToSpend() throws IOException {
    String flags = "--objective k-means -k 2 --json";
    Files.writeString(folder.resolve("first.json"), Run.solve(folder, Run.PAIRS, flags).out());
    Result result =
        Run.solve(folder, Run.PAIRS, flags + " --start @first.json --work-limit 1").result();

    assertThat(result.getTermination()).isEqualTo(Termination.TERMINATION_WORK_LIMIT);
    assertThat(result.getCost()).isCloseTo(10, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -k 2 | --objective is missing
          --objective kmeans -k 2 | choose one of facility-location,
          --objective k-means | -k:
          --objective k-means -k 0 | at least 1
          --objective k-means -k 5..2 | smaller number first
          --objective k-means -k 2 --param k=3 | given twice
          --objective k-means -k 2 --param q=3 | --param q: unknown parameter
          --objective k-p -k 2 --param p=0.5 | --param p:
          --objective k-p -k 2 --param p | NAME=VALUE
          --objective k-means -k 2 --gap 2 | --gap:
          --objective k-means -k 2 --time-limit soon | such as 500ms
          --objective k-means -k 2 --threads -1 | --threads:
          --objective k-means -k 2 --work-limit -1 | --work-limit:
          --objective k-means -k 2 --method magic | ellipsoid
          --objective k-means -k 2 --label x | did you mean --labels
          --objective k-means -k 2 --columns x y | unexpected 'y'
          --objective k-means -k 2 --start @absent.csv | absent.csv
          """)
  void aBadFlagEndsWithTwoAndIsNamed(String flags, String words) throws IOException {
    Run run = Run.solve(folder, Run.PAIRS, flags).ending(2);

    assertThat(run.err()).contains(words);
    assertThat(run.out()).isEmpty();
  }
}

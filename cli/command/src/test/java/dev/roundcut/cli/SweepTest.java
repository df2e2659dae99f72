package dev.roundcut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Struct;
import com.google.protobuf.Value;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  @TempDir Path folder;

  @Test
  void theTableHasCostAndSavingForEachK() throws IOException {
    Run run = Run.solve(folder, Run.PAIRS, "--objective k-means -k 1..5 --report @sweep.html");

    assertThat(run.ending(0).out())
        .containsPattern("\\R +1 +131\\b")
        .containsPattern("\\R +2 +10\\b.* 92% to 93%")
        .containsPattern("\\R +3 +2\\b")
        .containsPattern("\\R +5 +0\\b");
    assertThat(folder.resolve("sweep.html")).content().contains("Cost and bound for each k");
  }

  @Test
  void jsonIsOneDocumentAndEachKHasItsProof() throws IOException {
    Run run = Run.solve(folder, Run.PAIRS, "--objective k-median -k 2..3 --json --proof @p{k}");
    List<Value> steps =
        Run.parse(run.ending(0).out(), Struct.newBuilder())
            .getFieldsOrThrow("sweep")
            .getListValue()
            .getValuesList();

    assertThat(steps)
        .map(step -> step.getStructValue().getFieldsOrThrow("k").getNumberValue())
        .containsExactly(2.0, 3.0);
    assertThat(Run.in(folder, "verify @p2").ending(0).out()).contains("(k = 2)", "Cost 6,");
    assertThat(Run.in(folder, "verify @p3").ending(0).out()).contains("(k = 3)", "Cost 2,");
  }

  @Test
  void anInfeasibleKDoesNotEndTheSweep() throws IOException {
    String table = "x,reach\n0,1\n50,1\n100,1\n";
    String flags = "--objective fair-k-median --param radius=reach -k ";

    assertThat(Run.solve(folder, table, flags + "2..3").ending(0).out())
        .containsPattern("2 +infeasible")
        .containsPattern("3 +0\\b");
    Run.solve(folder, table, flags + "1..2").ending(3);
  }

  @Test
  void oneFileCannotHoldEveryK() throws IOException {
    Run run = Run.solve(folder, Run.PAIRS, "--objective k-means -k 2..3 --labels @labels.csv");

    assertThat(run.ending(2).err()).contains("put {k} in the name");
  }
}

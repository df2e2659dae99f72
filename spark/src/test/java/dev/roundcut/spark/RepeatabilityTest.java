package dev.roundcut.spark;

import static dev.roundcut.spark.LocalSpark.SPARK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepeatabilityTest {
  @TempDir Path folder;

  @Test
  void orderPartitionsAndRetriesChangeNoBit() {
    List<double[]> rows = Towns.sorted(4000);
    RoundcutModel calm = estimator("calm").fit(LocalSpark.frame(rows));
    Collections.shuffle(rows, new Random(1));
    RoundcutModel troubled;
    OwnObjectives.Flaky.armed = true;
    try {
      troubled = estimator("troubled").fit(LocalSpark.frame(rows).repartition(5));
    } finally {
      OwnObjectives.Flaky.armed = false;
    }
    assertThat(OwnObjectives.Flaky.FAILURES.get()).isGreaterThan(12);
    assertThat(troubled.clusterCenters()).isEqualTo(calm.clusterCenters());
    assertThat(troubled.cost()).isEqualTo(calm.cost());
    assertThat(troubled.lowerBound()).isEqualTo(calm.lowerBound());
    assertThat(proof("troubled")).hasSize(4).isEqualTo(proof("calm"));
    assertThat(calm.provedGap()).isLessThan(0.04);

    Instance whole =
        Instance.ofPoints(
                rows.stream().map(row -> new double[] {row[0], row[1]}).toArray(double[][]::new))
            .withWeights(rows.stream().mapToDouble(row -> row[2]).toArray());
    Result alone =
        Roundcut.create().solve(Problem.of("k-means", whole).with("k", 4), Options.defaults());
    assertThat(calm.cost()).isBetween(alone.lowerBound(), 1.002 * alone.cost());
    assertThat(calm.lowerBound()).isLessThan(alone.cost());
  }

  @Test
  void duplicatesAndAFarHamletAreSharedAmongTheBlocks() {
    List<double[]> rows = new ArrayList<>(Towns.sorted(2000));
    rows.addAll(Collections.nCopies(3000, new double[] {25, 30, 1, 1}));
    rows.add(new double[] {5000, 5000, 1, 1});
    RoundcutModel model =
        new RoundcutClustering().setK(4).setBlockSize(500).fit(LocalSpark.frame(rows));
    assertThat(model.provedGap()).isLessThan(0.05);
    assertThat(SPARK.sparkContext().getPersistentRDDs().size()).isZero();
  }

  private RoundcutClustering estimator(String proof) {
    return new RoundcutClustering()
        .setObjective("flaky")
        .setK(4)
        .setWeightCol("w")
        .setBlockSize(1000)
        .setProofPath(folder.resolve(proof).toString());
  }

  private List<Row> proof(String name) {
    return SPARK.read().parquet(folder.resolve(name).toString()).sort("block").collectAsList();
  }
}

package dev.roundcut.spark;

import static dev.roundcut.spark.LocalSpark.SPARK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of split, in several blocks, against optima that are found by enumeration. */
class OptimaTest {
  private static final double EXISTING = 9;

  @TempDir Path folder;

  @Test
  void sumOfSquares() {
    LineInstance line = LineInstance.random(1);
    ToDoubleFunction<double[]> cost = centers -> line.sum(centers, (row, r) -> r * r);
    check(line, objective("k-means").setK(2), cost, least(line.means(), cost));
  }

  @Test
  void openingCostIsShared() {
    LineInstance line = LineInstance.random(2);
    check(
        line,
        objective("facility-location", "opening-cost=150"),
        centers -> 150 * centers.length + line.sum(centers, (row, r) -> r),
        line.facilities(150));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.05, 50.05})
  void radiusWithOutliers(double outliers) {
    LineInstance line = LineInstance.random(3);
    ToDoubleFunction<double[]> cost = centers -> line.radius(centers, outliers);
    RoundcutModel model =
        check(
            line,
            objective("k-center", "outliers=" + outliers).setK(2),
            cost,
            least(LineInstance.pairs(), cost));
    assertThat(unserved(model, line))
        .isLessThanOrEqualTo(outliers)
        .isCloseTo(model.measures().getOrDefault("unserved", 0.0), withinPercentage(1e-9));
  }

  @Test
  void radiiAreKeptOverAllRows() {
    LineInstance line = LineInstance.random(4);
    ToDoubleFunction<double[]> kept =
        centers -> line.sum(centers, (row, r) -> r <= 1.25 * row[2] ? r : 1e9);
    RoundcutModel model =
        check(
            line,
            objective("fair-k-median", "radius=c", "radius-scale=1.25").setK(2),
            centers -> line.sum(centers, (row, r) -> r),
            least(quarters(), kept));
    double stretch =
        line.rows().stream()
            .filter(row -> row[1] > 0)
            .mapToDouble(row -> LineInstance.distance(row, centers(model)) / (1.25 * row[2]))
            .max()
            .orElseThrow();
    assertThat(model.measures().get("stretch"))
        .isCloseTo(stretch, withinPercentage(1e-9))
        .isLessThanOrEqualTo(1 + 1e-9);
  }

  @Test
  void aThirdPartysPenalties() {
    LineInstance line = LineInstance.random(5);
    ToDoubleFunction<double[]> cost = centers -> line.sum(centers, (row, r) -> Math.min(r, row[2]));
    RoundcutModel model =
        check(line, objective("fined", "fine=c").setK(2), cost, least(LineInstance.pairs(), cost));
    assertThat(unserved(model, line))
        .isPositive()
        .isCloseTo(model.measures().get("unserved"), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"6", "c"})
  void maximumCoverBesideAnExistingCentre(String radius) {
    LineInstance line = LineInstance.random(6);
    boolean own = radius.equals("c");
    ToDoubleFunction<double[]> cost =
        centers -> line.sum(centers, (row, r) -> r <= (own ? row[2] : 6) * (1 + 1e-12) ? 0 : 1);
    List<double[]> plans = beside(EXISTING, own ? LineInstance.singles() : LineInstance.pairs());
    double all = line.sum(new double[0], (row, r) -> 1);
    double optimum = least(plans, cost);
    // The best cover may be at one point alone, which a summary misses by a client.
    double worst = optimum + 0.03 * (all - optimum);
    RoundcutClustering estimator = existing("max-cover", "radius=" + radius).setK(own ? 1 : 2);
    RoundcutModel model = check(line, estimator, cost, optimum, worst);
    assertThat(unserved(model, line))
        .isCloseTo(model.cost(), withinPercentage(1e-9))
        .isCloseTo(model.measures().get("unserved"), withinPercentage(1e-9))
        .isCloseTo(all - model.measures().get("covered"), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void sumBesideAnExistingCentre(int k) {
    LineInstance line = LineInstance.random(7);
    ToDoubleFunction<double[]> cost = centers -> line.sum(centers, (row, r) -> r);
    List<double[]> plans = beside(EXISTING, k == 0 ? List.of(new double[0]) : LineInstance.pairs());
    RoundcutModel model = check(line, existing("k-median").setK(k), cost, least(plans, cost));
    assertThat(centers(model)).hasSize(1 + k).startsWith(EXISTING);
  }

  @Test
  void radiusBesideAnExistingCentre() {
    LineInstance line = LineInstance.random(8);
    ToDoubleFunction<double[]> cost = centers -> line.radius(centers, 10.05);
    double optimum = least(beside(EXISTING, LineInstance.pairs()), cost);
    check(line, existing("k-center", "outliers=10.05").setK(2), cost, optimum);
  }

  @Test
  void anExistingCentreCostsNothingToOpen() {
    LineInstance line = LineInstance.random(9);
    ToDoubleFunction<double[]> cost =
        centers -> 500 * (centers.length - 1) + line.sum(centers, (row, r) -> r);
    List<double[]> plans = new ArrayList<>(List.of(new double[0]));
    plans.addAll(LineInstance.singles());
    plans.addAll(LineInstance.pairs());
    double optimum = least(beside(EXISTING, plans), cost);
    assertThat(optimum).as("less than three new centres cost").isLessThan(1500);
    check(line, existing("facility-location", "opening-cost=500"), cost, optimum);
  }

  private static RoundcutClustering existing(String name, String... parameters) {
    return objective(name, parameters).setExistingCenters(new double[][] {{EXISTING}});
  }

  private static List<double[]> beside(double existing, List<double[]> plans) {
    return plans.stream()
        .map(plan -> DoubleStream.concat(DoubleStream.of(existing), Arrays.stream(plan)).toArray())
        .toList();
  }

  private RoundcutModel check(
      LineInstance line,
      RoundcutClustering estimator,
      ToDoubleFunction<double[]> cost,
      double optimum) {
    return check(line, estimator, cost, optimum, 1.15 * optimum);
  }

  private RoundcutModel check(
      LineInstance line,
      RoundcutClustering estimator,
      ToDoubleFunction<double[]> cost,
      double optimum,
      double worst) {
    Dataset<Row> data = LocalSpark.frame(line.rows());
    String path = folder.resolve("proof").toString();
    RoundcutModel model = estimator.setProofPath(path).fit(data);
    assertThat(model.cost())
        .isCloseTo(cost.applyAsDouble(centers(model)), withinPercentage(1e-9))
        .isBetween(optimum * (1 - 1e-9), worst);
    assertThat(model.lowerBound()).isBetween(0.5 * optimum, optimum);
    assertThat(model.verify(data, SPARK.read().parquet(path)).reason()).isEmpty();
    return model;
  }

  private static RoundcutClustering objective(String name, String... parameters) {
    return new RoundcutClustering()
        .setObjective(name)
        .setParameters(parameters)
        .setWeightCol("w")
        .setBlockSize(20)
        .setMaxIter(3)
        .setWorkLimit(5_000_000);
  }

  /** The stretched radii end on quarters. */
  private static List<double[]> quarters() {
    return LineInstance.pairs().stream()
        .flatMap(
            pair ->
                IntStream.range(0, 4)
                    .mapToObj(i -> new double[] {pair[0] + (i & 1) / 4.0, pair[1] + (i & 2) / 8.0}))
        .toList();
  }

  private static double unserved(RoundcutModel model, LineInstance line) {
    return model.transform(LocalSpark.frame(line.rows())).collectAsList().stream()
        .filter(row -> row.getInt(3) == -1)
        .mapToDouble(row -> row.getDouble(1))
        .sum();
  }

  private static double least(List<double[]> solutions, ToDoubleFunction<double[]> cost) {
    return solutions.stream().mapToDouble(cost).min().orElseThrow();
  }

  private static double[] centers(RoundcutModel model) {
    return Arrays.stream(model.clusterCenters()).mapToDouble(center -> center.apply(0)).toArray();
  }
}

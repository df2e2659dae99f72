package dev.roundcut.spark.benchmark;

import dev.roundcut.spark.RoundcutClustering;
import dev.roundcut.spark.RoundcutModel;
import dev.roundcut.spark.Verification;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.ml.clustering.KMeans;
import org.apache.spark.ml.functions;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Measures Roundcut beside MLlib's KMeans, in one session. Its arguments are an empty folder and
 * the number of rows. {@code spark/run-benchmark} starts it.
 */
public final class Benchmark {
  private static final int K = 20;
  private static final double GAP = 0.03;
  private static final int TOWNS = 50;

  private record Timed<T>(T value, double seconds) {}

  private final SparkSession spark = SparkSession.builder().appName("benchmark").getOrCreate();
  private final String folder;
  private int proofs;

  private Benchmark(String folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) {
    Benchmark benchmark = new Benchmark(arguments[0]);
    try {
      benchmark.run(Long.parseLong(arguments[1]));
    } finally {
      benchmark.spark.stop();
    }
  }

  private void run(long rows) {
    Dataset<Row> tenth = generate(rows / 10);
    Dataset<Row> all = generate(rows);
    Dataset<Row> few = generate(rows / 50);
    mllib("warm-up", few);
    roundcut("warm-up", few);
    mllib("a tenth", tenth);
    Timed<RoundcutModel> small = roundcut("a tenth", tenth);
    killDuring(tenth, small);
    roundcut("warm-up of the new executor", few);
    mllib("all rows", all);
    RoundcutModel model = roundcut("all rows", all).value();
    Dataset<Row> proof = spark.read().parquet(folder + "/proof" + proofs);
    Verification verdict = timed("verify, all rows", () -> model.verify(all, proof)).value();
    System.out.println("  " + verdict);
    if (!verdict.valid()) {
      throw new IllegalStateException(verdict.reason());
    }
  }

  /** Fits again, and kills an executor once half the time of the calm run has passed. */
  private void killDuring(Dataset<Row> data, Timed<RoundcutModel> calm) {
    CompletableFuture<Void> killing =
        CompletableFuture.runAsync(
            Benchmark::killAnExecutor,
            CompletableFuture.delayedExecutor(
                (long) (500 * calm.seconds()), TimeUnit.MILLISECONDS));
    RoundcutModel troubled = roundcut("an executor killed", data).value();
    boolean same =
        Arrays.equals(troubled.clusterCenters(), calm.value().clusterCenters())
            && troubled.cost() == calm.value().cost()
            && troubled.lowerBound() == calm.value().lowerBound();
    System.out.println("  the same centres, cost and bound: " + same);
    if (!same || !killing.isDone() || killing.isCompletedExceptionally()) {
      throw new IllegalStateException("the results differ, or none was killed");
    }
  }

  /** Overlapping round towns of different spreads, one after another: sorted by place. */
  private Dataset<Row> generate(long rows) {
    Random random = new Random(1);
    String[] tables = new String[3];
    for (int i = 0; i < tables.length; i++) {
      double[] values =
          (i < 2 ? random.doubles(TOWNS, 0, 100) : random.doubles(TOWNS, 1, 6)).toArray();
      tables[i] =
          "double(array(%s)[town])".formatted(Arrays.toString(values).replaceAll("[\\[\\]]", ""));
    }
    String path = folder + "/points" + rows;
    spark
        .range(0, rows, 1, 8)
        .selectExpr("int(id * %d div %d) as town".formatted(TOWNS, rows))
        .selectExpr(
            "%s + %s * randn(1) as x".formatted(tables[0], tables[2]),
            "%s + %s * randn(100) as y".formatted(tables[1], tables[2]))
        .write()
        .parquet(path);
    Dataset<Row> points = spark.read().parquet(path).selectExpr("array(x, y) as xy");
    return points.select(functions.array_to_vector(new Column("xy")).as("features"));
  }

  private void mllib(String name, Dataset<Row> data) {
    var summary = timed("KMeans, " + name, () -> new KMeans().setK(K).fit(data)).value().summary();
    System.out.printf(
        "  cost %.6e after %d iterations%n", summary.trainingCost(), summary.numIter());
  }

  private Timed<RoundcutModel> roundcut(String name, Dataset<Row> data) {
    RoundcutClustering estimator =
        new RoundcutClustering().setK(K).setGap(GAP).setProofPath(folder + "/proof" + ++proofs);
    Timed<RoundcutModel> run = timed("Roundcut, " + name, () -> estimator.fit(data));
    RoundcutModel model = run.value();
    System.out.printf(
        "  cost %.6e, bound %.6e, gap %.2f%%%n",
        model.cost(), model.lowerBound(), 100 * model.provedGap());
    return run;
  }

  private static <T> Timed<T> timed(String name, Supplier<T> work) {
    long began = System.nanoTime();
    double cpu = cpuSeconds();
    T value = work.get();
    double seconds = (System.nanoTime() - began) / 1e9;
    System.out.printf(
        "%s: %.1f s, %.1f s of CPU in the living executors, load average %.1f%n",
        name,
        seconds,
        cpuSeconds() - cpu,
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    return new Timed<>(value, seconds);
  }

  private static double cpuSeconds() {
    return executors().mapToLong(e -> e.info().totalCpuDuration().orElseThrow().toMillis()).sum()
        / 1e3;
  }

  private static void killAnExecutor() {
    executors().findFirst().orElseThrow().destroyForcibly();
  }

  /** Under submit-locally, the executors are this process's own children. */
  private static Stream<ProcessHandle> executors() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"));
  }
}

package dev.roundcut.spark.benchmark;

import dev.roundcut.spark.RoundcutClustering;
import dev.roundcut.spark.RoundcutModel;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.ml.clustering.KMeans;
import org.apache.spark.ml.functions;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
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

  /** Kills an executor when the first block is certified, with all that it has cached. */
  private static final class Killer extends SparkListener {
    private int certifying = -1;
    volatile boolean lost;

    @Override
    public void onStageSubmitted(SparkListenerStageSubmitted event) {
      if (certifying == -1 && event.stageInfo().name().contains("Certification")) {
        certifying = event.stageInfo().stageId();
      }
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd event) {
      if (event.stageId() == certifying) {
        certifying = -2;
        executors().findFirst().orElseThrow().destroyForcibly();
      }
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
      lost = true;
    }
  }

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
    RoundcutModel calm = roundcut("a tenth", tenth);
    mllib("all rows", all);
    RoundcutModel model = roundcut("all rows", all);
    Dataset<Row> proof = spark.read().parquet(folder + "/proof" + proofs);
    require("the proof holds", timed("verify, all rows", () -> model.verify(all, proof)).valid());

    Killer killer = new Killer();
    spark.sparkContext().addSparkListener(killer);
    RoundcutModel troubled = roundcut("a tenth, an executor killed", tenth);
    require("an executor was lost", killer.lost);
    require(
        "the centres, the cost and the bound are the same",
        Arrays.equals(troubled.clusterCenters(), calm.clusterCenters())
            && troubled.cost() == calm.cost()
            && troubled.lowerBound() == calm.lowerBound());
  }

  private static void require(String claim, boolean holds) {
    if (!holds) {
      throw new IllegalStateException("it is false that " + claim);
    }
    System.out.println("  " + claim);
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
    var summary = timed("KMeans, " + name, () -> new KMeans().setK(K).fit(data)).summary();
    System.out.printf(
        "  cost %.6e after %d iterations%n", summary.trainingCost(), summary.numIter());
  }

  private RoundcutModel roundcut(String name, Dataset<Row> data) {
    RoundcutClustering estimator =
        new RoundcutClustering().setK(K).setGap(GAP).setProofPath(folder + "/proof" + ++proofs);
    RoundcutModel model = timed("Roundcut, " + name, () -> estimator.fit(data));
    System.out.printf(
        "  cost %.6e, bound %.6e, gap %.2f%%%n",
        model.cost(), model.lowerBound(), 100 * model.provedGap());
    return model;
  }

  private static <T> T timed(String name, Supplier<T> work) {
    long began = System.nanoTime();
    Map<Long, Long> before = cpuMillis();
    T value = work.get();
    double seconds = (System.nanoTime() - began) / 1e9;
    System.out.printf(
        "%s: %.1f s, %.1f s of CPU in the living executors, load average %.1f%n",
        name,
        seconds,
        cpuSecondsSince(before),
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    return value;
  }

  private static double cpuSecondsSince(Map<Long, Long> before) {
    return cpuMillis().entrySet().stream()
        .mapToDouble(now -> (now.getValue() - before.getOrDefault(now.getKey(), 0L)) / 1e3)
        .sum();
  }

  /** By process id, as executors come and go. */
  private static Map<Long, Long> cpuMillis() {
    return executors()
        .collect(
            Collectors.toMap(
                ProcessHandle::pid, e -> e.info().totalCpuDuration().orElseThrow().toMillis()));
  }

  /** Under submit-locally, the executors are this process's own children. */
  private static Stream<ProcessHandle> executors() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"));
  }
}

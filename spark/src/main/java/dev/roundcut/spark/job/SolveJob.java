package dev.roundcut.spark.job;

import dev.roundcut.spark.RoundcutClustering;
import dev.roundcut.spark.RoundcutModel;
import dev.roundcut.spark.problem.Folders;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits a model. Each flag goes straight to the estimator, which has the defaults. */
@Command(
    name = "solve",
    sortOptions = false,
    description = "Writes assignments, centers, proof and model under OUTPUT.")
final class SolveJob implements Callable<Integer> {
  private final Supplier<SparkSession> session;
  private final RoundcutClustering estimator =
      new RoundcutClustering().setFeaturesCol(JobInput.FEATURES).setPredictionCol("center");

  @Mixin final JobInput source = new JobInput();

  @Parameters(index = "1", paramLabel = "OUTPUT", description = "A folder that does not exist.")
  String output = "";

  @Option(
      names = "--existing",
      paramLabel = "FILE",
      description = "Centres that are open already, in the same --columns.")
  @Nullable String existing;

  @Mixin final OneMachineFlags refused = new OneMachineFlags();

  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  SolveJob(Supplier<SparkSession> session) {
    this.session = session;
  }

  @Option(names = "--objective", required = true, paramLabel = "NAME", description = "As k-means.")
  void objective(String value) {
    estimator.setObjective(value);
  }

  @Option(names = "-k", paramLabel = "N", description = "The most new centres that may open.")
  void k(int value) {
    estimator.setK(value);
  }

  @Option(names = "--param", paramLabel = "NAME=VALUE", description = "Of the objective.")
  void parameters(String[] values) {
    estimator.setParameters(values);
  }

  @Option(names = "--weight", paramLabel = "NAME", description = "The column of weights.")
  void weight(String value) {
    estimator.setWeightCol(value);
  }

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description = "euclidean (default), manhattan, chebyshev or great-circle.")
  void metric(String value) {
    estimator.setMetric(value);
  }

  @Option(names = "--gap", paramLabel = "SHARE", description = "To prove. Default: 0.01.")
  void gap(double value) {
    estimator.setGap(value);
  }

  @Option(names = "--block-size", paramLabel = "N", description = "In clients. Default: 100000.")
  void blockSize(int value) {
    estimator.setBlockSize(value);
  }

  @Option(names = "--work-limit", paramLabel = "N", description = "For each block; 0 for none.")
  void workLimit(long value) {
    estimator.setWorkLimit(value);
  }

  @Option(names = "--max-iter", paramLabel = "N", description = "Refining passes. Default: 20.")
  void maxIter(int value) {
    estimator.setMaxIter(value);
  }

  @Option(names = "--seed", paramLabel = "N", description = "Of the random choices. Default: 0.")
  void seed(long value) {
    estimator.setSeed(value);
  }

  @Option(names = "--label", paramLabel = "NAME", description = "The new column. Default: center.")
  void label(String value) {
    estimator.setPredictionCol(value);
  }

  @Override
  public Integer call() throws IOException {
    refused.requireNone();
    SparkSession spark = session.get();
    Folders.requireNew(spark, output, "OUTPUT");
    Dataset<Row> data = source.read(spark);
    if (existing != null) {
      estimator.setExistingCenters(source.readCenters(spark, existing, "--existing"));
    }
    RoundcutModel model = estimator.setProofPath(output + "/proof").fit(data);
    new Tables(spark, model, output).write(data);
    // Last, so that a folder with a model is complete.
    model.write().session(spark).save(output + "/model");
    Objects.requireNonNull(spec).commandLine().getOut().println(describe(model));
    return 0;
  }

  static String describe(RoundcutModel model) {
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%d centres%s cost %s. No solution costs less than %s: a gap of %.2f%%.",
                model.clusterCenters().length,
                model.existingCount() == 0
                    ? ""
                    : ", " + model.existingCount() + " of them existing,",
                model.cost(),
                model.lowerBound(),
                Math.ceil(1e4 * model.provedGap()) / 100));
    new TreeMap<>(model.measures())
        .forEach((name, value) -> text.append(" (%s: %s)".formatted(name, value)));
    return text.toString();
  }
}

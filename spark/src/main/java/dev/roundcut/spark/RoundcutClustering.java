package dev.roundcut.spark;

import dev.roundcut.spark.problem.Calls;
import dev.roundcut.spark.problem.Folders;
import dev.roundcut.spark.problem.Population;
import dev.roundcut.spark.problem.TaskFailures;
import dev.roundcut.spark.problem.Terms;
import dev.roundcut.spark.proof.Certification;
import dev.roundcut.spark.solution.CostedCenters;
import dev.roundcut.spark.solution.Refinement;
import java.util.Arrays;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;

/**
 * Clusters a data set, and proves a lower bound on the cost of any other centres.
 *
 * <pre>{@code
 * RoundcutModel model = new RoundcutClustering().setK(20).setProofPath("proof").fit(points);
 * Verification verdict = model.verify(points, spark.read().parquet("proof"));
 * }</pre>
 *
 * <p>The model depends on the parameters and the rows alone: not on their order, their partitions,
 * the executors or any retry.
 */
public final class RoundcutClustering extends Estimator<RoundcutModel>
    implements RoundcutParams, DefaultParamsWritable {
  private static final long serialVersionUID = 1;

  private final String uid;

  /** An estimator with the default parameters. */
  public RoundcutClustering() {
    this(Identifiable.randomUID("roundcut"));
  }

  /** An estimator with the default parameters and this identifier. */
  public RoundcutClustering(String uid) {
    this.uid = uid;
    new Settings(this).setDefaults();
  }

  /** Reads a saved estimator. */
  public static MLReader<RoundcutClustering> read() {
    return new DefaultParamsReader<>();
  }

  /** Loads a saved estimator. */
  public static RoundcutClustering load(String path) {
    return read().load(path);
  }

  /** Sets {@link #objective}. */
  public RoundcutClustering setObjective(String value) {
    return (RoundcutClustering) set(objective(), value);
  }

  /** Sets {@link #k}. */
  public RoundcutClustering setK(int value) {
    return (RoundcutClustering) set(k(), value);
  }

  /** Sets {@link #existingCenters}. */
  public RoundcutClustering setExistingCenters(double[][] value) {
    double[][] copy = Arrays.stream(value).map(double[]::clone).toArray(double[][]::new);
    return (RoundcutClustering) set(existingCenters(), copy);
  }

  /** Sets {@link #parameters}. */
  public RoundcutClustering setParameters(String... value) {
    return (RoundcutClustering) set(parameters(), value.clone());
  }

  /** Sets {@link #metric}. */
  public RoundcutClustering setMetric(String value) {
    return (RoundcutClustering) set(metric(), value);
  }

  /** Sets {@link #featuresCol}. */
  public RoundcutClustering setFeaturesCol(String value) {
    return (RoundcutClustering) set(featuresCol(), value);
  }

  /** Sets {@link #weightCol}. */
  public RoundcutClustering setWeightCol(String value) {
    return (RoundcutClustering) set(weightCol(), value);
  }

  /** Sets {@link #predictionCol}. */
  public RoundcutClustering setPredictionCol(String value) {
    return (RoundcutClustering) set(predictionCol(), value);
  }

  /** Sets {@link #gap}. */
  public RoundcutClustering setGap(double value) {
    return (RoundcutClustering) set(gap(), value);
  }

  /** Sets {@link #blockSize}. */
  public RoundcutClustering setBlockSize(int value) {
    return (RoundcutClustering) set(blockSize(), value);
  }

  /** Sets {@link #workLimit}. */
  public RoundcutClustering setWorkLimit(long value) {
    return (RoundcutClustering) set(workLimit(), value);
  }

  /** Sets {@link #maxIter}. */
  public RoundcutClustering setMaxIter(int value) {
    return (RoundcutClustering) set(maxIter(), value);
  }

  /** Sets {@link #seed}. */
  public RoundcutClustering setSeed(long value) {
    return (RoundcutClustering) set(seed(), value);
  }

  /** Sets {@link #proofPath}. */
  public RoundcutClustering setProofPath(String value) {
    return (RoundcutClustering) set(proofPath(), value);
  }

  /**
   * Finds centres, costs them over all rows, and proves the bound.
   *
   * @throws dev.roundcut.spi.InvalidInputException for a bad parameter or row, or an objective that
   *     cannot be split
   * @throws InfeasibleException if no centres can keep the radii
   */
  @Override
  public RoundcutModel fit(Dataset<?> data) {
    return copyValues(TaskFailures.unwrapped(() -> solve(data)), ParamMap.empty()).setParent(this);
  }

  private RoundcutModel solve(Dataset<?> data) {
    Settings settings = new Settings(this);
    transformSchema(data.schema());
    String path = getOrDefault(proofPath());
    if (!path.isEmpty()) {
      Folders.requireNew(data.sparkSession(), path, "proofPath");
    }
    Terms terms = settings.terms(data);
    terms.goal();
    Calls calls = settings.calls(terms);
    try (Population population = settings.read(data, terms)) {
      Refinement refinement = new Refinement(population, calls, settings.blockSize());
      CostedCenters figures = refinement.run((Integer) getOrDefault(maxIter()));
      double bound =
          new Certification(data.sparkSession(), population, calls, figures, path).run(refinement);
      return new RoundcutModel(
          uid,
          new FittedCenters(
              figures.centers(), figures.cost(), bound, figures.measures(), terms.columns()));
    }
  }

  @Override
  public StructType transformSchema(StructType schema) {
    return new Settings(this).transformed(schema);
  }

  @Override
  public RoundcutClustering copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  @Override
  public String uid() {
    return uid;
  }
}

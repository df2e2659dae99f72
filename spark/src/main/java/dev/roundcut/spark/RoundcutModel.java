package dev.roundcut.spark;

import dev.roundcut.engine.checker.InvalidProofException;
import dev.roundcut.engine.checker.ResultCheck;
import dev.roundcut.engine.model.Numbers;
import dev.roundcut.spark.problem.ClientReader;
import dev.roundcut.spark.problem.Population;
import dev.roundcut.spark.problem.Served;
import dev.roundcut.spark.problem.TaskFailures;
import dev.roundcut.spark.problem.Terms;
import dev.roundcut.spark.proof.ProofCheck;
import dev.roundcut.spark.solution.CostedCenters;
import dev.roundcut.spark.solution.Costing;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWriter;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Centres, their cost over the rows that they were fitted to, and a bound on any others' cost. */
public final class RoundcutModel extends Model<RoundcutModel>
    implements RoundcutParams, MLWritable {
  private static final long serialVersionUID = 1;

  /** Figures that are computed again may differ by this share. The bound may not. */
  private static final double AGREEMENT = 1e-9;

  private final String uid;
  private final @Nullable FittedCenters fit;

  /** A model without centres. Only Spark's reader of parameters has a use for it. */
  public RoundcutModel(String uid) {
    this(uid, null);
  }

  RoundcutModel(String uid, @Nullable FittedCenters fit) {
    this.uid = uid;
    this.fit = fit;
    new Settings(this).setDefaults();
  }

  /** Reads a saved model. */
  public static MLReader<RoundcutModel> read() {
    return new MLReader<>() {
      @Override
      public RoundcutModel load(String path) {
        RoundcutModel params =
            new DefaultParamsReader<RoundcutModel>().session(sparkSession()).load(path);
        RoundcutModel model =
            new RoundcutModel(params.uid, FittedCenters.load(sparkSession(), path));
        return params.copyValues(model, ParamMap.empty());
      }
    };
  }

  /** Loads a saved model. Its figures are claims until {@link #verify} accepts them. */
  public static RoundcutModel load(String path) {
    return read().load(path);
  }

  /** The centres, in the order of their indices: the existing ones, and then the new. */
  public Vector[] clusterCenters() {
    return Arrays.stream(fit().centers())
        .map(center -> Vectors.dense(center.clone()))
        .toArray(Vector[]::new);
  }

  /** How many of the {@link #clusterCenters} were open already. */
  public int existingCount() {
    return new Settings(this).existing().length;
  }

  /** The objective's value for these centres, over all rows. */
  public double cost() {
    return fit().cost();
  }

  /** No solution costs less. At most the cost. With radii, it covers solutions that keep them. */
  public double lowerBound() {
    return fit().lowerBound();
  }

  /** {@code (cost - lowerBound) / cost}, and 0 at cost 0. The parameter {@link #gap} is the aim. */
  public double provedGap() {
    return Numbers.gap(cost(), lowerBound());
  }

  /**
   * The objective's own figures over all rows: {@code stretch}, or the weights {@code unserved} and
   * {@code covered}.
   */
  public Map<String, Double> measures() {
    return fit().measures();
  }

  /** Sets {@link #featuresCol}. */
  public RoundcutModel setFeaturesCol(String value) {
    return (RoundcutModel) set(featuresCol(), value);
  }

  /** Sets {@link #predictionCol}. */
  public RoundcutModel setPredictionCol(String value) {
    return (RoundcutModel) set(predictionCol(), value);
  }

  /** Adds the index of each row's nearest centre, or -1 if it goes unserved. */
  @Override
  public Dataset<Row> transform(Dataset<?> data) {
    Settings settings = new Settings(this);
    transformSchema(data.schema());
    Labeller labeller = new Labeller(settings.terms(fit()), fit());
    boolean weighs = labeller.needsWeights() && List.of(data.columns()).contains(settings.weight());
    Column[] fields =
        ClientReader.select(
            data.schema(),
            settings.features(),
            weighs ? settings.weight() : "",
            labeller.columns());
    return data.withColumn(
        settings.prediction(),
        functions
            .udf(labeller, DataTypes.IntegerType)
            .asNonNullable()
            .apply(functions.struct(fields)));
  }

  /**
   * Checks this model's claims on the cluster: costs the centres again, checks each block's
   * certificate, and checks that the blocks count every row of the data exactly once.
   *
   * @param proof the data set that was written to {@link #proofPath}
   * @throws dev.roundcut.spi.InvalidInputException if the data has a bad row
   */
  public Verification verify(Dataset<?> data, Dataset<?> proof) {
    return TaskFailures.unwrapped(
        () -> {
          Settings settings = new Settings(this);
          try (Population population = settings.read(data, settings.terms(fit()))) {
            checkCenters(population.terms());
            return new Verification("", check(population, ProofCheck.bound(population, proof)));
          } catch (InvalidProofException refusal) {
            return new Verification(String.valueOf(refusal.getMessage()), "");
          }
        });
  }

  /** On the driver, so that centres which are not allowed are a refusal and not a failed task. */
  private void checkCenters(Terms terms) {
    new Served(terms, terms.someClient(), fit().centers());
  }

  /** Returns the caveat: a stored model may hold only for the exact limit on the outliers. */
  private String check(Population population, ProofCheck.Proved proved) {
    Optional<Population> exact = population.withExactLimits();
    if (!proved.exactLimit()) {
      try {
        check(proved.bound(), Costing.of(population, fit().centers()));
        return "";
      } catch (InvalidProofException fault) {
        if (exact.isEmpty()) {
          throw fault;
        }
      }
    }
    check(proved.bound(), Costing.of(exact.orElseThrow(), fit().centers()));
    return ResultCheck.EXACT_LIMIT;
  }

  private void check(double proved, CostedCenters figures) {
    if (!agree(cost(), figures.cost())) {
      throw new InvalidProofException("the cost is " + figures.cost() + ", not " + cost());
    }
    Map<String, Double> measures = figures.measures();
    if (!measures.keySet().equals(measures().keySet())
        || !measures.entrySet().stream()
            .allMatch(own -> agree(measures().getOrDefault(own.getKey(), 0.0), own.getValue()))) {
      throw new InvalidProofException("the measures are " + measures + ", not " + measures());
    }
    if (!(lowerBound() >= 0 && lowerBound() <= Math.min(proved, cost()))) {
      throw new InvalidProofException(
          "the proof gives the bound " + proved + ", not " + lowerBound());
    }
  }

  private static boolean agree(double claimed, double computed) {
    return claimed == computed
        || (Double.isFinite(computed) && Math.abs(claimed - computed) <= AGREEMENT * computed);
  }

  @Override
  public StructType transformSchema(StructType schema) {
    return new Settings(this).transformed(schema);
  }

  @Override
  public MLWriter write() {
    return new DefaultParamsWriter(this) {
      @Override
      public void saveImpl(String path) {
        super.saveImpl(path);
        fit().save(sparkSession(), path);
      }
    };
  }

  @Override
  public RoundcutModel copy(ParamMap extra) {
    return copyValues(new RoundcutModel(uid, fit), extra).setParent(parent());
  }

  @Override
  public String uid() {
    return uid;
  }

  private FittedCenters fit() {
    if (fit == null) {
      throw new IllegalStateException("this model has no centres; fit one, or load one");
    }
    return fit;
  }
}

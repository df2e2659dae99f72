package dev.roundcut.spark;

import org.apache.spark.ml.param.DoubleArrayArrayParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.param.StringArrayParam;

/**
 * The parameters of {@link RoundcutClustering}, which its model keeps. Read a value with {@link
 * #getOrDefault}.
 *
 * <p>Only Roundcut implements this interface, which may gain methods.
 */
public interface RoundcutParams extends Params {
  /** The objective's name. Default: k-means. */
  default Param<String> objective() {
    return new Param<>(this, "objective", "the objective's name");
  }

  /** The objective's parameter k, which may be 0 beside existing centres. No default. */
  default IntParam k() {
    return new IntParam(this, "k", "the most new centres that may open", ParamValidators.gtEq(0));
  }

  /** The coordinates of centres that are open already, and cost nothing. Unset means none. */
  default DoubleArrayArrayParam existingCenters() {
    return new DoubleArrayArrayParam(this, "existingCenters", "the centres that are open already");
  }

  /** The objective's other parameters, each as name=value. Default: none. */
  default StringArrayParam parameters() {
    return new StringArrayParam(this, "parameters", "the objective's parameters, as name=value");
  }

  /** One of euclidean (the default), manhattan, chebyshev and great-circle. */
  default Param<String> metric() {
    return new Param<>(
        this,
        "metric",
        "euclidean, manhattan, chebyshev or great-circle",
        ParamValidators.inArray(
            new String[] {"euclidean", "manhattan", "chebyshev", "great-circle"}));
  }

  /** The column of coordinates: a vector, or an array of numbers. Default: features. */
  default Param<String> featuresCol() {
    return new Param<>(this, "featuresCol", "the column of coordinates");
  }

  /** The column of weights. Default: empty, for a weight of 1 each. */
  default Param<String> weightCol() {
    return new Param<>(this, "weightCol", "the column of weights; empty for a weight of 1 each");
  }

  /** The column that the model adds. Default: prediction. */
  default Param<String> predictionCol() {
    return new Param<>(this, "predictionCol", "the column of each row's centre, or -1 for none");
  }

  /** The gap at which a block's proof stops, from 0 to 1. Default: 0.01. */
  default DoubleParam gap() {
    return new DoubleParam(this, "gap", "the gap to prove", ParamValidators.inRange(0, 1));
  }

  /** The clients in a block, about. Larger blocks prove more. Default: 100,000. */
  default IntParam blockSize() {
    return new IntParam(this, "blockSize", "the clients in a block", ParamValidators.gtEq(1));
  }

  /** The distance evaluations for each block; 0 for no limit. Default: 1e10. */
  default LongParam workLimit() {
    return new LongParam(
        this, "workLimit", "the work for each block; 0 for no limit", ParamValidators.gtEq(0));
  }

  /** The most passes that refine the first solution. Default: 20. */
  default IntParam maxIter() {
    return new IntParam(this, "maxIter", "the most refining passes", ParamValidators.gtEq(0));
  }

  /** The seed of the random choices. Default: 0. */
  default LongParam seed() {
    return new LongParam(this, "seed", "the seed of the random choices");
  }

  /** A new folder for the proof, as Parquet. Default: empty, which keeps no proof. */
  default Param<String> proofPath() {
    return new Param<>(this, "proofPath", "a new folder for the proof; empty to keep none");
  }
}

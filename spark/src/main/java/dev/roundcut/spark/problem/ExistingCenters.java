package dev.roundcut.spark.problem;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.checker.InvalidProofException;
import dev.roundcut.engine.model.instance.ConstraintData;
import dev.roundcut.engine.model.instance.ValueRanges;
import dev.roundcut.spi.InvalidInputException;
import java.io.Serializable;
import java.util.Arrays;

/** The centres that are open already. They lead every list of centres. Immutable. */
public final class ExistingCenters implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String FIELD = "existingCenters";

  private final double[][] centers;

  /** Refuses centres that are no places among the features. */
  public ExistingCenters(double[][] centers, Metric metric, int dimension) {
    this.centers = Arrays.stream(centers).map(double[]::clone).toArray(double[][]::new);
    for (int row = 0; row < centers.length; row++) {
      if (centers[row].length != dimension) {
        throw new InvalidInputException(
            FIELD,
            row,
            "it has %d coordinates; give %d, as the features have"
                .formatted(centers[row].length, dimension));
      }
    }
    ValueRanges.coordinates(packed(), dimension, metric, FIELD);
  }

  public int count() {
    return centers.length;
  }

  /**
   * The centres of a list that follow these.
   *
   * @throws InvalidProofException if the list does not start with these
   */
  public double[][] newOnesOf(double[][] all) {
    if (!Arrays.deepEquals(Arrays.copyOf(all, count()), centers)) {
      throw new InvalidProofException(
          "its first centres are not the " + count() + " existing ones, as they were given");
    }
    return Arrays.copyOfRange(all, count(), all.length);
  }

  /** The only constraints that a problem on Spark has. */
  ConstraintData asConstraints() {
    return ConstraintData.NONE.withExisting(packed(), new int[0]);
  }

  /** Whether some constraints are these centres, and nothing else. */
  boolean areAllOf(ConstraintData constraints) {
    return Arrays.equals(constraints.existingCoordinates(), packed())
        && constraints.withExisting(new double[0], constraints.existingSites()).isEmpty();
  }

  private double[] packed() {
    return Arrays.stream(centers).flatMapToDouble(Arrays::stream).toArray();
  }
}

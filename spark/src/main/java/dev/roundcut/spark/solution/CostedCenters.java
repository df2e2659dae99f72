package dev.roundcut.spark.solution;

import dev.roundcut.engine.solver.state.Incumbent;
import java.io.Serializable;
import java.util.Map;

/**
 * Centres, the existing ones first, and what they come to over all rows. The arrays are never
 * written.
 *
 * @param weights for each centre, the weight of the rows that are nearest to it
 * @param service the weighted sum of what the rows pay
 * @param measures as in the engine's results
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CostedCenters(
    double[][] centers, double[] weights, double service, double cost, Map<String, Double> measures)
    implements Serializable {
  static final String STRETCH = "stretch";
  static final String UNSERVED = "unserved";
  static final String COVERED = "covered";

  /** The largest distance over radius, and 1 if the radii are kept or are no constraints. */
  double excess() {
    double stretch = measures.getOrDefault(STRETCH, 1.0);
    return stretch <= Incumbent.KEPT_STRETCH ? 1 : stretch;
  }
}

package dev.roundcut.engine.model;

import dev.roundcut.spi.Goal;

/**
 * What limits forgive. A {@link ValidatedProblem} holds its limits widened, so costs, bounds,
 * searches and plugins all compare against one number.
 */
final class Tolerances {
  /** Far above the error of decimal weights as doubles, so that three tenths fit in 0.3. */
  private static final double OF_SUM = 1e-9;

  /** Above the error of a distance, so that a path of 0.1 and 0.2 is within 0.3. */
  private static final double OF_DISTANCE = 1e-12;

  private Tolerances() {}

  /** The largest sum that keeps a limit. */
  static double widenedSum(double limit) {
    return Math.min(limit * (1 + OF_SUM), Double.MAX_VALUE);
  }

  /** The largest distance that keeps a maximum distance, or the radius of a cover. */
  static double widenedDistance(double limit) {
    return limit * (1 + OF_DISTANCE);
  }

  /** The goal with its limit on a sum widened; the same object if it has none. */
  static Goal widened(Goal goal) {
    return goal.outliers() > 0 ? goal.withOutliers(widenedSum(goal.outliers())) : goal;
  }
}

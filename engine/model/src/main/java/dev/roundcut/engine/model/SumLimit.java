package dev.roundcut.engine.model;

import dev.roundcut.spi.Goal;

/**
 * The one rule for every limit on a sum: it forgives a relative 1e-9. A {@link ValidatedProblem}
 * holds its limits widened, so costs, bounds, searches and plugins all compare against one number.
 */
final class SumLimit {
  /** Far above the error of decimal weights as doubles, so that three tenths fit in 0.3. */
  private static final double TOLERANCE = 1e-9;

  private SumLimit() {}

  /** The largest sum that keeps a limit. */
  static double widened(double limit) {
    return Math.min(limit * (1 + TOLERANCE), Double.MAX_VALUE);
  }

  /** The goal with its limit widened; the same object if it has none. */
  static Goal widened(Goal goal) {
    return goal.outliers() > 0
        ? Goal.radius(goal.maxCenters().orElseThrow(), widened(goal.outliers()))
        : goal;
  }
}

package dev.roundcut.engine.model;

import dev.roundcut.spi.Goal;

/**
 * The rules that a solution must keep, whatever it costs. The checker and the solver read them
 * here, and never ask where a rule came from. Immutable.
 */
public final class Constraints {
  private final Goal goal;

  Constraints(Goal goal) {
    this.goal = goal;
  }

  /** The most centres that may open; {@link Integer#MAX_VALUE} if any number may. */
  public int maxCenters() {
    return goal.maxCenters().orElse(Integer.MAX_VALUE);
  }

  /**
   * Whether each client needs a centre within its radius, so that an answer has a stretch. A radius
   * that comes with a penalty is a cost, and no rule.
   */
  public boolean hasRadii() {
    return goal.service().hasRadii() && !goal.service().hasPenalties();
  }

  /** The weight that may go unserved at no cost, with the share that a limit forgives. */
  public double outliers() {
    return goal.outliers();
  }
}

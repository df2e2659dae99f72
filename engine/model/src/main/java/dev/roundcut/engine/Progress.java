package dev.roundcut.engine;

import dev.roundcut.engine.model.Numbers;

/** The state of a running solve. */
public final class Progress {
  private final double seconds;
  private final double cost;
  private final double lowerBound;

  Progress(double seconds, double cost, double lowerBound) {
    this.seconds = seconds;
    this.cost = cost;
    this.lowerBound = lowerBound;
  }

  /** The time since the solve began. */
  public double seconds() {
    return seconds;
  }

  /** The cost of the best centres so far. */
  public double cost() {
    return cost;
  }

  /** The best bound so far. */
  public double lowerBound() {
    return lowerBound;
  }

  /** As {@link Result#gap}. */
  public double gap() {
    return Numbers.gap(cost, lowerBound);
  }
}

package dev.roundcut.engine.solver;

import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.state.Incumbent;

/** A bounder, with the work that it has had and what that gained. */
final class BounderRecord {
  /**
   * The gain that every bounder is trusted with, so that none is starved. More shares the work out
   * evenly, and less keeps it with whichever succeeded first.
   */
  private static final double ASSUMED_GAIN = 0.25;

  /** A spent bounder tries again once the cost has moved by this share of the gap that it left. */
  private static final double RETRY_SHARE = 0.3;

  private final Bounder bounder;
  private final Incumbent incumbent;
  private long work;

  /** The logarithm of the factor by which it shrank the gap, fading as its work grows. */
  private double gain;

  private double lastCost;
  private double lastGap;

  BounderRecord(Bounder bounder, Incumbent incumbent) {
    this.bounder = bounder;
    this.incumbent = incumbent;
  }

  boolean isReady() {
    boolean moved = Math.abs(incumbent.best().cost() - lastCost) > RETRY_SHARE * lastGap;
    return (!bounder.isSpent() || moved) && bounder.applies();
  }

  /** A bounder that has had less work than it expects to need is judged by that expectation. */
  double workPerGain() {
    return Math.max(work, bounder.expectedWork()) / (ASSUMED_GAIN + gain);
  }

  void step() {
    long before = incumbent.budget().work();
    double bound = incumbent.bound();
    bounder.step();
    long total = work + 1 + incumbent.budget().work() - before;
    lastCost = incumbent.best().cost();
    lastGap = incumbent.openGap();
    gain *= (double) work / total;
    gain += lastGap > 0 ? Math.log((lastCost - bound) / lastGap) : 0;
    work = total;
  }
}

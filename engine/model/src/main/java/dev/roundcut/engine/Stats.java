package dev.roundcut.engine;

import java.util.OptionalDouble;

/**
 * What a solve took. The certificate does not cover these figures.
 *
 * <p>Only Roundcut implements this interface, which may gain methods.
 */
public interface Stats {
  /** Wall-clock time, the final check included. */
  double solveSeconds();

  /** The part of that time which went into the final check. */
  double checkSeconds();

  /** Steps of the ellipsoid method, over all blocks. */
  long ellipsoidSteps();

  /** Cuts that the objective's oracle returned. */
  long cuts();

  /** Work done, in the unit of {@link Options#workLimit}. */
  long work();

  /** The lowest cost that the search met: below the result's when an audit found better centres. */
  double bestCostFound();

  /** The cost with the existing centres alone; empty if there are none, or they break a rule. */
  OptionalDouble existingCost();
}

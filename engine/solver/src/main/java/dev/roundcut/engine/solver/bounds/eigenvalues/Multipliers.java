package dev.roundcut.engine.solver.bounds.eigenvalues;

import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;

/**
 * A block's multipliers, and what they are worth.
 *
 * @param lowest near the reduced costs' smallest eigenvectors; never stepped again
 * @param estimate the bound that they prove, or a little more
 */
record Multipliers(
    SdpBlock block, QuantisedMultipliers quantised, Subspace lowest, double estimate) {
  /**
   * Steps on the eigenvectors. More make the estimate exact, where a round has better use for them.
   */
  private static final int REFINEMENTS = 2;

  /** Estimates the bound, given the block's costs to overwrite and a guess at the eigenvectors. */
  static Multipliers assess(
      SdpBlock block,
      QuantisedMultipliers quantised,
      double[][] costs,
      Subspace guess,
      Budget budget) {
    quantised.reduce(block, costs);
    float[][] negated = FloatMatrices.single(costs, -1);
    Subspace lowest = new Subspace(guess);
    for (int step = 0; step < REFINEMENTS; step++) {
      lowest.step(negated, guess.vectors().length);
      budget.spend(lowest.work());
    }
    double value =
        block.along(Arrays.stream(costs).mapToDouble(block::along).toArray())
            - Arrays.stream(lowest.values(), 0, block.k - 1).sum();
    return new Multipliers(block, quantised, lowest, value * block.costUnit());
  }
}

package dev.roundcut.spark.proof;

import dev.roundcut.spark.rows.ExactSum;
import dev.roundcut.spi.Goal;
import java.util.List;

/**
 * What the bounds of B blocks prove, given that no client weighs more in their mean than in the
 * whole. Each block is the whole's problem, with its k, opening cost, outliers and existing
 * centres, on other weights.
 *
 * <p>A sum without outliers, as a maximum cover is: any centres cost the whole at least the mean of
 * what they cost the blocks, and so at least the mean of the bounds. Centres that keep all radii
 * keep those of each block.
 *
 * <p>A radius: the weight that the best centres leave out is at least the mean of what they leave
 * out of the blocks. So in some block they stay within the allowance, and the least bound holds.
 */
final class BlockBounds {
  private BlockBounds() {}

  /** There are at most as many bounds as blocks. A block without one has the bound 0. */
  static double combine(Goal goal, List<Double> bounds, int blocks) {
    if (goal.isRadius()) {
      return bounds.size() < blocks ? 0 : bounds.stream().min(Double::compare).orElse(0.0);
    }
    ExactSum sum = new ExactSum();
    bounds.forEach(sum::add);
    return Math.max(0, Math.nextDown(sum.floor() / blocks));
  }
}

package dev.roundcut.kclustering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Shifts mass between m representatives, k &lt; m &lt;= 2k, until each holds a half or a whole
 * centre. Then 2k - m are whole: first the forced ones, then those that would pay most to go to
 * their neighbour, weight(child(j)) d(j, s(j))^p. No other masses from a half to 1 cost less.
 */
final class HalfIntegralRounding {
  private HalfIntegralRounding() {}

  /** Which representatives hold a whole centre. */
  static boolean[] round(NeighbourForest forest, Consolidation consolidation, double power, int k) {
    double[] logStakes = new double[forest.size()];
    Arrays.setAll(
        logStakes,
        j ->
            consolidation.isForced(j)
                ? Double.POSITIVE_INFINITY
                : StrictMath.log(forest.weight(j)) + power * StrictMath.log(forest.distance(j)));
    boolean[] whole = new boolean[forest.size()];
    IntStream.range(0, forest.size())
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -logStakes[j]))
        .limit(2L * k - forest.size())
        .forEachOrdered(j -> whole[j] = true);
    return whole;
  }
}

package dev.roundcut.engine.solver.bounds;

import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;

/**
 * Orders the clients by their centre, and then by their distance to it. Every m-th client of that
 * order forms a block that resembles the whole, and the optima of such blocks add up to at most the
 * whole's.
 */
public final class ClusterOrder {
  /** The sign, exponent and leading digits of a double, which order distances well enough. */
  private static final long LEADING_BITS = 0xFFFF_FFFF_0000_0000L;

  /** The work that sorting counts for each client. */
  private static final int SORTING_WORK = 20;

  private ClusterOrder() {}

  public static int[] of(Solution solution, Budget budget) {
    double[] distances = solution.distances();
    int[] starts = new int[solution.sites().size() + 1];
    for (int v = 0; v < distances.length; v++) {
      starts[solution.centerOf(v) + 1]++;
    }
    for (int center = 1; center < starts.length; center++) {
      starts[center] += starts[center - 1];
    }
    long[] keys = new long[distances.length];
    int[] ends = starts.clone();
    for (int v = 0; v < distances.length; v++) {
      keys[ends[solution.centerOf(v)]++] =
          (Double.doubleToLongBits(distances[v]) & LEADING_BITS) | v;
    }
    for (int center = 0; center + 1 < starts.length; center++) {
      budget.spend((long) SORTING_WORK * (ends[center] - starts[center]));
      Arrays.sort(keys, starts[center], ends[center]);
    }
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }
}

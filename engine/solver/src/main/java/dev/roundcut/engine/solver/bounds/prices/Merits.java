package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Decides which sites stay in a pool. One that was open lately is likely to matter again. */
final class Merits {
  private static final double FADING = 0.5;

  private Map<Site, Double> remembered = Map.of();

  /**
   * The positions of the sites to keep, best first.
   *
   * @param merit the logarithm of how far the site at a position is open now
   */
  List<Integer> best(List<SiteColumn> pool, IntToDoubleFunction merit, int limit) {
    double[] merits = new double[pool.size()];
    Arrays.setAll(
        merits,
        i ->
            Math.max(
                merit.applyAsDouble(i),
                remembered.getOrDefault(pool.get(i).site(), Double.NEGATIVE_INFINITY) - FADING));
    List<Integer> best =
        IntStream.range(0, merits.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -merits[i]))
            .limit(limit)
            .toList();
    remembered = new HashMap<>();
    best.forEach(i -> remembered.put(pool.get(i).site(), merits[i]));
    return best;
  }
}

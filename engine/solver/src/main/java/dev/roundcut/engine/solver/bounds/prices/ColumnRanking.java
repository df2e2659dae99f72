package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Decides which sites stay in a pool. One that was open lately is likely to matter again. */
final class ColumnRanking {
  /** What a site's remembered rank loses each round. Less keeps more old sites in place of new. */
  private static final double FADING = 0.5;

  private Map<Site, Double> remembered = Map.of();

  /**
   * The positions of the sites to keep, best first.
   *
   * @param logOpening the logarithm of how far the site at a position is open now
   */
  List<Integer> best(List<SiteColumn> pool, IntToDoubleFunction logOpening, int limit) {
    double[] ranks = new double[pool.size()];
    for (int i = 0; i < ranks.length; i++) {
      double earlier = remembered.getOrDefault(pool.get(i).site(), Double.NEGATIVE_INFINITY);
      ranks[i] = Math.max(logOpening.applyAsDouble(i), earlier - FADING);
    }
    List<Integer> best =
        IntStream.range(0, ranks.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -ranks[i]))
            .limit(limit)
            .toList();
    remembered = new HashMap<>();
    best.forEach(i -> remembered.put(pool.get(i).site(), ranks[i]));
    return best;
  }
}

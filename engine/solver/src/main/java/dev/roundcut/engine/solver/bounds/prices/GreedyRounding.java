package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.SiteColumn;
import dev.roundcut.engine.solver.state.SearchHints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads a solution off the sites that the restricted master opens, as a hint to the search. */
final class GreedyRounding {
  /** A site that is open less than this is an effect of the smoothing. */
  private static final double LEAST_OPENING = 0.005;

  /** A site is taken if its unserved clients pay this many times what its served ones do. */
  private static final double LEAST_NEW_REVENUE = 3;

  /** More favoured sites give the search more to recombine, and dilute the good ones. */
  private static final long FAVOURED_A_CENTER = 10;

  private GreedyRounding() {}

  /** Takes sites by their opening, and passes over those whose payers are mostly served already. */
  static SearchHints of(
      PricedClients clients,
      List<SiteColumn> pool,
      List<Integer> kept,
      RestrictedMaster.MasterOptimum optimum) {
    List<SiteColumn> open =
        kept.stream()
            .filter(site -> optimum.openings()[site] > LEAST_OPENING)
            .sorted(Comparator.comparingDouble(site -> -optimum.openings()[site]))
            .map(pool::get)
            .toList();
    double[] prices = optimum.prices();
    boolean[] served = new boolean[prices.length];
    List<Site> rounding = new ArrayList<>();
    for (SiteColumn column : open) {
      int[] listed = column.clients();
      double fromUnserved = 0;
      double fromServed = 0;
      for (int i = 0; i < listed.length; i++) {
        int v = listed[i];
        double paid = clients.weights()[v] * Math.max(0, prices[v] - column.values()[i]);
        fromServed += served[v] ? paid : 0;
        fromUnserved += served[v] ? 0 : paid;
      }
      boolean hasRoom = rounding.size() < clients.opening().maxCenters();
      if (hasRoom && fromUnserved > LEAST_NEW_REVENUE * fromServed) {
        rounding.add(column.site());
        for (int i = 0; i < listed.length; i++) {
          served[listed[i]] |= prices[listed[i]] > column.values()[i];
        }
      }
    }
    long favoured = FAVOURED_A_CENTER * clients.centers();
    return new SearchHints(open.stream().limit(favoured).map(SiteColumn::site).toList(), rounding);
  }
}

package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.List;
import java.util.SplittableRandom;

/** Looks, among the places where a centre may open, for those that earn most at given prices. */
public interface PricingProblem {
  /**
   * The columns of the kept sites, and of new ones that earn much. It may miss the best.
   *
   * @param limits a column lists each client whose cost is below its limit
   * @param kept best first
   */
  List<SiteColumn> columns(
      double[] prices, double[] limits, List<Site> kept, SplittableRandom random);
}

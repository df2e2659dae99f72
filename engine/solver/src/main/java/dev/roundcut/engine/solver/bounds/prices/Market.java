package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.List;
import java.util.SplittableRandom;

/** The sites at which centres may open, as a source of columns of costs. */
interface Market {
  /**
   * The columns of the kept sites, and of new ones that earn much at these rates.
   *
   * @param limits a column lists each client whose cost is below its limit
   * @param kept best first
   */
  List<SiteColumn> scout(double[] rates, double[] limits, List<Site> kept, SplittableRandom random);
}

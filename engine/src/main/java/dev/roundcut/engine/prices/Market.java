package dev.roundcut.engine.prices;

import dev.roundcut.engine.demand.Column;
import dev.roundcut.engine.instance.Site;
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
  List<Column> scout(double[] rates, double[] limits, List<Site> kept, SplittableRandom random);
}

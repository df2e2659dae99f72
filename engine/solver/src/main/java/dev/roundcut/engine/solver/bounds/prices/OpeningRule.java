package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.List;

/** Which sites the price bound opens, given what each earns. */
interface OpeningRule {
  /**
   * How far each site of a pool opens, in the smooth form of the rule.
   *
   * @param value what the bound loses to those sites
   * @param logOpenings about the logarithms of the openings, which tell the shut sites apart too
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Smoothed(double value, double[] openings, double[] logOpenings) {}

  /** A site whose exponent is below this is shut, which saves the exponential. */
  double LEAST_EXPONENT = -30;

  /** The rule of a problem, with about as many centres as a solution has where that is free. */
  static OpeningRule of(ValidatedProblem problem, Solution solution) {
    Constraints constraints = problem.constraints();
    int open = Math.max(1, solution.newSites().size());
    return constraints.hasSiteCosts()
        ? new CostedOpening(constraints, open, solution.openingCost() / open)
        : EqualOpening.of(problem, solution, /* costShare= */ 1);
  }

  /** How many centres open, or are expected to. */
  int centers();

  /** The most sites that may open. */
  int maxCenters();

  /** What a site must earn beyond the cheapest one, to be as good. */
  double surcharge(Site site);

  /** About what an open site earns, given what one more centre would save in service. */
  double typicalRevenue(double saving);

  /** The centres that the relaxation opens: what the bound loses as every revenue gains a unit. */
  double openCenters(double collected);

  /** The bound, from the prices collected, if no site outside the pool matters. */
  double bound(double collected, List<SiteColumn> pool, double[] revenues);

  Smoothed smoothed(
      List<SiteColumn> pool, double[] revenues, double openCenters, double temperature);
}

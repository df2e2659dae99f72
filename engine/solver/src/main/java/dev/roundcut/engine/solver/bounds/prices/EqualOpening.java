package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.Numbers;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.List;

/**
 * The rule where all centres are alike, so that only the highest revenue matters. Its smooth form
 * is a log-sum-exp.
 *
 * @param cost the cost of a centre, or 0 where at most {@code centers} open
 * @param minCenters the fewest that open
 */
record EqualOpening(double cost, int centers, int minCenters) implements OpeningRule {
  /** The rule of a problem, for clients that bear a share of each centre's cost. */
  static EqualOpening of(ValidatedProblem problem, Solution solution, double costShare) {
    Constraints constraints = problem.constraints();
    int centers =
        constraints.limitsCenters()
            ? constraints.maxCenters()
            : Math.max(1, solution.newSites().size());
    return new EqualOpening(
        costShare * constraints.openingCost(),
        Math.min(problem.space().size(), centers),
        constraints.minCenters());
  }

  @Override
  public int maxCenters() {
    return cost > 0 ? Integer.MAX_VALUE : centers;
  }

  @Override
  public double surcharge(Site site) {
    return 0;
  }

  @Override
  public double typicalRevenue(double saving) {
    return cost > 0 ? cost : saving;
  }

  @Override
  public double openCenters(double collected) {
    return cost == 0 ? centers : Math.max(1, collected / cost);
  }

  @Override
  public double bound(double collected, List<SiteColumn> pool, double[] revenues) {
    double peak = Numbers.largest(revenues);
    if (cost == 0) {
      return collected - centers * peak;
    }
    return peak <= cost ? collected + minCenters * (cost - peak) : collected * (cost / peak);
  }

  /** With an opening cost, one more site earns just that cost, and serves nobody. */
  @Override
  public Smoothed smoothed(
      List<SiteColumn> pool, double[] revenues, double openCenters, double temperature) {
    double top = Numbers.largest(revenues);
    double peak = Math.max(cost, top);
    double sum = cost > 0 ? Math.exp((cost - peak) / temperature) : 0;
    double[] openings = new double[revenues.length];
    double[] logOpenings = new double[revenues.length];
    for (int site = 0; site < openings.length; site++) {
      double exponent = (revenues[site] - peak) / temperature;
      logOpenings[site] = (revenues[site] - top) / temperature;
      openings[site] = exponent < LEAST_EXPONENT ? 0 : Math.exp(exponent);
      sum += openings[site];
    }
    for (int site = 0; site < openings.length; site++) {
      openings[site] *= openCenters / sum;
    }
    return new Smoothed(openCenters * (peak + temperature * Math.log(sum)), openings, logOpenings);
  }
}

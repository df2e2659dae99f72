package dev.roundcut.engine.checker;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;

/** The revenue of every listed site. It needs no triangle inequality. */
final class SiteRevenue {
  private static final int SITES_A_TASK = 32;

  private SiteRevenue() {}

  /** The bound that prices prove on listed sites, before the allowance for underflow. */
  static double bound(ValidatedProblem problem, ClientPrices prices, Budget budget) {
    if (problem.constraints().maxCenters() == 0) {
      return prices.bound(/* computedPeak= */ 0);
    }
    if (problem.space().placement() == Placement.ANYWHERE) {
      throw new InvalidProofException(
          "the certificate covers listed sites, but centres may open anywhere");
    }
    double[] revenues = revenues(problem.space(), prices, budget);
    return problem.constraints().hasSiteCosts()
        ? prices.bound(revenues)
        : prices.bound(Arrays.stream(revenues).max().orElseThrow());
  }

  private static double[] revenues(Space space, ClientPrices prices, Budget budget) {
    double[] reach = new double[prices.size()];
    Arrays.setAll(reach, v -> prices.rate(v) > 0 ? prices.reach(v) : -1);
    Space.Nearby payers = space.within(reach, budget);
    double[] revenues = new double[space.siteCount()];
    budget.inParallel(
        (revenues.length + SITES_A_TASK - 1) / SITES_A_TASK,
        task -> {
          int end = Math.min(revenues.length, (task + 1) * SITES_A_TASK);
          for (int index = task * SITES_A_TASK; index < end; index++) {
            int site = index;
            payers.visit(
                site, (v, distance) -> revenues[site] += prices.surplus(v, space.lower(distance)));
          }
        });
    return revenues;
  }
}

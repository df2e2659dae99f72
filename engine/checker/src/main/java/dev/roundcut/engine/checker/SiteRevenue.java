package dev.roundcut.engine.checker;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The revenue of every listed site. It needs no triangle inequality. */
final class SiteRevenue {
  private static final int SITES_A_TASK = 32;

  private SiteRevenue() {}

  /** The highest revenue of a listed site. */
  static double peak(ValidatedProblem problem, ClientPrices bids, Budget budget) {
    if (problem.space().placement() == Placement.ANYWHERE) {
      throw new InvalidProofException(
          "the certificate covers listed sites, but centres may open anywhere");
    }
    Space clients = problem.space();
    Geometry geometry = geometryOf(clients);
    int[] bidders = IntStream.range(0, bids.size()).filter(v -> bids.rate(v) > 0).toArray();
    double[] farthest = new double[bidders.length];
    Arrays.setAll(
        farthest,
        i -> {
          double reach = bids.unitCost().reach(bidders[i], bids.rate(bidders[i]));
          return geometry.keyOf(reach * (1 + 1e-6) + (geometry.isSphere() ? 1e-3 : 1e-140));
        });
    int count = problem.space().siteCount();
    double[] revenues = new double[count];
    budget.inParallel(
        (count + SITES_A_TASK - 1) / SITES_A_TASK,
        task -> {
          for (int s = task * SITES_A_TASK; s < Math.min(count, (task + 1) * SITES_A_TASK); s++) {
            budget.spend(bidders.length * clients.effort());
            revenues[s] = revenue(clients, bids, bidders, farthest, clients.site(s));
          }
        });
    return Arrays.stream(revenues).max().orElseThrow();
  }

  /** Without coordinates every key is 0, so no client is passed over. */
  private static Geometry geometryOf(Space clients) {
    return clients instanceof CoordinateSpace space
        ? space.geometry()
        : new Geometry(Metric.EUCLIDEAN, 0);
  }

  private static double revenue(
      Space clients, ClientPrices bids, int[] bidders, double[] farthest, Site site) {
    Geometry geometry = geometryOf(clients);
    double[] points = clients instanceof CoordinateSpace space ? space.points() : site.point();
    double revenue = 0;
    for (int i = 0; i < bidders.length; i++) {
      int v = bidders[i];
      if (geometry.key(points, v, site.point(), 0) <= farthest[i]) {
        revenue += bids.surplus(v, clients.lower(clients.fromRow(clients.firstRow(v), site)));
      }
    }
    return revenue;
  }
}

package dev.roundcut.engine.check;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.instance.ClientSet;
import dev.roundcut.engine.instance.Ruler;
import dev.roundcut.engine.instance.Site;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.run.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The revenue of every listed site. It needs no triangle inequality. */
final class SiteRevenue {
  private static final int SITES_A_TASK = 32;

  private SiteRevenue() {}

  /** The highest revenue of a listed site. */
  static double peak(Statement statement, Bids bids, Budget budget) {
    if (statement.rows().placement() == Placement.ANYWHERE) {
      throw new Refusal("the certificate covers listed sites, but centres may open anywhere");
    }
    ClientSet clients = statement.clients();
    Ruler ruler = clients.ruler();
    int[] bidders = IntStream.range(0, bids.size()).filter(v -> bids.rate(v) > 0).toArray();
    double[] farthest = new double[bidders.length];
    Arrays.setAll(
        farthest,
        i -> {
          double reach = bids.tariff().reach(bidders[i], bids.rate(bidders[i]));
          return ruler.keyOf(reach * (1 + 1e-6) + (ruler.isSphere() ? 1e-3 : 1e-140));
        });
    int count = statement.rows().listedCount();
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

  private static double revenue(
      ClientSet clients, Bids bids, int[] bidders, double[] farthest, Site site) {
    Ruler ruler = clients.ruler();
    double revenue = 0;
    for (int i = 0; i < bidders.length; i++) {
      int v = bidders[i];
      if (ruler.key(clients.points(), v, site.point(), 0) <= farthest[i]) {
        revenue += bids.surplus(v, clients.lower(clients.fromRow(clients.firstRow(v), site)));
      }
    }
    return revenue;
  }
}

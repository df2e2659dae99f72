package dev.roundcut.engine.checker;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;

/** The revenue of every listed site. It needs no triangle inequality. */
final class SiteRevenue {
  private static final int SITES_A_TASK = 32;

  private final Space space;
  private final ClientPrices prices;
  private final int[] payers;

  /** With coordinates, the key beyond which each payer pays nothing. A key is quick to compute. */
  private final double[] farthest;

  private SiteRevenue(Space space, ClientPrices prices) {
    this.space = space;
    this.prices = prices;
    this.payers = prices.payers();
    this.farthest = new double[payers.length];
    if (space instanceof CoordinateSpace coordinates) {
      Geometry geometry = coordinates.geometry();
      for (int i = 0; i < payers.length; i++) {
        double length = geometry.lengthBeyond(prices.reach(payers[i]), geometry.lengthError());
        farthest[i] = geometry.isStraight() ? length * length : length;
      }
    }
  }

  /** The highest revenue of a listed site. */
  static double peak(Space space, ClientPrices prices, Budget budget) {
    if (space.placement() == Placement.ANYWHERE) {
      throw new InvalidProofException(
          "the certificate covers listed sites, but centres may open anywhere");
    }
    SiteRevenue revenue = new SiteRevenue(space, prices);
    int count = space.siteCount();
    double[] revenues = new double[count];
    budget.inParallel(
        (count + SITES_A_TASK - 1) / SITES_A_TASK,
        task -> {
          for (int s = task * SITES_A_TASK; s < Math.min(count, (task + 1) * SITES_A_TASK); s++) {
            budget.spend(revenue.payers.length * space.effort());
            revenues[s] = revenue.of(space.site(s));
          }
        });
    return Arrays.stream(revenues).max().orElseThrow();
  }

  private double of(Site site) {
    double revenue = 0;
    for (int i = 0; i < payers.length; i++) {
      int v = payers[i];
      if (!(space instanceof CoordinateSpace coordinates)
          || coordinates.geometry().key(coordinates.points(), v, site.point(), 0) <= farthest[i]) {
        revenue += prices.surplus(v, space.lower(space.fromRow(space.firstRow(v), site)));
      }
    }
    return revenue;
  }
}

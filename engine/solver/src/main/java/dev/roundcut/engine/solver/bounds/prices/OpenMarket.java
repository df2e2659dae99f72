package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.clients.SiteColumn;
import dev.roundcut.engine.solver.locate.Locator;
import dev.roundcut.engine.solver.locate.Loss;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Sites anywhere among coordinates. New ones are found by climbing the revenue. */
final class OpenMarket implements Market {
  /** Radii are stretched this much, so that a box of half that size needs no further split. */
  static final double LENIENCE = 5e-4;

  private static final int MOST_STEPS = 6;

  private record Summit(Site site, double revenue) {}

  private final PointSet crowd;
  private final Buyers buyers;
  private final Budget budget;
  private final Loss loss;

  OpenMarket(PointSet crowd, Buyers buyers, Budget budget) {
    this.crowd = crowd;
    this.buyers = buyers;
    this.budget = budget;
    this.loss = Loss.plain(crowd);
  }

  @Override
  public List<SiteColumn> scout(
      double[] rates, double[] limits, List<Site> kept, SplittableRandom random) {
    int climbs = 4 * (buyers.centers() + 3);
    List<Site> starts = new ArrayList<>();
    for (int climb = 0; climb < climbs; climb++) {
      double rank = random.nextDouble();
      starts.add(kept.get((int) (rank * rank * Math.min(kept.size(), 6 * climbs))));
      // A client with a high price is likelier to stand at a summit of its own.
      int client = random.nextInt(crowd.size);
      for (int draw = random.nextInt(12) - 3; draw > 0; draw--) {
        int other = random.nextInt(crowd.size);
        client =
            crowd.weights[other] * rates[other] > crowd.weights[client] * rates[client]
                ? other
                : client;
      }
      starts.add(Site.at(crowd.point(client)));
    }
    Function<Site, SiteColumn> payers = Columns.below(crowd, rates, 1 + LENIENCE, budget);
    if (crowd.service.hasRadii()) {
      Reaching reaching =
          new Reaching(
              crowd, crowd.weights, rates, v -> crowd.service.radius(v) * (1 + LENIENCE), budget);
      starts.addAll(
          reaching.climb(starts, Columns.below(crowd, rates, Reaching.LOOKOUT, budget), random));
    }
    List<Summit> summits =
        new ArrayList<>(Columns.each(starts, site -> climb(site, payers, rates), budget));
    summits.sort(Comparator.comparingDouble(summit -> -summit.revenue()));
    Map<List<Double>, Site> sites = new LinkedHashMap<>();
    kept.forEach(site -> sites.putIfAbsent(keyOf(site), site));
    double last = Double.POSITIVE_INFINITY;
    for (Summit summit : summits) {
      // Climbs that end at one summit earn the same.
      if (summit.revenue() < last * (1 - 1e-9)) {
        sites.putIfAbsent(keyOf(summit.site()), summit.site());
      }
      last = summit.revenue();
    }
    return Columns.each(
        List.copyOf(sites.values()), Columns.below(crowd, limits, 1 + LENIENCE, budget), budget);
  }

  /** Moves to the best place for those who pay, which cannot lower the revenue but for radii. */
  private Summit climb(Site start, Function<Site, SiteColumn> payers, double[] rates) {
    Locator locator = new Locator(crowd, loss, budget);
    SiteColumn column = payers.apply(start);
    double revenue = buyers.revenue(column, rates);
    for (int step = 0; step < MOST_STEPS; step++) {
      locator.clear();
      for (int client : column.clients()) {
        locator.add(client);
      }
      double[] from = column.site().point();
      double[] point = from.clone();
      locator.step(point);
      SiteColumn next = payers.apply(Site.at(point));
      double earned = buyers.revenue(next, rates);
      for (int retreat = 0;
          retreat < 3 && earned < revenue && crowd.service.hasRadii();
          retreat++) {
        for (int axis = 0; axis < point.length; axis++) {
          point[axis] = from[axis] + (point[axis] - from[axis]) / 3;
        }
        crowd.geometry.project(point);
        next = payers.apply(Site.at(point));
        earned = buyers.revenue(next, rates);
      }
      if (!(earned > revenue * (1 + 1e-7))) {
        break;
      }
      column = next;
      revenue = earned;
    }
    return new Summit(column.site(), revenue);
  }

  private static List<Double> keyOf(Site site) {
    return Arrays.stream(site.point()).boxed().toList();
  }
}

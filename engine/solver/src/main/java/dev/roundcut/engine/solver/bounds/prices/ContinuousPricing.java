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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * The pricing problem for centres anywhere among coordinates, by hill climbing from many starts.
 */
final class ContinuousPricing implements PricingProblem {
  /** Pricing widens the radii by this share, so that a box of half that size needs no split. */
  static final double RADIUS_SLACK = 5e-4;

  /** Climbs from the pool in each round, and as many from clients. More miss fewer maxima. */
  private static final int CLIMBS_A_CENTER = 4;

  /** The same for a radius goal, which climbs from the pool alone. */
  private static final int COVERING_CLIMBS_A_CENTER = 6;

  /** Climbs are counted for so many more centres than open, which matters where few do. */
  private static final int SPARE_CENTERS = 3;

  /** Climbs start among the best sites of the pool, so many for each climb. */
  private static final int STARTS_A_CLIMB = 6;

  /**
   * A step that loses clients to their radii is tried again, so often and so many times shorter.
   */
  private static final int MOST_RETREATS = 3;

  private static final double RETREAT = 3;

  /** A longer climb gains little, as the next round goes on from its end. */
  private static final int MOST_STEPS = 6;

  /** A step must raise the revenue by this factor, and maxima nearer than the next are one. */
  private static final double LEAST_RISE = 1 + 1e-7;

  private static final double SAME_REVENUE = 1 - 1e-9;

  private record Maximum(Site site, double revenue) {}

  private final PointSet members;
  private final PricedClients clients;
  private final Budget budget;
  private final Loss loss;

  ContinuousPricing(PointSet members, PricedClients clients, Budget budget) {
    this.members = members;
    this.clients = clients;
    this.budget = budget;
    this.loss = Loss.plain(members);
  }

  @Override
  public List<SiteColumn> columns(
      double[] prices, double[] limits, List<Site> kept, SplittableRandom random) {
    int climbs = CLIMBS_A_CENTER * (clients.centers() + SPARE_CENTERS);
    List<Site> best = kept.subList(0, Math.min(kept.size(), STARTS_A_CLIMB * climbs));
    List<Site> starts = new ArrayList<>();
    for (int climb = 0; climb < climbs; climb++) {
      starts.add(drawFromFront(best, random));
      starts.add(Site.at(members.point(random.nextInt(members.size))));
    }
    if (members.service.hasRadii()) {
      IntToDoubleFunction radius = v -> members.service.radius(v) * (1 + RADIUS_SLACK);
      starts.addAll(
          new RadiusClimb(members, members.weights, prices, radius, budget)
              .climb(
                  starts, SiteColumns.below(members, prices, RadiusClimb.RANGE, budget), random));
    }
    Function<Site, SiteColumn> payers =
        SiteColumns.below(members, prices, 1 + RADIUS_SLACK, budget);
    List<Site> maxima =
        distinct(SiteColumns.each(starts, site -> climb(site, payers, prices), budget));
    Set<List<Double>> seen = new HashSet<>();
    List<Site> pool =
        Stream.concat(kept.stream(), maxima.stream())
            .filter(site -> seen.add(Arrays.stream(site.point()).boxed().toList()))
            .toList();
    return SiteColumns.each(
        pool, SiteColumns.below(members, limits, 1 + RADIUS_SLACK, budget), budget);
  }

  /** For a radius goal, the ends of climbs from a pool, best first. */
  List<Site> coveringSites(
      double[] prices, double radius, List<Site> pool, SplittableRandom random) {
    List<Site> starts =
        Stream.generate(() -> drawFromFront(pool, random))
            .limit((long) COVERING_CLIMBS_A_CENTER * (clients.centers() + SPARE_CENTERS))
            .toList();
    List<Site> ends =
        new RadiusClimb(
                members,
                clients.weights(),
                prices,
                v -> Math.min(radius, members.service.radius(v)),
                budget)
            .climb(
                starts, SiteColumns.covered(members, radius * RadiusClimb.RANGE, budget), random);
    Function<Site, SiteColumn> covered = SiteColumns.covered(members, radius, budget);
    return distinct(
        SiteColumns.each(
            ends, end -> new Maximum(end, clients.revenue(covered.apply(end), prices)), budget));
  }

  /** Moves to the best place for those who pay, which cannot lower the revenue but for radii. */
  private Maximum climb(Site start, Function<Site, SiteColumn> payers, double[] prices) {
    Locator locator = new Locator(members, loss, budget);
    SiteColumn column = payers.apply(start);
    double revenue = clients.revenue(column, prices);
    for (int step = 0; step < MOST_STEPS && !members.curve.isFree(); step++) {
      locator.clear();
      for (int client : column.clients()) {
        locator.add(client);
      }
      double[] from = column.site().point();
      double[] point = from.clone();
      locator.step(point);
      SiteColumn next = payers.apply(Site.at(point));
      double earned = clients.revenue(next, prices);
      for (int retreat = 0;
          retreat < MOST_RETREATS && earned < revenue && members.service.hasRadii();
          retreat++) {
        for (int axis = 0; axis < point.length; axis++) {
          point[axis] = from[axis] + (point[axis] - from[axis]) / RETREAT;
        }
        members.geometry.project(point);
        next = payers.apply(Site.at(point));
        earned = clients.revenue(next, prices);
      }
      if (!(earned > revenue * LEAST_RISE)) {
        break;
      }
      column = next;
      revenue = earned;
    }
    return new Maximum(column.site(), revenue);
  }

  /** One site for each revenue, best first: climbs that end at one maximum earn the same. */
  private static List<Site> distinct(List<Maximum> maxima) {
    List<Site> sites = new ArrayList<>();
    double last = Double.POSITIVE_INFINITY;
    for (Maximum maximum :
        maxima.stream().sorted(Comparator.comparingDouble(each -> -each.revenue())).toList()) {
      if (maximum.revenue() < last * SAME_REVENUE) {
        sites.add(maximum.site());
      }
      last = maximum.revenue();
    }
    return sites;
  }

  private static Site drawFromFront(List<Site> sites, SplittableRandom random) {
    double rank = random.nextDouble();
    return sites.get((int) (rank * rank * sites.size()));
  }
}

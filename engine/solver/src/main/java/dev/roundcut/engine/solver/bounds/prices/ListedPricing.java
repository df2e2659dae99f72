package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;

/** The pricing problem on listed sites, solved by trying them all. */
final class ListedPricing implements PricingProblem {
  /** Up to so many sites for each centre, and the next number more, the pool holds them all. */
  private static final long FEW_A_CENTER = 20;

  private static final long FEW = 100;

  /** A round adds at most so many sites for each centre, and the next number more. */
  private static final long NEW_A_CENTER = 10;

  private static final long NEW = 40;

  /** A site is passed over if so many better new ones serve its best payer, to spread them out. */
  private static final int MOST_OVERLAPS = 12;

  /**
   * A site, its revenue less any surcharge, and the client that pays it the largest share of its
   * price.
   */
  private record Candidate(Site site, double revenue, int bestPayer) {}

  private final ClientSet members;
  private final PricedClients clients;
  private final List<Site> sites;
  private final Budget budget;

  ListedPricing(Space space, ClientSet members, PricedClients clients, Budget budget) {
    this.members = members;
    this.clients = clients;
    this.sites = space.sites();
    this.budget = budget;
  }

  @Override
  public List<SiteColumn> columns(
      double[] prices, double[] limits, List<Site> kept, SplittableRandom random) {
    Function<Site, SiteColumn> listed = SiteColumns.below(members, limits, 1, budget);
    if (sites.size() <= FEW_A_CENTER * clients.centers() + FEW) {
      return SiteColumns.each(sites, listed, budget);
    }
    List<Site> pool =
        new ArrayList<>(highest(SiteColumns.below(members, prices, 1, budget), prices));
    pool.addAll(kept);
    Set<Integer> seen = new HashSet<>();
    return SiteColumns.each(
        pool.stream().filter(site -> seen.add(site.index())).toList(), listed, budget);
  }

  /** The site that earns most, and after it others that earn much in their part of the space. */
  List<Site> highest(Function<Site, SiteColumn> payers, double[] prices) {
    List<Candidate> candidates =
        new ArrayList<>(
            SiteColumns.each(sites, site -> assess(payers.apply(site), prices), budget));
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.revenue()));
    int[] overlaps = new int[members.size];
    List<Site> chosen = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (overlaps[candidate.bestPayer()] < MOST_OVERLAPS
          && chosen.size() < NEW_A_CENTER * clients.centers() + NEW) {
        chosen.add(candidate.site());
        for (int client : payers.apply(candidate.site()).clients()) {
          overlaps[client]++;
        }
      }
    }
    return chosen;
  }

  private Candidate assess(SiteColumn column, double[] prices) {
    int bestPayer = 0;
    double most = 0;
    for (int i = 0; i < column.clients().length; i++) {
      int v = column.clients()[i];
      double share = (prices[v] - column.values()[i]) / prices[v];
      if (share > most) {
        most = share;
        bestPayer = v;
      }
    }
    double revenue = clients.revenue(column, prices) - clients.opening().surcharge(column.site());
    return new Candidate(column.site(), revenue, bestPayer);
  }
}

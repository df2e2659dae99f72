package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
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
import java.util.stream.IntStream;

/** The listed sites. New ones are found by trying them all. */
final class ListedMarket implements Market {
  /** A site is passed over if so many better new ones already serve its best customer. */
  private static final int CROWDED = 12;

  private record Offer(Site site, double revenue, int customer) {}

  private final ClientSet demand;
  private final Buyers buyers;
  private final List<Site> sites;
  private final Budget budget;

  ListedMarket(ValidatedProblem problem, ClientSet demand, Buyers buyers, Budget budget) {
    this.demand = demand;
    this.buyers = buyers;
    this.budget = budget;
    this.sites =
        IntStream.range(0, problem.space().siteCount()).mapToObj(problem.space()::site).toList();
  }

  @Override
  public List<SiteColumn> scout(
      double[] rates, double[] limits, List<Site> kept, SplittableRandom random) {
    Function<Site, SiteColumn> listed = Columns.below(demand, limits, 1, budget);
    if (sites.size() <= 20 * buyers.centers() + 100) {
      return Columns.each(sites, listed, budget);
    }
    List<Site> pool = new ArrayList<>(richest(Columns.below(demand, rates, 1, budget), rates));
    pool.addAll(kept);
    Set<Integer> seen = new HashSet<>();
    return Columns.each(
        pool.stream().filter(site -> seen.add(site.index())).toList(), listed, budget);
  }

  /** The site that earns most, and after it others that earn much in their part of the space. */
  List<Site> richest(Function<Site, SiteColumn> payers, double[] rates) {
    List<Offer> offers =
        new ArrayList<>(Columns.each(sites, site -> offer(payers.apply(site), rates), budget));
    offers.sort(Comparator.comparingDouble(offer -> -offer.revenue()));
    int[] servings = new int[demand.size];
    List<Site> richest = new ArrayList<>();
    for (Offer offer : offers) {
      if (servings[offer.customer()] < CROWDED && richest.size() < 10 * buyers.centers() + 40) {
        richest.add(offer.site());
        for (int client : payers.apply(offer.site()).clients()) {
          servings[client]++;
        }
      }
    }
    return richest;
  }

  private Offer offer(SiteColumn column, double[] rates) {
    int customer = 0;
    double most = 0;
    for (int i = 0; i < column.clients().length; i++) {
      int v = column.clients()[i];
      double share = (rates[v] - column.values()[i]) / rates[v];
      if (share > most) {
        most = share;
        customer = v;
      }
    }
    return new Offer(column.site(), buyers.revenue(column, rates), customer);
  }
}

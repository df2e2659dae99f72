package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.ServiceTerms;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Proves prices by trying every listed site. */
public final class SiteProver implements PriceProver {
  /** Up to so many pairs of client and site, a pass over them takes a second or two. */
  private static final double FEW_PAIRS = 5e8;

  /** Beyond so many, too few passes would fit any usual time limit. */
  private static final double MOST_PAIRS = 4e9;

  /** A first proof comes after about so many passes, most of which skip the far pairs. */
  private static final int PASSES_TO_A_PROOF = 2;

  /** A larger pool takes fewer rounds, and longer ones. */
  private static final int SITES_A_CENTER = 30;

  private final Incumbent incumbent;
  private final Space space;
  private final SummaryLevels levels;
  private final Budget budget;

  public SiteProver(Incumbent incumbent, SummaryLevels levels) {
    this.incumbent = incumbent;
    this.space = incumbent.problem().space();
    this.levels = levels;
    this.budget = incumbent.budget();
  }

  /** Whether it applies, and is quick enough that no looser bound is worth any work. */
  public boolean isQuick() {
    return hasAtMost(FEW_PAIRS);
  }

  @Override
  public boolean applies() {
    return hasAtMost(MOST_PAIRS) || incumbent.problem().constraints().hasSiteCosts();
  }

  @Override
  public long expectedWork() {
    return isQuick() ? 1 : (long) PASSES_TO_A_PROOF * space.size() * space.siteCount();
  }

  @Override
  public int sitesACenter() {
    return SITES_A_CENTER;
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public double leastSlackShare() {
    return 0;
  }

  @Override
  public PricingProblem pricing(int level, PricedClients clients) {
    return new ListedPricing(space, levels.at(level), clients, budget);
  }

  @Override
  public List<Site> coveringSites(
      int level,
      PricedClients clients,
      double[] prices,
      double radius,
      List<Site> pool,
      SplittableRandom random) {
    ClientSet served = levels.at(level);
    return new ListedPricing(space, served, clients, budget)
        .highest(SiteColumns.covered(served, radius, budget), prices);
  }

  @Override
  public Optional<Peak> peak(int level, double[] prices, Target target) {
    return Optional.of(new Peak(target.knownPeak(), List.of()));
  }

  @Override
  public Optional<ProvedBound> prove(double[] prices, Target target) {
    double radius = target.radius() > 0 ? nextDistance(prices, target.radius()) : 0;
    return Optional.of(new ProvedBound(submit(prices, radius), List.of()));
  }

  /** Submits the clients' prices, and returns the bound that they prove. */
  double submit(double[] prices, double radius) {
    double[] weighted = PricedClients.weighted(space.weights(), prices);
    return incumbent.submit(
        new CertificateData(
            radius, new CertificateData.Prices(weighted, new CertificateData.SiteCover())));
  }

  /** No site gains a payer between two of the distances, so a guess proves the next one up. */
  private double nextDistance(double[] prices, double guess) {
    double cost = incumbent.best().cost();
    ServiceTerms service = incumbent.problem().service();
    double[] next = {space.lower(cost)};
    DoubleConsumer note =
        distance -> next[0] = distance >= guess ? Math.min(next[0], distance) : next[0];
    IntStream.range(0, prices.length)
        .filter(v -> prices[v] > 0)
        .forEach(v -> note.accept(service.existing(v)));
    Space.Nearby payers =
        space.within(Arrays.stream(prices).map(price -> price > 0 ? cost : -1).toArray(), budget);
    for (int site = 0; site < space.siteCount(); site++) {
      payers.visit(site, (client, distance) -> note.accept(space.lower(distance)));
    }
    return next[0];
  }

  /**
   * Without coordinates there is no other way, and a pass is no longer than the input, or nearly.
   */
  private boolean hasAtMost(double pairs) {
    return space.placement() != Placement.ANYWHERE
        && (!incumbent.problem().hasCoordinates()
            || (double) space.size() * space.siteCount() <= pairs);
  }
}

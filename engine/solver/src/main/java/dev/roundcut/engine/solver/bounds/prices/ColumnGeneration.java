package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Numbers;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.SiteColumn;
import dev.roundcut.engine.solver.state.SearchHints;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Raises the price bound in rounds. A round solves the restricted master on a pool of sites, and
 * then the pricing problem at the new prices. The bound is an estimate, as pricing may miss a site.
 */
final class ColumnGeneration {
  /** Prices, the highest revenue known at them, and the bound if none is higher. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record DualPoint(double[] prices, double peak, double estimate) {}

  /** A gap below this share of the cost is rounding error, and too small to smooth by. */
  private static final double LEAST_GAP = 1e-9;

  private final PricedClients clients;
  private final PricingProblem pricing;
  private final Stabilisation stabilisation;
  private final ColumnRanking ranking = new ColumnRanking();
  private final int poolSize;
  private final Budget budget;
  private final SplittableRandom random;
  private List<SiteColumn> pool = List.of();
  private SearchHints hints = SearchHints.NONE;
  private DualPoint current;
  private DualPoint best;

  /** Starts from prices and sites, and keeps at most so many sites from round to round. */
  ColumnGeneration(
      PricedClients clients,
      PricingProblem pricing,
      double[] prices,
      List<Site> sites,
      int poolSize,
      Budget budget,
      SplittableRandom random) {
    this.clients = clients;
    this.pricing = pricing;
    this.stabilisation = new Stabilisation(clients, prices);
    this.poolSize = poolSize;
    this.budget = budget;
    this.random = random;
    this.current = this.best = price(clients.capped(prices), sites);
  }

  /** Takes a round towards the cost of some centres. */
  void round(double cost, List<Site> centers) {
    double gap = Math.max(cost - best.estimate(), LEAST_GAP * cost);
    RestrictedMaster.MasterOptimum optimum =
        RestrictedMaster.solve(
            clients,
            pool,
            current.prices(),
            stabilisation.smoothing(gap, cost, current.prices()),
            budget);
    double promised = assess(optimum.prices()).estimate();
    List<Integer> ranked = ranking.best(pool, site -> optimum.logOpenings()[site], poolSize);
    hints = GreedyRounding.of(clients, pool, ranked, optimum);
    stabilisation.recentre(current.prices(), optimum.prices(), gap / cost);

    Stream<Site> kept = ranked.stream().map(site -> pool.get(site).site());
    current = price(optimum.prices(), Stream.concat(kept, centers.stream()).toList());
    best = current.estimate() > best.estimate() ? current : best;
    stabilisation.adaptStep(promised - current.estimate(), cost - promised, gap);
    stabilisation.noteGap(cost - best.estimate());
  }

  /** Goes back to the best prices, at which these sites earn more than was thought. */
  void correct(List<Site> missed) {
    current =
        best = price(best.prices(), Stream.concat(missed.stream(), sites().stream()).toList());
  }

  /** Takes steps as short as those of an earlier run, whose prices this one goes on from. */
  void continueFrom(ColumnGeneration earlier) {
    stabilisation.continueFrom(earlier.stabilisation);
  }

  DualPoint best() {
    return best;
  }

  /** What the last round's open sites suggest. */
  SearchHints hints() {
    return hints;
  }

  /** The sites of the pool. */
  List<Site> sites() {
    return pool.stream().map(SiteColumn::site).toList();
  }

  /** Whether even the finest smoothing has stopped closing the gap. */
  boolean isStalled() {
    return stabilisation.isStalled();
  }

  private DualPoint price(double[] prices, List<Site> kept) {
    // The old columns are let go before the new ones are built.
    pool = List.of();
    pool = pricing.columns(prices, stabilisation.limits(prices), kept, random);
    return assess(prices);
  }

  private DualPoint assess(double[] prices) {
    double[] revenues = clients.revenues(pool, prices);
    double estimate = clients.opening().bound(clients.collected(prices), pool, revenues);
    return new DualPoint(prices, Numbers.largest(revenues), estimate);
  }
}

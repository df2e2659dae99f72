package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.SiteColumn;
import dev.roundcut.engine.solver.state.SearchHints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Raises the bound in rounds. A round moves the rates on a pool of sites, and then looks for the
 * sites that earn most at the new rates. The bound is an estimate, as that search may miss one.
 */
final class Ascent {
  /** Rates, the highest revenue known at them, and the bound if none is higher. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Bid(double[] rates, double peak, double estimate) {}

  private static final int EVALUATIONS = 50;
  private static final int IDLE_ROUNDS = 5;
  private static final double FINEST = 0.1;

  private final Buyers buyers;
  private final Market market;
  private final Budget budget;
  private final SplittableRandom random;
  private final double[] scales;
  private final double[] leastScales;
  private final int poolSize;
  private final Merits merits = new Merits();
  private List<SiteColumn> pool = List.of();
  private SearchHints hints = SearchHints.NONE;
  private Bid current;
  private Bid best;
  private double step = 1;
  private double softness = 0.1;
  private double margin = 0.3;
  private double fineness = 1;
  private double milestone = Double.POSITIVE_INFINITY;
  private double lastGap;
  private int idle;

  /** Starts from rates and sites, and keeps about so many sites for each centre. */
  Ascent(
      Buyers buyers,
      Market market,
      double[] rates,
      List<Site> sites,
      int sitesACenter,
      Budget budget,
      SplittableRandom random) {
    this.buyers = buyers;
    this.market = market;
    this.budget = budget;
    this.random = random;
    this.poolSize = sitesACenter * (buyers.centers() + 2);
    double mean = buyers.total(rates) / Arrays.stream(buyers.weights()).sum();
    this.scales = Arrays.stream(rates).map(rate -> Math.max(rate, 1e-6 * mean)).toArray();
    this.leastScales = Arrays.stream(scales).map(scale -> 0.01 * scale).toArray();
    double[] capped = new double[rates.length];
    Arrays.setAll(capped, v -> Math.min(rates[v], buyers.service().penalty(v)));
    this.current = this.best = scout(capped, sites);
  }

  /** The best bid so far. */
  Bid best() {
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

  /** Takes steps as short as those of an ascent whose rates this one goes on from. */
  void slowTo(Ascent earlier) {
    step = earlier.step;
    softness = Math.min(softness, earlier.softness);
  }

  /** Whether even the finest smoothing has stopped closing the gap. */
  boolean isStalled() {
    return idle >= IDLE_ROUNDS;
  }

  /** Goes back to the best rates, at which these sites earn more than was thought. */
  void correct(List<Site> missed) {
    List<Site> sites = Stream.concat(missed.stream(), sites().stream()).toList();
    double expected = best.estimate();
    current = best = scout(best.rates(), sites);
    step *= expected - best.estimate() > lastGap ? 0.6 : 1;
  }

  /** Takes a round towards the cost of some centres. */
  void round(double cost, List<Site> centers) {
    double gap = Math.max(cost - best.estimate(), 1e-9 * cost);
    double leverage = buyers.leverage(current.rates());
    double temperature = fineness * Math.min(gap, 0.3 * cost) / (10 * leverage);
    SmoothedDual dual =
        new SmoothedDual(
            buyers,
            pool,
            current.rates(),
            scales,
            new SmoothedDual.Smoothing(softness, step, margin, temperature),
            budget);
    double[] rates =
        dual.ratesAt(Lbfgs.minimise(dual, scales.length, 0.01 * softness, EVALUATIONS));
    double promised = buyers.bound(rates, buyers.peak(pool, rates));
    double top = Arrays.stream(dual.revenues).max().orElse(0);
    List<Integer> ranking =
        merits.best(pool, site -> (dual.revenues[site] - top) / temperature, poolSize);
    List<Site> kept = new ArrayList<>(ranking.stream().map(site -> pool.get(site).site()).toList());
    hints =
        Rounding.of(
            buyers,
            ranking.stream()
                .filter(site -> dual.masses[site] > 0.005)
                .sorted(Comparator.comparingDouble(site -> -dual.masses[site]))
                .map(pool::get)
                .toList(),
            rates);
    kept.addAll(centers);

    double share = Math.min(1, gap / cost);
    double allowed = margin;
    softness = Math.min(0.1, 0.25 * Math.sqrt(share) * fineness);
    margin = Math.max(0.02, Math.min(0.3, 2 * Math.sqrt(share)));
    for (int v = 0; v < rates.length; v++) {
      // A rate that ran into its margin has far to go.
      double growth = rates[v] - current.rates()[v] > 0.5 * allowed * scales[v] ? 2 : 0.6;
      scales[v] = Math.max(Math.max(rates[v], growth * scales[v]), leastScales[v]);
    }
    current = scout(rates, kept);
    // Steps shrink while the new sites take back more than the gap that the pool left.
    double missed =
        (promised - current.estimate()) / (0.7 * Math.max(cost - promised, 0.1 * gap) + 0.3 * gap);
    step = Math.max(1e-3, Math.min(30, step * (missed > 1 ? 0.7 : missed < 0.5 ? 1.3 : 1)));
    best = current.estimate() > best.estimate() ? current : best;
    lastGap = cost - best.estimate();
    noteProgress(lastGap);
  }

  private void noteProgress(double gap) {
    if (gap < 0.96 * milestone && gap > 0) {
      milestone = gap;
      idle = 0;
    } else if (++idle >= IDLE_ROUNDS && fineness > FINEST) {
      fineness /= 2;
      step /= 2;
      idle = 0;
    }
  }

  private Bid scout(double[] rates, List<Site> kept) {
    double[] limits = new double[rates.length];
    Arrays.setAll(limits, v -> rates[v] + (margin + softness) * scales[v]);
    pool = List.of();
    pool = market.scout(rates, limits, kept, random);
    double peak = buyers.peak(pool, rates);
    return new Bid(rates, peak, buyers.bound(rates, peak));
  }
}

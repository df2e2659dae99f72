package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.Numbers;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.SiteColumn;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.engine.solver.state.SearchHints;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * The fractional cover of one level of summary, with its pool of sites. Without outliers weights do
 * not matter, so there the cover gives every member the weight 1.
 */
final class LevelCover {
  /** A larger pool takes fewer rounds, and longer ones. */
  private static final int SITES_A_CENTER = 50;

  /** More favoured sites give the search more to recombine, and dilute the good ones. */
  private static final long FAVOURED_A_CENTER = 20;

  /** How far a new site is open at first: enough to be noticed within a round. */
  private static final double FIRST_OPENING = 0.02;

  private final Incumbent incumbent;
  private final SummaryLevels levels;
  private final int index;
  private final Budget budget;
  private final ClientSet members;
  private final PricedClients clients;
  private final FractionalCover master;
  private final ColumnRanking ranking = new ColumnRanking();
  private final int poolSize;

  /** A price of the cover, times this, is a price that no member's true weight is below. */
  private final double scale;

  /** The pool, best first, with how far each site is open. */
  private Map<Site, Double> openings = new LinkedHashMap<>();

  private LevelCover(Incumbent incumbent, SummaryLevels levels, int index) {
    this.incumbent = incumbent;
    this.levels = levels;
    this.index = index;
    this.budget = incumbent.budget();
    this.members = levels.at(index);
    Constraints constraints = incumbent.problem().constraints();
    boolean weighted = constraints.outliers() > 0;
    double[] weights =
        weighted ? members.weights : Arrays.stream(members.weights).map(weight -> 1).toArray();
    int centers = Math.min(members.size, constraints.maxCenters());
    this.clients =
        new PricedClients(
            weights,
            members.service,
            new EqualOpening(/* cost= */ 0, centers, 1),
            constraints.outliers());
    this.master = new FractionalCover(clients, budget);
    this.poolSize = SITES_A_CENTER * (centers + LevelPrices.SPARE_CENTERS);
    this.scale = weighted ? 1 : Arrays.stream(members.weights).min().orElseThrow();
  }

  /** Starts from all sites, or of many from a sample. */
  static LevelCover first(
      Incumbent incumbent, SummaryLevels levels, int index, SplittableRandom random) {
    LevelCover cover = new LevelCover(incumbent, levels, index);
    Space space = incumbent.problem().space();
    cover.add(
        space.siteCount() <= cover.poolSize
            ? space.sites()
            : random.ints(cover.poolSize / 2, 0, space.siteCount()).mapToObj(space::site).toList());
    return cover;
  }

  /** The same pool on the next finer level. */
  LevelCover refined() {
    LevelCover finer = new LevelCover(incumbent, levels, index + 1);
    finer.openings = openings;
    return finer;
  }

  int index() {
    return index;
  }

  void add(List<Site> sites) {
    sites.forEach(site -> openings.putIfAbsent(site, FIRST_OPENING));
  }

  /** Takes turns on the pool, keeps the sites that matter, and returns the highest revenue. */
  double solveMaster(double radius, int turns) {
    add(incumbent.best().newSites());
    List<Site> sites = List.copyOf(openings.keySet());
    List<SiteColumn> pool =
        SiteColumns.each(sites, SiteColumns.covered(members, radius, budget), budget);
    double[] open = openings.values().stream().mapToDouble(opening -> opening).toArray();
    master.play(pool, open, turns, v -> members.service.existing(v) < radius);
    openings = new LinkedHashMap<>();
    ranking
        .best(pool, site -> Math.log(open[site]), poolSize)
        .forEach(site -> openings.put(sites.get(site), open[site]));
    long favoured = FAVOURED_A_CENTER * clients.centers();
    incumbent.suggest(
        new SearchHints(openings.keySet().stream().limit(favoured).toList(), List.of()));
    return Numbers.largest(clients.revenues(pool, master.prices()));
  }

  /** Adds sites that earn much to the pool, and returns the highest of their revenues. */
  double price(PriceProver prover, double radius, SplittableRandom random) {
    List<Site> pool = List.copyOf(openings.keySet());
    List<Site> found = prover.coveringSites(index, clients, master.prices(), radius, pool, random);
    add(found);
    return clients.revenue(
        SiteColumns.covered(members, radius, budget).apply(found.get(0)), master.prices());
  }

  /** The peak below which the prices show that no cover exists. */
  double threshold() {
    return master.threshold();
  }

  /** A revenue of the cover, as a revenue at {@link #prices}. */
  double scaled(double revenue) {
    return scale * revenue;
  }

  /** The cover's prices, for the members' true weights. */
  double[] prices() {
    double[] prices = master.prices().clone();
    Arrays.setAll(prices, v -> prices[v] * clients.weights()[v] * scale / members.weights[v]);
    return prices;
  }
}

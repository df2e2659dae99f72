package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.SiteColumn;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.engine.solver.state.SearchHints;
import dev.roundcut.spi.Goal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The price certificate for a radius. At a guess, it looks for rates under which k balls of that
 * radius cannot collect all but the outliers' share. The guess moves by bisection.
 */
public final class CoverBound extends Pricing {
  private static final int TURNS = 70;
  private static final int LEAST_ROUNDS = 12;
  private static final int MOST_ROUNDS = 60;
  private static final int LARGEST_LEVEL = 20_000;
  private static final double NEW_MASS = 0.02;

  private final Merits merits = new Merits();
  private @Nullable Stage stage;
  private Map<Site, Double> masses = new LinkedHashMap<>();

  /** On the current level, the largest guess that held and the least that failed. */
  private double held;

  private double failed = Double.POSITIVE_INFINITY;

  /** A guess that was left undecided, since a lower one gains much sooner. */
  private double doubted = Double.POSITIVE_INFINITY;

  private double guess;
  private int rounds;
  private int doubts;

  /** Covers all space with boxes along the axes, or without any tries each listed site. */
  public CoverBound(
      Incumbent incumbent, SummaryLevels levels, Optional<BoxAxes> axes, SplittableRandom random) {
    super(incumbent, levels, axes, random);
  }

  @Override
  public boolean advance() {
    double cost = incumbent.best().cost();
    if (stage == null) {
      stage =
          new Stage(Math.max(levels.fitFor(incumbent.best().sites().size()), levels.within(5000)));
    }
    Stage now = stage;
    double low = Math.max(held, incumbent.bound());
    double high = Math.min(Math.min(failed, doubted), cost);
    if (rounds == 0 || guess > cost) {
      if (high - low < 0.12 * (cost - low) || high - low < 1e-7 * cost) {
        return refine(now);
      }
      guess = low + 0.6 * (high - low);
      guess = now.level == levels.last() ? Math.min(guess, incumbent.wanted()) : guess;
      doubts = 0;
    }
    if (++rounds > Math.max(LEAST_ROUNDS, Math.min(MOST_ROUNDS, 0.7 * cost / (guess - low)))) {
      doubted = guess;
      rounds = 0;
      return true;
    }
    double lenience = boxes.isPresent() ? Math.max(1e-7, 0.1 * (cost - guess) / cost) : -1e-12;
    Function<Site, SiteColumn> covered =
        Columns.covered(now.demand, guess * (1 + lenience), budget);
    double peak = play(now, covered);
    double threshold = now.game.threshold();
    if (peak >= threshold * (1 - 1e-9)) {
      if (++doubts >= 4 || (doubts > 1 && peak > 1.1 * threshold)) {
        settle(false);
      }
      return true;
    }
    doubts = Math.max(0, doubts - 1);
    List<Site> richer;
    if (boxes.isPresent() && climbsAbove(threshold, now, guess * (1 + lenience), covered)) {
      richer = List.of();
    } else if (boxes.isPresent()) {
      BoxProver.Aim aim =
          new BoxProver.Aim(
              guess,
              threshold - 0.05 * (threshold - peak),
              0.01 * (threshold - peak),
              guess * lenience / 2);
      Optional<BoxSearch.Outcome> outcome =
          boxes.get().search(levels.points(now.level), now.rates(), now.scaled(aim));
      if (outcome.isEmpty()) {
        return false;
      }
      if (outcome.get().peak() < threshold * now.scale) {
        proveByBoxes(boxes.get(), now, now.scaled(aim));
        settle(true);
      }
      richer = outcome.get().richer();
    } else {
      richer =
          new ListedMarket(problem, now.demand, now.buyers, budget)
              .richest(covered, now.game.rates());
      if (now.buyers.revenue(covered.apply(richer.get(0)), now.game.rates())
          < threshold * (1 - 1e-9)) {
        proveBySites(now);
        settle(true);
      }
    }
    richer.forEach(site -> masses.putIfAbsent(site, NEW_MASS));
    return true;
  }

  /** Climbs from the pool's sites, adds the summits, and says whether one earns this much. */
  private boolean climbsAbove(
      double threshold, Stage now, double radius, Function<Site, SiteColumn> covered) {
    double[] rates = now.game.rates();
    List<Site> pool = List.copyOf(masses.keySet());
    List<Site> starts =
        random
            .doubles(6L * (now.buyers.centers() + 2))
            .mapToObj(rank -> pool.get((int) (rank * rank * pool.size())))
            .toList();
    List<Site> summits =
        new Reaching(levels.points(now.level), now.buyers.weights(), rates, v -> radius, budget)
            .climb(starts, Columns.covered(now.demand, radius * Reaching.LOOKOUT, budget), random);
    // Summits that earn the same cover the same clients.
    TreeMap<Double, Site> byRevenue = new TreeMap<>();
    summits.forEach(site -> byRevenue.put(now.buyers.revenue(covered.apply(site), rates), site));
    byRevenue.values().forEach(site -> masses.putIfAbsent(site, NEW_MASS));
    return byRevenue.lastKey() >= threshold;
  }

  private void settle(boolean holds) {
    held = holds ? guess : held;
    doubted = holds && guess < 0.98 * doubted ? Double.POSITIVE_INFINITY : doubted;
    failed = holds ? failed : guess;
    rounds = 0;
  }

  private boolean refine(Stage now) {
    if (now.level >= levels.within(LARGEST_LEVEL)) {
      return false;
    }
    stage = new Stage(now.level + 1);
    held = 0;
    doubted = failed = Double.POSITIVE_INFINITY;
    rounds = 0;
    return true;
  }

  /** Plays on the pool, keeps the sites that matter, and returns the highest revenue. */
  private double play(Stage now, Function<Site, SiteColumn> covered) {
    incumbent.best().sites().forEach(site -> masses.putIfAbsent(site, NEW_MASS));
    List<Site> sites = List.copyOf(masses.keySet());
    List<SiteColumn> pool = Columns.each(sites, covered, budget);
    double[] open = masses.values().stream().mapToDouble(mass -> mass).toArray();
    now.game.play(pool, open, TURNS << doubts);
    double peak = now.buyers.peak(pool, now.game.rates());
    masses = new LinkedHashMap<>();
    merits
        .best(pool, site -> Math.log(open[site]), now.poolSize())
        .forEach(site -> masses.put(sites.get(site), open[site]));
    incumbent.suggest(
        new SearchHints(
            masses.keySet().stream().limit(20L * now.buyers.centers()).toList(), List.of()));
    return peak;
  }

  /** The clients lie around the points of a summary, so there a smaller radius may have to do. */
  private void proveUpTo(double radius, DoubleConsumer proof) {
    for (double cut = 0;
        radius * (1 - cut) > incumbent.bound() && cut < 0.2;
        cut = 2 * cut + 0.004) {
      proof.accept(radius * (1 - cut));
    }
  }

  private void proveByBoxes(BoxProver prover, Stage now, BoxProver.Aim aim) {
    double[] rates = levels.toClients(now.rates(), now.level);
    proveUpTo(
        guess,
        radius ->
            prover.prove(
                rates, new BoxProver.Aim(radius, aim.expected(), aim.tolerance(), aim.smallest())));
  }

  /** No client's reach changes between two distances to sites, so the next one up is proved. */
  private void proveBySites(Stage now) {
    Space clients = problem.space();
    double[] prices = BoxProver.prices(clients.weights(), levels.toClients(now.rates(), now.level));
    int[] rows =
        IntStream.range(0, prices.length)
            .filter(v -> prices[v] > 0)
            .map(clients::firstRow)
            .toArray();
    double next = incumbent.best().cost();
    for (int index = 0;
        index < problem.space().siteCount() && now.level == levels.last();
        index++) {
      budget.spend(rows.length * clients.effort());
      Site site = clients.site(index);
      for (int row : rows) {
        double distance = clients.fromRow(row, site);
        next = distance >= guess ? Math.min(next, distance) : next;
      }
    }
    CertificateData.Prices argument =
        new CertificateData.Prices(prices, new CertificateData.SiteCover());
    proveUpTo(
        now.level == levels.last() ? clients.lower(next) : guess,
        radius -> incumbent.submit(new CertificateData(radius, argument)));
  }

  /** The game on one level. Without outliers weights do not matter, and the game ignores them. */
  private final class Stage {
    final int level;
    final ClientSet demand;
    final Buyers buyers;
    final CoverGame game;

    /** A price of the game, times this, is a price that no weight is below. */
    final double scale;

    Stage(int level) {
      this.level = level;
      this.demand = levels.at(level);
      Goal goal = problem.goal();
      boolean weighs = goal.outliers() > 0;
      double[] weights =
          weighs ? demand.weights : Arrays.stream(demand.weights).map(weight -> 1).toArray();
      this.scale = weighs ? 1 : Arrays.stream(demand.weights).min().orElseThrow();
      this.buyers =
          new Buyers(
              weights, demand.service, 0, Math.min(demand.size, goal.maxCenters().orElseThrow()));
      this.game = new CoverGame(buyers, goal.outliers(), budget);
      int listed = problem.space().siteCount();
      if (masses.isEmpty()) {
        IntStream first =
            listed <= poolSize()
                ? IntStream.range(0, listed)
                : random.ints(poolSize() / 2, 0, listed);
        first.mapToObj(problem.space()::site).forEach(site -> masses.put(site, NEW_MASS));
      }
    }

    int poolSize() {
      return 50 * (buyers.centers() + 2);
    }

    double[] rates() {
      double[] rates = game.rates().clone();
      Arrays.setAll(rates, v -> rates[v] * buyers.weights()[v] * scale / demand.weights[v]);
      return rates;
    }

    BoxProver.Aim scaled(BoxProver.Aim aim) {
      return new BoxProver.Aim(
          aim.guess(), aim.expected() * scale, aim.tolerance() * scale, aim.smallest());
    }
  }
}

package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.NearestCenters;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The price certificate for a sum of service costs. Prices are found on a summary, handed down to
 * the clients and proved there. When too much is lost on the way, a finer summary takes over.
 */
public final class PriceBound extends Pricing {
  private static final int LARGEST_LEVEL = 110_000;

  /** About the work of a proof for each client, until one is measured. */
  private static final long PROOF_WORK = 500;

  /** So little work passes too quickly for anyone to want a bound before it. */
  private static final long FIRST_WAIT = 10_000_000;

  private final int sitesACenter;
  private final boolean wide;
  private @Nullable Stage stage;

  /** What the last proof lost to the summary, as a cost. */
  private double summaryLoss;

  /** Boxes were too much work with less slack than this, as a cost. */
  private double leastSlack;

  private double provedEstimate = Double.NEGATIVE_INFINITY;
  private long proofDue;
  private double proofSeconds;
  private boolean closing;
  private boolean misled;

  /** Covers all space with boxes along the axes, or without any tries each listed site. */
  public PriceBound(
      Incumbent incumbent, SummaryLevels levels, Optional<BoxAxes> axes, SplittableRandom random) {
    super(incumbent, levels, axes, random);
    this.wide = axes.map(BoxAxes::relevant).orElse(0) > 3;
    this.sitesACenter = 30 + 8 * Math.max(0, axes.map(BoxAxes::relevant).orElse(0) - 2);
  }

  @Override
  public boolean advance() {
    if (isHopeless()) {
      return false;
    }
    if (stage == null) {
      int level = levels.fitFor(incumbent.best().sites().size());
      stage =
          new Stage(problem.goal().service().hasRadii() ? finest(level) : level, Optional.empty());
      summaryLoss = stage.likelyLoss();
      proofDue = budget.work() + Math.max(FIRST_WAIT, PROOF_WORK * problem.space().size());
      proofSeconds = PROOF_WORK * problem.space().size() / 2e8;
    }
    Stage now = stage;
    double began = budget.seconds();
    now.round();
    double cost = incumbent.best().cost();
    double allowed = cost - incumbent.wanted();
    double gap = Math.max(0, now.gap());
    boolean stalled = now.ascent.isStalled();
    boolean fresh = now.ascent.best().estimate() > provedEstimate;
    boolean lastChance =
        !closing && budget.secondsLeft() < 3 * proofSeconds + 2 * (budget.seconds() - began);
    closing |= lastChance;
    boolean enough =
        gap + summaryLoss + leastSlack <= 0.75 * allowed
            || (gap < 0.3 * summaryLoss && now.level == finest(now.level));
    boolean worthwhile =
        budget.work() >= proofDue
            && gap + summaryLoss + leastSlack < 0.6 * (cost - incumbent.bound());
    if (fresh
        && (enough
            || (stalled && now.level == finest(now.level))
            || (misled && now.level == levels.last())
            || worthwhile
            || lastChance)) {
      double slack =
          gap + summaryLoss < allowed
              ? Math.max(0.8 * (allowed - gap - summaryLoss), 0.05 * allowed)
              : (stalled ? 0.03 : 0.2) * gap;
      // With many axes, boxes multiply as the slack shrinks, so it shrinks by steps.
      double rung = wide ? (cost - incumbent.bound()) / 30 : 0;
      prove(now, Math.max(Math.max(slack, leastSlack), Math.max(rung, 1e-10 * cost)));
      provedEstimate =
          rung > 2 * Math.max(slack, leastSlack) && incumbent.bound() > cost - 10 * rung
              ? Double.NEGATIVE_INFINITY
              : provedEstimate;
      if (isHopeless()) {
        return false;
      }
    }
    if (now.level < finest(now.level) && (stalled || summaryLoss > 0.5 * Math.max(allowed, gap))) {
      stage = new Stage(now.level + 1, Optional.of(now));
      summaryLoss = now.level + 1 == levels.last() ? 0 : summaryLoss / 4;
      provedEstimate = Double.NEGATIVE_INFINITY;
      return true;
    }
    return fresh ? !enough || gap >= 0.1 * (summaryLoss + leastSlack) || misled : !stalled;
  }

  private boolean isHopeless() {
    return leastSlack > 0.3 * incumbent.best().cost();
  }

  private int finest(int level) {
    return Math.max(level, levels.within(LARGEST_LEVEL));
  }

  /** Proves the best rates, giving up about {@code slack} of the bound for fewer boxes. */
  private void prove(Stage now, double slack) {
    double began = budget.seconds();
    long work = budget.work();
    Ascent.Bid bid = now.ascent.best();
    provedEstimate = bid.estimate();
    if (boxes.isEmpty()) {
      double[] prices = BoxProver.prices(problem.space().weights(), now.clientRates());
      double proved =
          incumbent.submit(
              new CertificateData(
                  0, new CertificateData.Prices(prices, new CertificateData.SiteCover())));
      summaryLoss =
          now.level == levels.last()
              ? 0
              : Math.max(0, incumbent.best().cost() - now.gap() - proved);
    } else {
      proveByBoxes(boxes.get(), now, slack);
    }
    proofSeconds = Math.max(0.9 * proofSeconds, budget.seconds() - began);
    // Where the boxes find much that the climbs miss, they look for sites in every round.
    misled = bid.estimate() - now.ascent.best().estimate() > 0.2 * now.gap();
    proofDue = Math.max(proofDue, budget.work() + 4 * (budget.work() - work));
  }

  private void proveByBoxes(BoxProver prover, Stage now, double slack) {
    Ascent.Bid bid = now.ascent.best();
    double leverage = now.buyers.leverage(bid.rates());
    double least =
        IntStream.range(0, now.demand.size)
            .mapToDouble(now.demand.service::radius)
            .min()
            .orElseThrow();
    double smallest = Double.isFinite(least) ? least * OpenMarket.LENIENCE / 2 : 0;
    BoxProver.Aim aim = new BoxProver.Aim(0, bid.peak(), slack / leverage, smallest);
    boolean summary = now.level < levels.last();
    double gap = now.gap();

    Optional<BoxSearch.Outcome> outcome =
        summary
            ? prover.search(levels.points(now.level), bid.rates(), aim)
            : prover.prove(now.clientRates(), aim);
    if (outcome.isPresent() && !outcome.get().richer().isEmpty()) {
      now.ascent.correct(outcome.get().richer());
      provedEstimate = now.ascent.best().estimate();
    }
    double left = now.gap() + summaryLoss;
    boolean holds =
        now.gap() < 1.3 * gap + 0.2 * slack
            || left + slack < incumbent.best().cost() - incumbent.wanted();
    if (summary && outcome.isPresent() && (holds || closing || now.ascent.isStalled())) {
      double peak = now.ascent.best().peak();
      outcome =
          prover.prove(now.clientRates(), new BoxProver.Aim(0, peak, aim.tolerance(), smallest));
      outcome.ifPresent(
          found -> summaryLoss = Math.max(0, leverage * (found.peak() - peak) - 0.9 * slack));
    }
    if (outcome.isEmpty()) {
      leastSlack = Math.max(3 * slack, 1e-4 * incumbent.best().cost());
      provedEstimate = Double.NEGATIVE_INFINITY;
    }
  }

  /** The ascent on one level. */
  private final class Stage {
    final int level;
    final ClientSet demand;
    final Buyers buyers;
    final Ascent ascent;
    private Solution solution = incumbent.best();

    /** What each item of the level pays in that solution. */
    private double[] paid;

    Stage(int level, Optional<Stage> coarser) {
      this.level = level;
      this.demand = levels.at(level);
      Goal goal = problem.goal();
      int centers =
          Math.min(demand.size + 10_000, goal.maxCenters().orElse(solution.sites().size()));
      this.buyers = new Buyers(demand.weights, demand.service, goal.openingCost(), centers);
      NearestCenters service = new NearestCenters(demand, solution.sites(), budget);
      this.paid = paid(service.first);
      double[] rates =
          coarser.isEmpty()
              ? buyers.firstRates(service.nearest, paid, paid(service.second))
              : plus(
                  levels.toFinerLevel(coarser.get().surpluses(), coarser.get().level, level),
                  v -> paid[v]);
      List<Site> sites = new ArrayList<>(solution.sites());
      coarser.ifPresent(before -> sites.addAll(before.ascent.sites()));
      Market market =
          boxes.isPresent()
              ? new OpenMarket(levels.points(level), buyers, budget)
              : new ListedMarket(problem, demand, buyers, budget);
      this.ascent = new Ascent(buyers, market, rates, sites, sitesACenter, budget, random);
      coarser.ifPresent(before -> ascent.slowTo(before.ascent));
    }

    void round() {
      if (!solution.equals(incumbent.best())) {
        solution = incumbent.best();
        paid = paid(new NearestCenters(demand, solution.sites(), budget).first);
      }
      ascent.round(cost(), solution.sites());
      incumbent.suggest(ascent.hints());
    }

    /** What prices lose on the way to the clients, as measured in the plane. */
    double likelyLoss() {
      return level == levels.last() ? 0 : incumbent.best().cost() * buyers.centers() / demand.size;
    }

    double gap() {
      return cost() - ascent.best().estimate();
    }

    /** The best rates for the statement's clients. Each keeps the surplus of its group. */
    double[] clientRates() {
      if (level == levels.last()) {
        return levels.toClients(ascent.best().rates(), level);
      }
      ServiceCost service = problem.goal().service();
      double[] distances = solution.distances();
      return plus(
          levels.toClients(surpluses(), level),
          v -> Math.min(service.penalty(v), problem.curve().at(distances[v])));
    }

    private double cost() {
      return buyers.total(paid) + buyers.opening() * solution.sites().size();
    }

    private double[] surpluses() {
      double[] surpluses = new double[demand.size];
      Arrays.setAll(surpluses, v -> ascent.best().rates()[v] - paid[v]);
      return surpluses;
    }

    private double[] paid(double[] distances) {
      double[] costs = new double[demand.size];
      Arrays.setAll(
          costs, v -> Double.isFinite(distances[v]) ? demand.paid(v, distances[v]) : distances[v]);
      return costs;
    }

    private static double[] plus(double[] surpluses, IntToDoubleFunction cost) {
      Arrays.setAll(surpluses, v -> Math.max(0, surpluses[v] + cost.applyAsDouble(v)));
      return surpluses;
    }
  }
}

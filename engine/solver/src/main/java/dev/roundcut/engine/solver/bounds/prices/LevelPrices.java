package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Numbers;
import dev.roundcut.engine.model.ServiceTerms;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.NearestCenters;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Column generation on one level of summary. Prices pass to a finer level, or to the clients, as
 * surpluses: each member pays its own cost in the incumbent, plus what its group pays above its
 * own.
 */
final class LevelPrices {
  /** A pool has room for so many more centres than open, which matters where few do. */
  static final int SPARE_CENTERS = 2;

  private final Incumbent incumbent;
  private final SummaryLevels levels;
  private final int index;
  private final PriceProver prover;
  private final SplittableRandom random;
  private final ClientSet members;
  private final PricedClients clients;
  private final ColumnGeneration generation;
  private Solution solution;

  /** What a unit of each member's weight pays in that solution. */
  private double[] costs;

  /** Starts from the incumbent alone. */
  LevelPrices(
      Incumbent incumbent,
      SummaryLevels levels,
      int index,
      PriceProver prover,
      SplittableRandom random) {
    this(incumbent, levels, index, prover, random, Optional.empty());
  }

  private LevelPrices(
      Incumbent incumbent,
      SummaryLevels levels,
      int index,
      PriceProver prover,
      SplittableRandom random,
      Optional<LevelPrices> coarser) {
    this.incumbent = incumbent;
    this.levels = levels;
    this.index = index;
    this.prover = prover;
    this.random = random;
    this.members = levels.at(index);
    this.solution = incumbent.best();
    ValidatedProblem problem = incumbent.problem();
    this.clients =
        new PricedClients(
            members.weights,
            members.service,
            OpeningRule.of(problem, solution),
            problem.constraints().outliers());
    NearestCenters nearest = members.nearest(incumbent.sites(), incumbent.budget());
    this.costs = costsAt(nearest.first());
    List<Site> sites = new ArrayList<>(incumbent.sites());
    double[] prices;
    if (coarser.isPresent()) {
      prices =
          plus(levels.toFinerLevel(coarser.get().surpluses(), index - 1, index), v -> costs[v]);
      sites.addAll(coarser.get().generation.sites());
    } else {
      prices = clients.firstPrices(nearest.nearest(), costs, nextCostsAt(nearest.second()));
    }
    int poolSize = prover.sitesACenter() * (clients.centers() + SPARE_CENTERS);
    this.generation =
        new ColumnGeneration(
            clients,
            prover.pricing(index, clients),
            prices,
            sites,
            poolSize,
            incumbent.budget(),
            random);
    coarser.ifPresent(earlier -> generation.continueFrom(earlier.generation));
  }

  /** These prices on the next finer level. */
  LevelPrices refined() {
    return new LevelPrices(incumbent, levels, index + 1, prover, random, Optional.of(this));
  }

  int index() {
    return index;
  }

  boolean isSummary() {
    return index < levels.last();
  }

  /** Takes a round towards the incumbent's cost, and passes its hints to the search. */
  void round() {
    if (!solution.equals(incumbent.best())) {
      solution = incumbent.best();
      costs = costsAt(members.nearest(incumbent.sites(), incumbent.budget()).first());
    }
    generation.round(cost(), incumbent.sites());
    incumbent.suggest(generation.hints());
  }

  /** Takes in any sites that pricing missed at the best prices. */
  void correct(List<Site> missed) {
    if (!missed.isEmpty()) {
      generation.correct(missed);
    }
  }

  boolean isStalled() {
    return generation.isStalled();
  }

  /** How far the estimated bound lies below the incumbent's cost on this level. */
  double gap() {
    return Math.max(0, cost() - generation.best().estimate());
  }

  /** What prices lose on the way to the clients, as measured in the plane. */
  double likelyLoss() {
    return isSummary() ? solution.cost() * clients.centers() / members.size : 0;
  }

  /** What a proof of the best prices may assume, if it may give up so much of the bound. */
  PriceProver.Target target(double slack) {
    ColumnGeneration.DualPoint best = generation.best();
    double radius =
        IntStream.range(0, members.size).mapToDouble(members.service::radius).min().orElseThrow();
    return new PriceProver.Target(
        /* radius= */ 0,
        Double.isFinite(radius) ? ContinuousPricing.RADIUS_SLACK * radius : 0,
        best.peak(),
        slack / clients.openCenters(best.prices()));
  }

  /** The best prices of this level's members. */
  double[] bestPrices() {
    return generation.best().prices();
  }

  /** The best prices, for the problem's clients. */
  double[] clientPrices() {
    if (!isSummary()) {
      return levels.toClients(bestPrices(), index);
    }
    ServiceTerms service = incumbent.problem().service();
    double[] distances = solution.distances();
    double dearest = highest(costs);
    double[] prices =
        plus(
            levels.toClients(surpluses(), index),
            v -> Math.min(Math.min(dearest, service.penalty(v)), members.curve.at(distances[v])));
    double highest = highest(bestPrices());
    Arrays.setAll(prices, v -> Math.min(highest, prices[v]));
    return prices;
  }

  private double cost() {
    return isSummary() ? clients.collected(costs) + solution.openingCost() : solution.cost();
  }

  /** What outliers pay among some costs or prices; infinite if there are none. */
  private double highest(double[] values) {
    return clients.outliers() > 0 ? Numbers.largest(values) : Double.POSITIVE_INFINITY;
  }

  private double[] surpluses() {
    double[] surpluses = new double[members.size];
    Arrays.setAll(surpluses, v -> bestPrices()[v] - costs[v]);
    return surpluses;
  }

  private double[] costsAt(double[] distances) {
    double[] paid = new double[members.size];
    Arrays.setAll(paid, v -> members.paid(v, distances[v]));
    return clients.outliers() > 0 ? clients.capped(paid) : paid;
  }

  /** In a cover a second centre costs no more than the first, which says nothing about a price. */
  private double[] nextCostsAt(double[] distances) {
    double[] paid = new double[members.size];
    Arrays.setAll(
        paid,
        v -> members.curve.isFree() ? members.service.penalty(v) : members.paid(v, distances[v]));
    return paid;
  }

  private static double[] plus(double[] surpluses, IntToDoubleFunction cost) {
    Arrays.setAll(surpluses, v -> Math.max(0, surpluses[v] + cost.applyAsDouble(v)));
    return surpluses;
  }
}

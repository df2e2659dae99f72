package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.NearestCenters;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) for a sum, on candidate sites. A trial
 * opens the next candidate of a random order in the best way, and where centres have a cost also
 * tries to close one.
 *
 * <p>Columns are cut off a little beyond each client's third nearest site at the start, and a
 * client that is left farther pays as if it were there. So the cost is an estimate from below,
 * which is exact near the start.
 */
final class SwapAnnealing {
  /** The cut-off, as a multiple of that distance. More is exact for longer, with longer columns. */
  private static final double REACH_FACTOR = 1.1;

  /** The temperature is 0 after 1 / COOLING_RATE of the trials, so that the last ones descend. */
  private static final double COOLING_RATE = 1.15;

  /** A relative gain below this is rounding error. */
  private static final double MIN_GAIN = 1e-12;

  private final CandidateSites candidates;
  private final int maxCenters;
  private final double openingCost;
  private final FastInterchange swaps;

  /** Where radii are constraints, it charges heavily for each client beyond the stretch. */
  SwapAnnealing(
      SearchContext context, ClientSet clients, CandidateSites candidates, double stretch) {
    this.candidates = candidates;
    this.maxCenters = clients.constraints.maxCenters();
    this.openingCost = clients.goal.openingCost();
    Budget budget = context.budget();
    double[] reach = new NearestCenters(clients, candidates.start(), budget).third.clone();
    double span = context.problem().space().span();
    Arrays.setAll(reach, v -> Double.isFinite(reach[v]) ? REACH_FACTOR * reach[v] : span);
    double[] ceilings = new double[clients.size];
    Arrays.setAll(ceilings, v -> clients.paid(v, reach[v]));
    if (clients.constraints.hasRadii()) {
      imposeRadii(clients, stretch, reach, ceilings);
    }
    Function<Site, SiteColumn> columns =
        clients.within(reach, budget).andThen(column -> withCosts(clients, column));
    this.swaps = new FastInterchange(candidates, columns, clients.weights, ceilings, budget);
  }

  /**
   * Goes on for so many trials, and returns the best sites that they met.
   *
   * @param firstTemperature at first, a swap may lose about this share of one cluster's cost
   */
  List<Site> run(long trials, double firstTemperature, SplittableRandom random) {
    double bestCost = cost();
    int[] best = swaps.openCandidates();
    int[] order = IntStream.range(0, candidates.size()).toArray();
    for (long trial = 0; trial < trials; trial++) {
      int turn = (int) (trial % order.length);
      int candidate = drawNext(order, turn, random);
      double left = Math.max(0, 1 - COOLING_RATE * trial / trials);
      double temperature = firstTemperature * left * left * bestCost / swaps.count();
      double allowed = -Math.log(1 - random.nextDouble()) * temperature;
      tryToOpen(candidate, allowed);
      tryToClose(random.nextInt(swaps.count()), allowed);
      if (turn == 0) {
        swaps.recompute();
      }
      if (cost() < bestCost * (1 - MIN_GAIN)) {
        bestCost = cost();
        best = swaps.openCandidates();
      }
    }
    return candidates.pick(best);
  }

  private void tryToOpen(int candidate, double allowedLoss) {
    if (!swaps.isOpen(candidate)) {
      double opening = swaps.count() < maxCenters ? openingCost : Double.POSITIVE_INFINITY;
      FastInterchange.Move move = swaps.bestMove(candidate, opening, FastInterchange.NONE);
      if (move.change() <= allowedLoss) {
        swaps.apply(move);
      }
    }
  }

  private void tryToClose(int position, double allowedLoss) {
    if (openingCost > 0
        && swaps.count() > 1
        && swaps.closingLoss(position) - openingCost < allowedLoss) {
      swaps.close(position);
    }
  }

  private double cost() {
    return swaps.cost() + openingCost * swaps.count();
  }

  /** Cuts columns off at the radii. A client beyond pays more than a whole cluster would. */
  private void imposeRadii(ClientSet clients, double stretch, double[] reach, double[] ceilings) {
    double total =
        IntStream.range(0, clients.size).mapToDouble(v -> clients.weights[v] * ceilings[v]).sum();
    int clusters = candidates.start().size();
    for (int v = 0; v < clients.size; v++) {
      if (Double.isFinite(stretch * clients.unit(v))) {
        reach[v] = stretch * clients.unit(v);
        ceilings[v] = clients.paid(v, reach[v]) + total / clients.weights[v] / clusters;
      }
    }
  }

  /** One step of a Fisher-Yates shuffle. */
  private static int drawNext(int[] order, int turn, SplittableRandom random) {
    int other = turn + random.nextInt(order.length - turn);
    int drawn = order[other];
    order[other] = order[turn];
    order[turn] = drawn;
    return drawn;
  }

  private static SiteColumn withCosts(ClientSet clients, SiteColumn column) {
    Arrays.setAll(column.values(), i -> clients.paid(column.clients()[i], column.values()[i]));
    return column;
  }
}

package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.ClientSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) for a sum, on candidate sites. A trial
 * opens the next candidate of a random order in the best way, and where centres have a cost also
 * tries to close one.
 */
final class SwapAnnealing {
  /** The temperature is 0 after 1 / COOLING_RATE of the trials, so that the last ones descend. */
  private static final double COOLING_RATE = 1.15;

  /** A relative gain below this is rounding error. */
  private static final double MIN_GAIN = 1e-12;

  private final CandidateSites candidates;
  private final ClientSet clients;
  private final FastInterchange swaps;

  /** Where radii are constraints, it charges heavily for each client beyond the stretch. */
  SwapAnnealing(
      SearchContext context, ClientSet clients, CandidateSites candidates, double stretch) {
    this(context, clients, candidates, stretch, /* penaltyShare= */ 1);
  }

  /** See {@link TruncatedColumns} for the share. */
  SwapAnnealing(
      SearchContext context,
      ClientSet clients,
      CandidateSites candidates,
      double stretch,
      double penaltyShare) {
    this.candidates = candidates;
    this.clients = clients;
    this.swaps =
        new TruncatedColumns(context, clients, candidates, stretch, penaltyShare)
            .interchange(candidates, context.budget());
  }

  /**
   * Goes on for so many trials, and returns the cheapest sites of those that broke the rules least.
   *
   * @param firstTemperature at first, a swap may lose about this share of one cluster's cost
   */
  List<Site> run(long trials, double firstTemperature, SplittableRandom random) {
    double bestCost = swaps.cost();
    double leastExcess = excess();
    int[] best = swaps.openCandidates();
    int[] order = IntStream.range(0, candidates.size()).toArray();
    for (long trial = 0; trial < trials; trial++) {
      int turn = (int) (trial % order.length);
      int candidate = drawNext(order, turn, random);
      double left = Math.max(0, 1 - COOLING_RATE * trial / trials);
      double temperature = firstTemperature * left * left * bestCost / swaps.count();
      double allowed = -Math.log(1 - random.nextDouble()) * temperature;
      boolean moved = tryToOpen(candidate, allowed);
      moved |= tryToClose(random.nextInt(swaps.count()), allowed);
      if (turn == 0) {
        swaps.recompute();
      }
      boolean cheaper = swaps.cost() < bestCost * (1 - MIN_GAIN);
      double excess = moved && (cheaper || leastExcess > 0) ? excess() : Double.POSITIVE_INFINITY;
      if (excess < leastExcess || (excess == leastExcess && cheaper)) {
        bestCost = swaps.cost();
        leastExcess = excess;
        best = swaps.openCandidates();
      }
    }
    return candidates.pick(best);
  }

  private boolean tryToOpen(int candidate, double allowedLoss) {
    if (swaps.isOpen(candidate)) {
      return false;
    }
    boolean hasRoom = swaps.count() < clients.constraints.maxCenters();
    FastInterchange.Move move = swaps.bestMove(candidate, hasRoom, FastInterchange.NONE);
    if (move.change() <= allowedLoss) {
      swaps.apply(move);
    }
    return move.change() <= allowedLoss;
  }

  private boolean tryToClose(int position, double allowedLoss) {
    boolean closes =
        swaps.siteCost(position) > 0
            && swaps.count() > 1
            && swaps.closingLoss(position) < allowedLoss;
    if (closes) {
      swaps.close(position);
    }
    return closes;
  }

  /** The weight that is too far from the open sites, beyond that of the outliers. */
  private double excess() {
    double weight = 0;
    for (int v : swaps.uncovered()) {
      weight += clients.weights[v];
    }
    return Math.max(0, weight - clients.constraints.outliers());
  }

  /** One step of a Fisher-Yates shuffle. */
  private static int drawNext(int[] order, int turn, SplittableRandom random) {
    int other = turn + random.nextInt(order.length - turn);
    int drawn = order[other];
    order[other] = order[turn];
    order[turn] = drawn;
    return drawn;
  }
}

package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Looks for candidate sites that bring the clients within a stretch, outliers aside, by local
 * search with row weighting (Gao, Yao, Weise and Li, 2015). Each step makes the best swap that
 * covers one uncovered client, and those still uncovered weigh more from then on.
 */
final class WeightedCovering {
  /** A step prices at most so many of the sites that cover its client. More give fewer steps. */
  private static final int MAX_PRICED = 40;

  /** The work that a step counts for each uncovered client. */
  private static final long WORK_PER_UNCOVERED = 4;

  private final ClientSet clients;
  private final CandidateSites candidates;
  private final Budget budget;
  private final double[] reach;
  private final double outliers;
  private final FastInterchange swaps;
  private final Map<Integer, int[]> coveringCandidates = new HashMap<>();

  /** The last swap is tabu: the site that opened may not close, nor the other open. */
  private int lastOpened = FastInterchange.NONE;

  private int lastClosed = FastInterchange.NONE;

  WeightedCovering(ClientSet clients, CandidateSites candidates, double stretch, Budget budget) {
    this.clients = clients;
    this.candidates = candidates;
    this.budget = budget;
    this.outliers = clients.constraints.outliers();
    this.reach = new double[clients.size];
    Arrays.setAll(reach, v -> stretch * clients.unit(v));
    // A client pays nothing if it is covered, and else its row's weight.
    Function<Site, SiteColumn> columns = clients.within(reach, budget).andThen(SiteColumn::zeroed);
    double[] ones = new double[clients.size];
    Arrays.fill(ones, 1);
    double[] rowWeights = (outliers > 0 ? clients.weights : ones).clone();
    this.swaps = new FastInterchange(candidates, columns, rowWeights, ones, budget);
  }

  /** Takes up to so many steps, and returns the first cover that it meets. */
  Optional<List<Site>> run(int steps, SplittableRandom random) {
    for (int step = 0; step < steps; step++) {
      int[] uncovered = swaps.uncovered();
      budget.spend(WORK_PER_UNCOVERED * uncovered.length);
      double weight = 0;
      for (int v : uncovered) {
        weight += clients.weights[v];
        // With outliers some clients are always uncovered, so their rows gain weight slowly.
        swaps.addWeight(v, outliers > 0 ? clients.weights[v] / uncovered.length : 1);
      }
      if (weight <= outliers) {
        return Optional.of(candidates.pick(swaps.openCandidates()));
      }
      int[] choices =
          coveringCandidates.computeIfAbsent(
              uncovered[random.nextInt(uncovered.length)],
              v -> clients.sitesWithin(v, reach[v], candidates.all(), budget));
      if (choices.length == 0 && outliers == 0) {
        break;
      }
      openBestOf(choices, random);
    }
    return Optional.empty();
  }

  private void openBestOf(int[] choices, SplittableRandom random) {
    int maxCenters = clients.constraints.maxCenters();
    double openingCost = swaps.count() < maxCenters ? 0 : Double.POSITIVE_INFINITY;
    int tabu = maxCenters > 1 ? lastOpened : FastInterchange.NONE;
    int none = FastInterchange.NONE;
    FastInterchange.Move best = new FastInterchange.Move(none, none, Double.POSITIVE_INFINITY);
    // The scan starts anywhere, which breaks ties at random.
    int offset = random.nextInt(choices.length + 1);
    for (int i = 0; i < Math.min(choices.length, MAX_PRICED); i++) {
      int index = choices.length > MAX_PRICED ? random.nextInt(choices.length) : i + offset;
      int candidate = choices[index % choices.length];
      if (candidate != lastClosed && !swaps.isOpen(candidate)) {
        FastInterchange.Move move = swaps.bestMove(candidate, openingCost, tabu);
        best = move.change() < best.change() ? move : best;
      }
    }
    lastOpened = best.candidate();
    lastClosed = best.position() == none ? none : swaps.candidateAt(best.position());
    if (lastOpened != none) {
      swaps.apply(best);
    }
  }
}

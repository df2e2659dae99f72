package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Open sites that cover clients within a stretch, under row weighting (Gao, Yao, Weise and Li,
 * 2015): an uncovered client pays its row's weight, which grows for as long as it stays uncovered.
 */
final class RowWeighting {
  /** A step prices at most so many of the sites that cover its client. More give fewer steps. */
  private static final int MAX_PRICED = 40;

  /** The work that a step counts for each uncovered client. */
  private static final long WORK_PER_UNCOVERED = 4;

  final FastInterchange swaps;
  private final ClientSet clients;
  private final Budget budget;
  private final boolean hasOutliers;
  private final IntFunction<int[]> sitesWithin;
  private final Map<Integer, int[]> coveringCandidates = new HashMap<>();
  private int[] uncovered = {};

  RowWeighting(ClientSet clients, CandidateSites candidates, double stretch, Budget budget) {
    this.clients = clients;
    this.budget = budget;
    this.hasOutliers = clients.constraints.outliers() > 0;
    double[] reach = new double[clients.size];
    Arrays.setAll(reach, v -> clients.allowed(v, stretch));
    BitSet needed = new BitSet();
    IntStream.range(0, clients.size).filter(v -> reach[v] >= 0).forEach(needed::set);
    double[] ones = Arrays.stream(reach).map(own -> own >= 0 ? 1 : 0).toArray();
    double[] rowWeights = (hasOutliers ? clients.weights : ones).clone();
    this.sitesWithin = clients.sitesWithin(reach, candidates.all(), budget);
    this.swaps =
        new FastInterchange(
            candidates,
            clients.within(reach, budget).andThen(SiteColumn::zeroed),
            site -> 0,
            new FastInterchange.Rows(rowWeights, ones, needed),
            budget);
  }

  /** Makes the uncovered rows heavier, and returns their clients' own weight. */
  double weighUncovered() {
    uncovered = swaps.uncovered();
    budget.spend(WORK_PER_UNCOVERED * uncovered.length);
    double weight = 0;
    for (int v : uncovered) {
      weight += clients.weights[v];
      // With outliers some clients are always uncovered, so their rows gain weight slowly.
      swaps.addWeight(v, hasOutliers ? clients.weights[v] / uncovered.length : 1);
    }
    return weight;
  }

  /** Shut candidates that cover one of the clients last weighed, in an order that breaks ties. */
  int[] drawChoices(SplittableRandom random) {
    int[] all =
        coveringCandidates.computeIfAbsent(
            uncovered[random.nextInt(uncovered.length)], sitesWithin::apply);
    int offset = random.nextInt(all.length + 1);
    return IntStream.range(0, Math.min(all.length, MAX_PRICED))
        .map(
            i ->
                all[
                    (all.length > MAX_PRICED ? random.nextInt(all.length) : i + offset)
                        % all.length])
        .filter(candidate -> !swaps.isOpen(candidate))
        .toArray();
  }
}

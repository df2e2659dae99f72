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
import java.util.stream.IntStream;

/**
 * Looks for candidate sites that bring the clients within a stretch, outliers aside. Each step
 * makes the best swap that covers one client left out, and those still out weigh more from then on.
 */
final class Covering {
  private static final int MOST_TRIED = 40;

  private final ClientSet demand;
  private final Menu menu;
  private final Budget budget;
  private final double[] reach;
  private final double outliers;
  private final Swaps swaps;
  private final Map<Integer, int[]> coverers = new HashMap<>();
  private int added = -1;
  private int removed = -1;

  Covering(ClientSet demand, Menu menu, double stretch, Budget budget) {
    this.demand = demand;
    this.menu = menu;
    this.budget = budget;
    this.outliers = demand.goal.outliers();
    this.reach = new double[demand.size];
    Arrays.setAll(reach, v -> stretch * demand.unit(v));
    double[] ones = new double[demand.size];
    Arrays.fill(ones, 1);
    double[] weights = (outliers > 0 ? demand.weights : ones).clone();
    this.swaps =
        menu.open(demand.within(reach, budget).andThen(SiteColumn::zeroed), weights, ones, budget);
  }

  /** Goes on for so many steps, or until it has such sites. */
  Optional<List<Site>> run(int steps, SplittableRandom random) {
    for (int step = 0; step < steps; step++) {
      int[] out = swaps.unlisted();
      budget.spend(4L * out.length);
      double weight = 0;
      for (int v : out) {
        weight += demand.weights[v];
        // With outliers some clients are always out, so they gain weight slowly.
        swaps.burden(v, outliers > 0 ? demand.weights[v] / out.length : 1);
      }
      if (weight <= outliers) {
        return Optional.of(menu.pick(swaps.opened()));
      }
      int[] choices = coverers.computeIfAbsent(out[random.nextInt(out.length)], this::covering);
      if (choices.length == 0 && outliers == 0) {
        break;
      }
      swapIn(choices, random);
    }
    return Optional.empty();
  }

  /** The site that just opened may not close, and the one that just closed may not open. */
  private void swapIn(int[] choices, SplittableRandom random) {
    int most = demand.goal.maxCenters().orElse(Integer.MAX_VALUE);
    double opening = swaps.count() < most ? 0 : Double.POSITIVE_INFINITY;
    Swaps.Move best = new Swaps.Move(-1, -1, Double.POSITIVE_INFINITY);
    int offset = random.nextInt(choices.length + 1);
    for (int i = 0; i < Math.min(choices.length, MOST_TRIED); i++) {
      int at = choices.length > MOST_TRIED ? random.nextInt(choices.length) : i + offset;
      int candidate = choices[at % choices.length];
      if (candidate != removed && !swaps.isOpen(candidate)) {
        Swaps.Move move = swaps.bestMove(candidate, opening, most > 1 ? added : -1);
        best = move.change() < best.change() ? move : best;
      }
    }
    added = best.candidate();
    removed = best.position() < 0 ? -1 : swaps.candidateAt(best.position());
    if (added >= 0) {
      swaps.make(best);
    }
  }

  private int[] covering(int client) {
    budget.spend(menu.sites.size() * demand.effort);
    return IntStream.range(0, menu.sites.size())
        .filter(candidate -> demand.distance(client, menu.sites.get(candidate)) <= reach[client])
        .toArray();
  }
}

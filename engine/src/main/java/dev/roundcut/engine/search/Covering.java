package dev.roundcut.engine.search;

import dev.roundcut.engine.demand.Column;
import dev.roundcut.engine.demand.Demand;
import dev.roundcut.engine.instance.Site;
import dev.roundcut.engine.run.Budget;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Looks for candidate sites that bring the clients within a stretch, outliers aside. Each step
 * makes the best swap that covers one client left out, and those still out weigh more from then on.
 */
final class Covering {
  private static final int MOST_TRIED = 40;

  private Covering() {}

  /** Such sites, unless none are found in so many steps. */
  static Optional<List<Site>> find(
      Demand demand, Menu menu, double stretch, int steps, SplittableRandom random, Budget budget) {
    double[] reach = new double[demand.size];
    Arrays.setAll(reach, v -> stretch * demand.unit(v));
    double[] ones = new double[demand.size];
    Arrays.fill(ones, 1);
    double outliers = demand.goal.outliers();
    double[] own = outliers > 0 ? demand.weights : ones;
    Function<Site, Column> near = demand.within(reach, budget);
    Swaps swaps = menu.open(near.andThen(Column::free), own.clone(), ones, budget);
    int most = demand.goal.maxCenters().orElse(Integer.MAX_VALUE);
    Map<Integer, int[]> coverers = new HashMap<>();
    int added = -1;
    int removed = -1;
    for (int step = 0; step < steps; step++) {
      budget.spend(demand.size);
      int[] out = IntStream.range(0, demand.size).filter(v -> !swaps.isListed(v)).toArray();
      if (Arrays.stream(out).mapToDouble(v -> demand.weights[v]).sum() <= outliers) {
        return Optional.of(menu.pick(swaps.opened()));
      }
      int client = out[random.nextInt(out.length)];
      int[] choices =
          coverers.computeIfAbsent(client, v -> covering(demand, menu, v, reach[v], budget));
      if (choices.length == 0 && outliers == 0) {
        break;
      }
      Swaps.Move best = new Swaps.Move(-1, -1, Double.POSITIVE_INFINITY);
      int offset = random.nextInt(choices.length + 1);
      for (int i = 0; i < Math.min(choices.length, MOST_TRIED); i++) {
        int at = choices.length > MOST_TRIED ? random.nextInt(choices.length) : i + offset;
        int candidate = choices[at % choices.length];
        if (candidate != removed && !swaps.isOpen(candidate)) {
          double opening = swaps.count() < most ? 0 : Double.POSITIVE_INFINITY;
          Swaps.Move move = swaps.bestMove(candidate, opening, most > 1 ? added : -1);
          best = move.change() < best.change() ? move : best;
        }
      }
      added = best.candidate();
      removed = best.position() < 0 ? -1 : swaps.candidateAt(best.position());
      if (added >= 0) {
        swaps.make(best);
      }
      // With outliers some clients are always out, so they gain weight slowly.
      for (int v : out) {
        swaps.burden(v, swaps.isListed(v) ? 0 : outliers > 0 ? own[v] / out.length : 1);
      }
    }
    return Optional.empty();
  }

  private static int[] covering(Demand demand, Menu menu, int client, double reach, Budget budget) {
    budget.spend(menu.sites.size() * demand.effort);
    return IntStream.range(0, menu.sites.size())
        .filter(candidate -> demand.distance(client, menu.sites.get(candidate)) <= reach)
        .toArray();
  }
}

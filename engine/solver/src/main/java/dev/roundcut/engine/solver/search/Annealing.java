package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.NearestCenters;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Simulated annealing on swaps among candidate sites, for a sum of service costs. */
final class Annealing {
  private final ClientSet demand;
  private final Menu menu;
  private final Swaps swaps;

  /** Keeps the clients within a stretch of their radii, where those are constraints. */
  Annealing(ValidatedProblem problem, ClientSet demand, Menu menu, double stretch, Budget budget) {
    this.demand = demand;
    this.menu = menu;
    NearestCenters service = new NearestCenters(demand, menu.sites.subList(0, menu.chosen), budget);
    double span = menu.chosen < 3 ? problem.space().span() : 0;
    double[] reach = new double[demand.size];
    Arrays.setAll(reach, v -> menu.chosen < 3 ? span : 1.1 * service.third[v]);
    double[] ceilings = new double[demand.size];
    Arrays.setAll(ceilings, v -> demand.paid(v, reach[v]));
    double dearest =
        IntStream.range(0, demand.size).mapToDouble(v -> demand.weights[v] * ceilings[v]).sum();
    for (int v = 0; v < demand.size && problem.constraints().hasRadii(); v++) {
      if (Double.isFinite(stretch * demand.unit(v))) {
        reach[v] = stretch * demand.unit(v);
        ceilings[v] = demand.paid(v, reach[v]) + dearest / demand.weights[v] / menu.chosen;
      }
    }
    Function<Site, SiteColumn> near = demand.within(reach, budget);
    this.swaps = menu.open(site -> priced(near.apply(site)), demand.weights, ceilings, budget);
  }

  /**
   * Tries so many candidates, and returns the best sites met.
   *
   * @param heat at first, a swap may lose about this share of one cluster's cost; at last, nothing
   */
  List<Site> run(long steps, double heat, SplittableRandom random) {
    int most = demand.goal.maxCenters().orElse(Integer.MAX_VALUE);
    double opening = demand.goal.openingCost();
    double least = cost();
    int[] best = swaps.opened();
    int candidates = menu.sites.size();
    int[] order = IntStream.range(0, candidates).toArray();
    for (long step = 0; step < steps; step++) {
      int turn = (int) (step % candidates);
      int other = turn + random.nextInt(candidates - turn);
      int candidate = order[other];
      order[other] = order[turn];
      order[turn] = candidate;
      double left = Math.max(0, 1 - 1.15 * step / steps);
      double temperature = heat * left * left * least / swaps.count();
      double allowed = -Math.log(1 - random.nextDouble()) * temperature;
      if (!swaps.isOpen(candidate)) {
        Swaps.Move move =
            swaps.bestMove(
                candidate, swaps.count() < most ? opening : Double.POSITIVE_INFINITY, -1);
        if (move.change() <= allowed) {
          swaps.make(move);
        }
      }
      int position = random.nextInt(swaps.count());
      if (opening > 0 && swaps.count() > 1 && swaps.removal(position) - opening < allowed) {
        swaps.close(position);
      }
      if (turn == 0) {
        swaps.recount();
      }
      if (cost() < least * (1 - 1e-12)) {
        least = cost();
        best = swaps.opened();
      }
    }
    return menu.pick(best);
  }

  private double cost() {
    return swaps.total() + demand.goal.openingCost() * swaps.count();
  }

  private SiteColumn priced(SiteColumn column) {
    Arrays.setAll(column.values(), i -> demand.paid(column.clients()[i], column.values()[i]));
    return column;
  }
}

package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Makes columns of service costs. */
final class Columns {
  private static final int SITES_A_TASK = 16;

  private Columns() {}

  /** Lists for any site the clients that it costs less than a limit, within stretched radii. */
  static Function<Site, SiteColumn> below(
      ClientSet demand, double[] limits, double stretch, Budget budget) {
    double[] reach = new double[demand.size];
    Arrays.setAll(
        reach, v -> Math.min(stretch * demand.service.radius(v), demand.curve.reach(limits[v])));
    budget.spend(demand.size * (demand.curve.power() > 0 ? 4L : 60L));
    return demand.within(reach, budget).andThen(column -> column.priced(demand.curve));
  }

  /** Lists for any site the clients within a radius, at no cost. */
  static Function<Site, SiteColumn> covered(ClientSet demand, double radius, Budget budget) {
    double[] reach = new double[demand.size];
    Arrays.fill(reach, radius);
    return demand.within(reach, budget).andThen(SiteColumn::zeroed);
  }

  /** Applies a function to each item, in parallel. */
  static <A, B> List<B> each(List<A> items, Function<A, B> function, Budget budget) {
    return budget
        .map(
            (items.size() + SITES_A_TASK - 1) / SITES_A_TASK,
            task ->
                items
                    .subList(task * SITES_A_TASK, Math.min(items.size(), (task + 1) * SITES_A_TASK))
                    .stream()
                    .map(function)
                    .toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }
}

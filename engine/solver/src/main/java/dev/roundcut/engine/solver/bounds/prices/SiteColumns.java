package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Makes columns of service costs. */
final class SiteColumns {
  /** Fewer sites in a task share the threads better, and cost more in hand-overs. */
  private static final int SITES_A_TASK = 16;

  /** The work of inverting a power, and a plugin's own curve, which takes a bisection. */
  private static final long POWER_INVERSE_WORK = 4;

  private static final long CURVE_INVERSE_WORK = 60;

  private SiteColumns() {}

  /** Lists for any site the clients that it costs less than a limit, within stretched radii. */
  static Function<Site, SiteColumn> below(
      ClientSet members, double[] limits, double stretch, Budget budget) {
    double[] reach = new double[members.size];
    Arrays.setAll(
        reach, v -> Math.min(stretch * members.service.radius(v), members.curve.reach(limits[v])));
    budget.spend(
        members.size * (members.curve.power() > 0 ? POWER_INVERSE_WORK : CURVE_INVERSE_WORK));
    return members.within(reach, budget).andThen(column -> column.priced(members.curve));
  }

  /** Lists for any site the clients within a radius and their limits, at no cost. */
  static Function<Site, SiteColumn> covered(ClientSet members, double radius, Budget budget) {
    double[] reach = new double[members.size];
    Arrays.setAll(reach, v -> Math.min(radius, members.service.radius(v)));
    return members.within(reach, budget).andThen(SiteColumn::zeroed);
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

package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.Method;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.budget.LimitReachedException;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.Objective;
import java.util.Optional;

/**
 * The paper's algorithm, for any objective: a point of the relaxation is either rounded to centres,
 * or cut off by disjoint balls, and the cuts add up to a lower bound. Everything found goes to the
 * ledger at once, so a {@link LimitReachedException} loses little.
 */
public final class RoundOrCut {
  private final RelaxationTask task;

  /** Prepares a run on clients in a metric space. */
  public RoundOrCut(
      Objective objective, Clients clients, Goal goal, RoundOrCutState ledger, Budget budget) {
    this.task =
        new RelaxationTask(objective, new MeteredClients(clients, budget), goal, 0, ledger, budget);
  }

  /** A few queries at the best known solution, without a linear program: a rounding and a bound. */
  public void glance() {
    FirstCuts.take(task);
  }

  /**
   * Rounds or cuts until the factor is proved or the relaxation is solved.
   *
   * @throws InvalidInputException if the ellipsoid method would be too slow, or if a method is
   *     named and the objective has no relaxation
   */
  public void run(Method method) {
    RoundOrCutState ledger = task.ledger();
    Optional<Oracle> oracle = Oracle.of(task);
    if (oracle.isEmpty()) {
      if (method != Method.AUTO) {
        throw new InvalidInputException(
            "options.method",
            task.objective().name() + " has no separation oracle and rounding; use auto");
      }
    } else if (task.goal().isRadius()) {
      new RadiusSearch(task, DriverKind.of(method)).run();
    } else {
      new CuttingPlaneRun(oracle.get(), DriverKind.of(method), ledger::isFactorProved).run();
    }
  }
}

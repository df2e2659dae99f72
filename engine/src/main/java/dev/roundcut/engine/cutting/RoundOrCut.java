package dev.roundcut.engine.cutting;

import dev.roundcut.engine.Method;
import dev.roundcut.engine.run.Budget;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;

/** The paper's algorithm, for any objective. */
public final class RoundOrCut {
  /** Prepares a run on clients in a metric space. */
  public RoundOrCut(
      Objective objective, Clients clients, Goal goal, Ledger ledger, Budget budget) {}

  /** One query at the best known solution, without a linear program: a rounding and a bound. */
  public void glance() {}

  /** Rounds or cuts until the factor is proved or the relaxation is solved. */
  public void run(Method method) {}
}

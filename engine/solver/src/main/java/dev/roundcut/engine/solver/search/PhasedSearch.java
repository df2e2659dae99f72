package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a strategy's phases. A radius goal has the minimax phase alone, a cover the covering phase,
 * and a sum the minisum phase. A sum under radii is lexicographic: minimax until the radii are kept
 * or that seems hopeless, and then minisum.
 */
final class PhasedSearch implements Search {
  /** The search is spent after so many idle steps. More find rarer gains, and delay a stall. */
  static final int MAX_IDLE_STEPS = 40;

  /** The stretch is accepted after so many idle steps. More delay all work on the cost. */
  private static final int MAX_IDLE_STRETCH_STEPS = 10;

  private final Incumbent incumbent;
  private final Strategy strategy;
  private @Nullable SearchPhase phase;
  private boolean reducingStretch;
  private int idleSteps;

  PhasedSearch(Incumbent incumbent, Strategy strategy) {
    this.incumbent = incumbent;
    this.strategy = strategy;
  }

  @Override
  public void step() {
    ValidatedProblem problem = incumbent.problem();
    if (phase == null) {
      // A set cover goes on from the greedy one, which showed that there is a solution.
      if (!problem.isSetCover()) {
        strategy.construct();
      }
      reducingStretch = problem.constraints().hasRadii() && incumbent.stretch() > 1;
      boolean minimax = reducingStretch || problem.goal().isRadius();
      enter(
          minimax
              ? strategy.minimax()
              : problem.goal().isCover() ? strategy.covering() : strategy.minisum());
    } else {
      idleSteps = phase.step(idleSteps) ? 0 : idleSteps + 1;
    }
    if (reducingStretch && (incumbent.stretch() == 1 || idleSteps >= MAX_IDLE_STRETCH_STEPS)) {
      reducingStretch = false;
      enter(strategy.minisum());
    }
  }

  @Override
  public boolean isSpent() {
    return idleSteps >= MAX_IDLE_STEPS || incumbent.problem().constraints().maxCenters() == 0;
  }

  @Override
  public int idleSteps() {
    return idleSteps;
  }

  @Override
  public boolean isReducingStretch() {
    return reducingStretch;
  }

  @Override
  public List<Site> latest() {
    return strategy.latest();
  }

  private void enter(SearchPhase next) {
    phase = next;
    idleSteps = 0;
    next.start();
  }
}

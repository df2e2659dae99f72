package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.SplittableRandom;

/** A search for centres. Its first step gives the standing a solution. */
abstract class AbstractSearch implements Search {
  /** A search gives up after so many idle steps. */
  static final int PATIENCE = 40;

  final Incumbent incumbent;
  final ValidatedProblem problem;
  final SummaryLevels levels;
  final Budget budget;
  final SplittableRandom random;
  boolean squeezing;
  int steps;
  int idle;

  AbstractSearch(Incumbent incumbent, SummaryLevels levels, SplittableRandom random) {
    this.incumbent = incumbent;
    this.problem = incumbent.problem();
    this.budget = incumbent.budget();
    this.levels = levels;
    this.random = random;
  }

  @Override
  public final boolean isSpent() {
    return idle >= PATIENCE;
  }

  @Override
  public final boolean isReducingStretch() {
    return squeezing;
  }

  @Override
  public final int idleSteps() {
    return idle;
  }
}

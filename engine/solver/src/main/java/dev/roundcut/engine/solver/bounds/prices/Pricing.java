package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.engine.solver.state.Pursuit;
import java.util.Optional;
import java.util.SplittableRandom;

/** A search for a price certificate, with boxes over all space or else on the listed sites. */
abstract class Pricing implements Pursuit {
  final Incumbent incumbent;
  final ValidatedProblem problem;
  final SummaryLevels levels;
  final Budget budget;
  final SplittableRandom random;
  final Optional<BoxProver> boxes;

  Pricing(
      Incumbent incumbent, SummaryLevels levels, Optional<BoxAxes> axes, SplittableRandom random) {
    this.incumbent = incumbent;
    this.problem = incumbent.problem();
    this.budget = incumbent.budget();
    this.levels = levels;
    this.random = random;
    this.boxes = axes.map(given -> new BoxProver(incumbent, given));
  }
}

package dev.roundcut.engine.prices;

import dev.roundcut.engine.demand.Levels;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.run.Budget;
import dev.roundcut.engine.standing.Pursuit;
import dev.roundcut.engine.standing.Standing;
import java.util.Optional;
import java.util.SplittableRandom;

/** A search for a price certificate, with boxes over all space or else on the listed sites. */
abstract class Pricing implements Pursuit {
  final Standing standing;
  final Statement statement;
  final Levels levels;
  final Budget budget;
  final SplittableRandom random;
  final Optional<BoxProver> boxes;

  Pricing(Standing standing, Levels levels, Optional<Axes> axes, SplittableRandom random) {
    this.standing = standing;
    this.statement = standing.statement();
    this.budget = standing.budget();
    this.levels = levels;
    this.random = random;
    this.boxes = axes.map(given -> new BoxProver(standing, given));
  }
}

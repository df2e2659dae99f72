package dev.roundcut.engine.solver.bounds.packings;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Searches for the guess that proves a radius goal's factor f.
 *
 * <p>A guess g ends in a rounding within f g, or in a proof that the optimum is at least g. So a
 * guess just under cost / f either lowers the cost or proves the factor, and no list of pairwise
 * distances is needed. Every other guess bisects instead, which bounds their number.
 */
final class RadiusSearch {
  private static final double JUST_UNDER = 1 - 1e-10;

  private final RelaxationTask task;
  private final RoundOrCutState ledger;
  private final DriverKind strategy;

  RadiusSearch(RelaxationTask task, DriverKind strategy) {
    this.task = task;
    this.ledger = task.ledger();
    this.strategy = strategy;
  }

  /** The least guess that, once refuted, proves the factor for the best answer. */
  static double decisiveGuess(RelaxationTask task) {
    return task.ledger().cost() / factor(task) * JUST_UNDER;
  }

  private static double factor(RelaxationTask task) {
    return task.factor().orElse(2);
  }

  void run() {
    if (Double.isInfinite(ledger.cost())) {
      double farthest = Arrays.stream(ledger.distances()).max().orElseThrow();
      rounds(Math.nextUp(farthest));
    }
    double easy = decisiveGuess(task) / 2;
    if (ledger.lowerBound() == 0 && easy > 0 && Double.isFinite(easy)) {
      // The decisive guess is the hardest, and may outlast the time limit.
      rounds(easy);
    }
    double failed = 0;
    while (!ledger.isFactorProved() && Double.isFinite(ledger.cost())) {
      double before = ledger.cost();
      if (before == 0 || !rounds(decisiveGuess(task)) || ledger.cost() >= before) {
        return;
      }
      failed = Math.max(failed, ledger.lowerBound());
      double middle = (failed + decisiveGuess(task)) / 2;
      // A large gain is progress enough, and spares a proof that would soon be outdated.
      if (ledger.cost() > 0.98 * before && middle > failed && !rounds(middle)) {
        failed = middle;
      }
    }
  }

  /** Tries a guess, and returns whether it ended in a rounding. */
  private boolean rounds(double guess) {
    double reach = factor(task) * guess * (1 + 1e-11);
    BooleanSupplier isSettled =
        () ->
            ledger.cost() <= reach
                || ledger.lowerBound() >= guess * JUST_UNDER
                || ledger.isFactorProved();
    Oracle.of(task.withGuess(guess))
        .ifPresent(oracle -> new CuttingPlaneRun(oracle, strategy, isSettled).run());
    return ledger.cost() <= reach;
  }
}

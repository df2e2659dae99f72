package dev.roundcut.benchmarks;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.model.ObjectiveCatalog;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/** Seeded problems on uniform points in the unit cube. */
final class Cube {
  static final int CLIENTS = 100_000;
  static final int CENTERS = 50;

  private Cube() {}

  /** Packed coordinates. Each count gives other points. */
  static double[] points(int count, int dimension) {
    return new SplittableRandom(count).doubles((long) count * dimension).toArray();
  }

  /** One thread, which needs no closing, and no limit that a benchmark could meet. */
  static Budget budget() {
    Options options = Options.defaults().withThreads(1).withTimeLimit(Duration.ofDays(1));
    return new Budget(options, new Control(), Optional.empty());
  }

  static ValidatedProblem statement(String objective, int dimension) {
    return new ValidatedProblem(
        new ObjectiveCatalog(Roundcut.create().objectives()).named(objective),
        Map.of("k", Integer.toString(CENTERS)),
        Instance.ofPoints(points(CLIENTS, dimension), dimension).rows(),
        budget());
  }
}

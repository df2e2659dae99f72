package dev.roundcut.engine.solver;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.model.ObjectiveCatalog;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.spi.Objective;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.ServiceLoader;

/** The parts of a running solve, for a test that drives them itself. */
public record Solving(Incumbent incumbent, SummaryLevels levels) {
  /** On one thread, with no solution yet. */
  public static Solving of(Problem problem, Options options) {
    Budget budget = new Budget(options.withThreads(1), new Control(), Optional.of(Runnable::run));
    ObjectiveCatalog catalog = new ObjectiveCatalog(ServiceLoader.load(Objective.class));
    ValidatedProblem valid = budget.regardless(() -> catalog.validate(problem, budget));
    return new Solving(
        new Incumbent(valid, options.gap(), budget, () -> {}), new SummaryLevels(valid, budget));
  }

  /** Aims at a gap, with time enough, from centres at these rows. */
  public static Solving from(Problem problem, double gap, int... rows) {
    Solving solving =
        of(problem, Options.defaults().withGap(gap).withTimeLimit(Duration.ofHours(1)));
    solving.open(rows);
    return solving;
  }

  public void open(int... rows) {
    Space space = incumbent.problem().space();
    incumbent
        .budget()
        .regardless(() -> incumbent.offer(Arrays.stream(rows).mapToObj(space::site).toList()));
  }

  /**
   * Steps a bounder until it has nothing more to do, and returns the bound that the checker finds.
   */
  public double exhaust(Bounder bounder) {
    while (bounder.applies() && !bounder.isSpent() && incumbent.bound() < incumbent.wanted()) {
      bounder.step();
    }
    return incumbent.finalCertificate().finding().bound();
  }
}

package dev.roundcut.engine.solver;

import dev.roundcut.engine.Method;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.bounds.packings.NativeLibrary;
import dev.roundcut.engine.solver.search.Search;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.engine.solver.state.Pursuit;
import java.util.List;

/** The automatic method: shares the work between the search and the bounds until the gap closes. */
final class Automatic {
  /** The paper's rounding is tried at once up to this many clients times centres. */
  private static final double SMALL = 1e6;

  /** The triangles of a matrix are tested up to this size, only to claim the factor. */
  private static final int LARGEST_TESTED = 3000;

  /** The bounds wait for so many steps that bring the stretch down. */
  private static final int FIRST_SQUEEZES = 4;

  /** Up to this much of the work on the first solution counts as the search's share. */
  private static final long HEAD_START = 20_000_000;

  private final Incumbent incumbent;
  private final ValidatedProblem problem;
  private final Budget budget;
  private final Search search;
  private final Bounds bounds;
  private final PaperLedger ledger;
  private boolean searching = true;
  private long searchWork;
  private long boundWork;

  Automatic(Incumbent incumbent, Search search, Bounds bounds, PaperLedger ledger) {
    this.incumbent = incumbent;
    this.problem = incumbent.problem();
    this.budget = incumbent.budget();
    this.search = search;
    this.bounds = bounds;
    this.ledger = ledger;
  }

  /** Runs from a first solution until the gap is proved or nothing moves any more. */
  void run() {
    if (problem.space().rowCount() <= LARGEST_TESTED) {
      problem.space().isMetric();
    }
    if (incumbent.stretch() > 1 && ledger.applies()) {
      // Its balls may show that no centres keep the radii.
      ledger.algorithm().glance();
    }
    for (int step = 0; step < FIRST_SQUEEZES && search.isReducingStretch() && !isDone(); step++) {
      search.step();
    }
    if (!isDone()
        && ledger.applies()
        && (double) problem.space().size() * ledger.centerCount() <= SMALL) {
      ledger.algorithm().glance();
    }
    // In high dimension a bound takes long steps that build on the solution, so the search leads.
    searchWork = problem.space().width() > 8 ? -HEAD_START : Math.min(budget.work(), HEAD_START);
    List<Pursuit> ways = isDone() ? List.of() : bounds.inOrder();
    ways.forEach(this::pursue);
    if (ledger.applies()
        && !ledger.isFactorProved()
        && problem.hasFactor()
        && NativeLibrary.isAvailable()) {
      ledger.algorithm().run(Method.SIMPLEX);
    }
    // The bounds smooth and stop by the gap, so another gap gives them more to do.
    double gap = gap();
    while (searching && !isDone()) {
      stepSearch();
      if (gap() < 0.7 * gap || gap() > 1.3 * gap) {
        ways.forEach(this::pursue);
        gap = gap();
      }
    }
  }

  /** The search gets as much work as the bound while it succeeds, and less the longer it fails. */
  private void pursue(Pursuit bound) {
    for (boolean rising = true; rising && incumbent.bound() < incumbent.wanted(); ) {
      if (searching && searchWork * (1 + search.idleSteps() / 4) < boundWork) {
        stepSearch();
      } else {
        budget.check();
        long before = budget.work();
        rising = bound.advance();
        boundWork += budget.work() - before;
      }
    }
  }

  private void stepSearch() {
    budget.check();
    long before = budget.work();
    search.step();
    searching = !search.isSpent();
    searchWork += budget.work() - before;
  }

  private double gap() {
    return Math.max(0, incumbent.best().cost() - incumbent.bound());
  }

  /** A gap counts only once the stretch is as low as it gets. */
  private boolean isDone() {
    return Double.isInfinite(incumbent.bound())
        || (incumbent.bound() >= incumbent.wanted() && !search.isReducingStretch());
  }
}

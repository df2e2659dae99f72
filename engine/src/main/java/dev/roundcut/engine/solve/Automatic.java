package dev.roundcut.engine.solve;

import dev.roundcut.engine.Method;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.run.Budget;
import dev.roundcut.engine.search.Search;
import dev.roundcut.engine.standing.Pursuit;
import dev.roundcut.engine.standing.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The automatic method: shares the work between the search and the bounds until the gap closes. */
final class Automatic {
  /** The paper's rounding is tried at once up to this many clients times centres. */
  private static final double SMALL = 1e6;

  /** The triangles of a matrix are tested up to this size, only to claim the factor. */
  private static final int LARGEST_TESTED = 3000;

  private final Standing standing;
  private final Statement statement;
  private final Budget budget;
  private final Search search;
  private final Bounds bounds;
  private final PaperLedger ledger;
  private boolean searching = true;
  private long searchWork;
  private long boundWork;

  Automatic(Standing standing, Search search, Bounds bounds, PaperLedger ledger) {
    this.standing = standing;
    this.statement = standing.statement();
    this.budget = standing.budget();
    this.search = search;
    this.bounds = bounds;
    this.ledger = ledger;
  }

  /** Runs from a first solution until the gap is proved or nothing moves any more. */
  void run() {
    if (statement.rows().count() <= LARGEST_TESTED) {
      statement.isMetric();
    }
    if (standing.stretch() > 1 && ledger.applies()) {
      // Its balls may show that no centres keep the radii.
      ledger.algorithm().glance();
    }
    while (search.isSqueezing() && Double.isFinite(standing.bound())) {
      budget.check();
      search.advance();
    }
    if (!isDone()
        && ledger.applies()
        && (double) statement.clients().size() * ledger.centerCount() <= SMALL) {
      ledger.algorithm().glance();
    }
    List<Pursuit> spent = new ArrayList<>();
    for (Supplier<Pursuit> way : isDone() ? List.<Supplier<Pursuit>>of() : bounds.inOrder()) {
      if (!isDone()) {
        Pursuit bound = way.get();
        pursue(bound);
        spent.add(bound);
      }
    }
    if (ledger.applies() && !ledger.isFactorProved() && statement.hasFactor()) {
      ledger.algorithm().run(Method.SIMPLEX);
    }
    // A better solution narrows the gap, and with it the smoothing that held a bound back.
    double gap = standing.best().cost() - standing.bound();
    while (searching && !isDone()) {
      stepSearch();
      if (standing.best().cost() - standing.bound() < 0.7 * gap) {
        spent.forEach(this::pursue);
        gap = standing.best().cost() - standing.bound();
      }
    }
  }

  /** The search gets as much work as the bound while it succeeds, and less the longer it fails. */
  private void pursue(Pursuit bound) {
    for (boolean rising = true; rising && !isDone(); ) {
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
    searching = search.advance();
    searchWork += budget.work() - before;
  }

  private boolean isDone() {
    return standing.bound() >= standing.wanted();
  }
}

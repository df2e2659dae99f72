package dev.roundcut.engine.solver;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.search.Search;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Shares the work between the search and the bounders, until the gap is proved or all are spent.
 *
 * <p>The search gets as much work as the bounders while it succeeds, and less the longer it fails.
 * Among the bounders, the step goes to the one that has lately closed the gap fastest. Work is
 * counted and not timed, so the order of the steps is the same on every machine.
 */
final class Schedule {
  /** So many failed steps halve the search's share. Fewer favour the bound, more the cost. */
  private static final int IDLE_STEPS_A_HALVING = 2;

  /** The first solution counts as the search's share up to this work, about a tenth of a second. */
  private static final long MOST_FIRST_WORK = 20_000_000;

  private final Incumbent incumbent;
  private final Budget budget;
  private final Search search;
  private final List<BounderRecord> bounders;
  private long searchWork;
  private long boundWork;

  /** Goes on from a first solution. */
  Schedule(Incumbent incumbent, Search search, List<Bounder> bounders) {
    this.incumbent = incumbent;
    this.budget = incumbent.budget();
    this.search = search;
    this.bounders = bounders.stream().map(each -> new BounderRecord(each, incumbent)).toList();
    this.searchWork = Math.min(budget.work(), MOST_FIRST_WORK);
  }

  void run() {
    while (!isDone()) {
      budget.check();
      Optional<BounderRecord> fastest =
          bounders.stream()
              .filter(bounder -> !isGapProved() && bounder.isReady())
              .min(Comparator.comparingDouble(BounderRecord::workPerGain));
      long before = budget.work();
      if (!search.isSpent() && (fastest.isEmpty() || isSearchBehind())) {
        search.step();
        searchWork += budget.work() - before;
      } else if (fastest.isPresent()) {
        fastest.get().step();
        boundWork += budget.work() - before;
      } else {
        return;
      }
    }
  }

  private boolean isSearchBehind() {
    return searchWork * (1 + search.idleSteps() / IDLE_STEPS_A_HALVING) < boundWork;
  }

  /** A gap counts only once the stretch is as low as it gets. */
  private boolean isDone() {
    return incumbent.isInfeasible() || (isGapProved() && !search.isReducingStretch());
  }

  private boolean isGapProved() {
    return incumbent.bound() >= incumbent.wanted();
  }
}

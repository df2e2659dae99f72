package dev.roundcut.engine.solver.bounds.eigenvalues;

import dev.roundcut.engine.model.budget.Budget;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best multipliers found for one block, and the means to find better. One thread at a time. */
final class BlockSearch {
  private final SdpBlock block;
  private final ReferenceClusters reference;
  private final int trianglesPerClient;
  private final Budget budget;
  private @Nullable Admm admm;
  private @Nullable Multipliers best;
  private double ceiling;
  private boolean done;

  BlockSearch(SdpBlock block, ReferenceClusters reference, int trianglesPerClient, Budget budget) {
    this.block = block;
    this.reference = reference;
    this.trianglesPerClient = trianglesPerClient;
    this.budget = budget;
    this.done = block.size() <= block.k || block.unit == 0;
  }

  /** Whether further steps can bring nothing. */
  boolean isDone() {
    return done;
  }

  /** What no bound on this block can pass, once the search has begun. */
  double ceiling() {
    return ceiling;
  }

  /** Empty until some multipliers promise a bound above 0. */
  Optional<Multipliers> best() {
    return Optional.ofNullable(best);
  }

  /** Takes some steps. A bound within the relative tolerance of the incumbent ends the search. */
  void advance(int steps, double tolerance) {
    if (done) {
      return;
    }
    if (admm == null) {
      admm = new Admm(block, reference, trianglesPerClient, budget);
      ceiling = admm.ceiling();
    }
    try {
      Multipliers reached = admm.advance(steps);
      if (reached.estimate() > (best == null ? 0 : best.estimate())) {
        best = reached;
      }
      done = reached.estimate() >= (1 - tolerance) * ceiling;
    } catch (ArithmeticException beyondSinglePrecision) {
      done = true;
    }
    if (done) {
      admm = null;
    }
  }
}

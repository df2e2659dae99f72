package dev.roundcut.engine.solver.state;

/**
 * A way to lower the cost or raise the bound, a step at a time. It reports to a {@link Incumbent}.
 */
public interface Pursuit {
  /** Takes a step, and says whether another one is worth taking. */
  boolean advance();
}

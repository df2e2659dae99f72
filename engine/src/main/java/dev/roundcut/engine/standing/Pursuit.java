package dev.roundcut.engine.standing;

/**
 * A way to lower the cost or raise the bound, a step at a time. It reports to a {@link Standing}.
 */
public interface Pursuit {
  /** Takes a step, and says whether another one is worth taking. */
  boolean advance();
}

package dev.roundcut.engine.solver.bounds;

import dev.roundcut.engine.solver.state.Incumbent;

/**
 * Looks for certificates of one kind, a step at a time, and submits them to the {@link Incumbent}.
 * Making one is cheap: all work belongs in its steps. Not thread-safe.
 */
public interface Bounder extends AutoCloseable {
  /** Whether it could raise the bound, as things stand. This is asked before every step. */
  boolean applies();

  /** About the work up to its first bound. The schedule starts the cheapest bounder first. */
  long expectedWork();

  /** Takes a step, which may be its first after it was spent. */
  void step();

  /** Whether its steps have stopped gaining. It gets another only if the cost changes much. */
  boolean isSpent();

  /** Frees any native memory. */
  @Override
  default void close() {}
}

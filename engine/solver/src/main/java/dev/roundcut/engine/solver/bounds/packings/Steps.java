package dev.roundcut.engine.solver.bounds.packings;

/** A computation that pauses between stages, and may hold a linear program. Not thread-safe. */
interface Steps extends AutoCloseable {
  /** Does one stage of work, and returns whether another could help. */
  boolean advance();

  @Override
  default void close() {}
}

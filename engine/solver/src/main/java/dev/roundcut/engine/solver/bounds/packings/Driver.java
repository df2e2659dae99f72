package dev.roundcut.engine.solver.bounds.packings;

/** A way to pick the next points to query, and so to close a {@link Bracket}. Not thread-safe. */
interface Driver extends AutoCloseable {
  /** Does one stage of work, and returns whether another could help. */
  boolean advance();

  @Override
  default void close() {}
}

package dev.roundcut.engine.solver.search;

/** The search for one objective: the largest stretch or the radius, or else the sum. */
interface SearchPhase {
  /** Makes a first, quick improvement. The incumbent has a solution afterwards. */
  default void start() {}

  /**
   * Takes a step, and says whether it made progress.
   *
   * @param idleSteps the steps since the last progress, by which it varies its effort
   */
  boolean step(int idleSteps);
}

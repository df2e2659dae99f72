package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import java.util.List;

/** The heuristics for one kind of placement, which {@link PhasedSearch} runs in order. */
interface Strategy {
  /** The search for one objective: the largest stretch or the radius, or else the sum. */
  interface Phase {
    /** Makes a first, quick improvement. The incumbent has a solution afterwards. */
    default void start() {}

    /**
     * Takes a step, and says whether it made progress.
     *
     * @param idleSteps the steps since the last progress, by which it varies its effort
     */
    boolean step(int idleSteps);
  }

  /** Builds the first centres. Under radii it must offer them, as their stretch picks the phase. */
  void construct();

  /** The phase that lowers the radius, or the largest stretch. */
  Phase minimax();

  /** The phase that lowers the sum, and keeps the incumbent's stretch. */
  Phase minisum();

  /** See {@link Search#latest}. */
  List<Site> latest();
}

package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import java.util.List;

/** The heuristics for one kind of placement, which {@link PhasedSearch} runs in order. */
interface Strategy {
  /** Builds the first centres. Under radii it must offer them, as their stretch picks the phase. */
  void construct();

  /** The phase that lowers the radius, or the largest stretch. */
  SearchPhase minimax();

  /** The phase that lowers the sum, and keeps the incumbent's stretch. */
  SearchPhase minisum();

  /** The phase that lowers the cost of a cover. */
  SearchPhase covering();

  /** See {@link Search#latest}. */
  List<Site> latest();
}

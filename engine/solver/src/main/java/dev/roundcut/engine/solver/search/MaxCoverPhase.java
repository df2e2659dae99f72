package dev.roundcut.engine.solver.search;

import java.util.Arrays;

/**
 * Lowers the weight that k centres leave uncovered. Once that is little, it also tries to cover
 * everyone, which other methods do better: they do not give up on a client that is far out.
 */
record MaxCoverPhase(SearchContext context, SearchPhase coverMost, SearchPhase coverAll)
    implements SearchPhase {
  /** With more than this share of the weight uncovered, a full cover is not worth a try. */
  private static final double MOST_UNCOVERED = 0.1;

  @Override
  public void start() {
    coverMost.start();
    if (isNearlyFull()) {
      coverAll.start();
    }
  }

  @Override
  public boolean step(int idleSteps) {
    boolean improved = coverMost.step(idleSteps);
    return (isNearlyFull() && coverAll.step(idleSteps)) || improved;
  }

  private boolean isNearlyFull() {
    double uncovered = context.incumbent().best().cost();
    double all = Arrays.stream(context.problem().space().weights()).sum();
    return uncovered > 0 && uncovered <= MOST_UNCOVERED * all;
  }
}

package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import java.util.List;

/**
 * Where the continuous search stands: its current centres, the level on which it searches, and the
 * level up to which it refines what it finds. Both levels get finer when it is stuck.
 */
final class MultilevelState {
  /** At first, centres are refined so many levels up. More is truer, and slows each offer. */
  private static final int REFINEMENT_DEPTH = 2;

  /** The levels get finer after each so many idle steps. Fewer waste time on large levels. */
  private static final int IDLE_STEPS_PER_LEVEL = 6;

  /** Being stuck leads to no search level above this size, on which trials would be too few. */
  private static final int MAX_SEARCH_SIZE = 40_000;

  /** A step makes so many trials, and so many more for each centre. Fewer let bounds in sooner. */
  private static final int BASE_TRIALS = 16;

  private static final int TRIALS_PER_CENTER = 4;

  /** After each so many idle steps, a step makes that many trials once more, up to a multiple. */
  private static final int IDLE_STEPS_PER_MULTIPLE = 2;

  private static final int MAX_MULTIPLE = 7;

  /** The most trials times clients in a step, which keeps a step short on a large level. */
  private static final int MAX_TRIALS_TIMES_CLIENTS = 40_000_000;

  private final SummaryLevels levels;
  private final int refinementDepth;
  private List<Site> centers;
  private int searchLevel;
  private int refinementLevel;

  MultilevelState(SearchContext context, List<Site> start) {
    this.levels = context.levels();
    // Only the clients themselves show whether the radii are kept.
    this.refinementDepth =
        context.hasLimits() || context.problem().goal().isCover()
            ? levels.last()
            : REFINEMENT_DEPTH;
    this.centers = start;
  }

  List<Site> centers() {
    return centers;
  }

  void moveTo(List<Site> next) {
    centers = next;
  }

  int searchLevel() {
    return searchLevel;
  }

  int refinementLevel() {
    return refinementLevel;
  }

  /** Makes the levels fine enough for the centres, and says whether the search level rose. */
  boolean fitLevelsToCenters() {
    int before = searchLevel;
    searchLevel = Math.max(searchLevel, levels.fitFor(centers.size()));
    refinementLevel = Math.min(levels.last(), searchLevel + refinementDepth);
    return searchLevel > before;
  }

  /** Makes the levels finer if it is time to, and says whether the refinement level rose. */
  boolean raiseLevelsIfStuck(int idleSteps) {
    int before = refinementLevel;
    if (idleSteps > 0 && idleSteps % IDLE_STEPS_PER_LEVEL == 0) {
      searchLevel += searchLevel < levels.within(MAX_SEARCH_SIZE) ? 1 : 0;
      refinementLevel = Math.min(levels.last(), refinementLevel + 1);
    }
    return refinementLevel > before;
  }

  /** The number of perturbations that a step should try. */
  int trials(int idleSteps) {
    int multiple = Math.min(MAX_MULTIPLE, 1 + idleSteps / IDLE_STEPS_PER_MULTIPLE);
    long wanted = (BASE_TRIALS + (long) TRIALS_PER_CENTER * centers.size()) * multiple;
    int affordable = Math.max(BASE_TRIALS, MAX_TRIALS_TIMES_CLIENTS / levels.size(searchLevel));
    return (int) Math.min(wanted, affordable);
  }
}

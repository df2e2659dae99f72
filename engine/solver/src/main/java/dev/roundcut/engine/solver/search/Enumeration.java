package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.ArrayList;
import java.util.List;

/**
 * Tries every set of listed sites, where they are so few that this is quicker than a search. It
 * also finds what swaps miss under outliers, whose choice changes with every centre.
 */
final class Enumeration implements Search {
  /** It applies up to so many sets times their sites and rows, about a tenth of a second. */
  private static final double MOST_WORK = 2e6;

  /** Costing a set takes about as long as so many rows more. */
  private static final int ROWS_A_SET = 100;

  private final Incumbent incumbent;
  private boolean spent;

  Enumeration(Incumbent incumbent) {
    this.incumbent = incumbent;
  }

  static boolean applies(ValidatedProblem problem) {
    Space space = problem.space();
    int most = Math.min(space.siteCount(), problem.constraints().maxCenters());
    double sets = 1;
    double work = 0;
    for (int size = 1; size <= most && work <= MOST_WORK; size++) {
      sets *= (space.siteCount() - size + 1.0) / size;
      work += sets * size * (ROWS_A_SET + space.rowCount()) * space.effort();
    }
    return space.isListed() && work <= MOST_WORK;
  }

  @Override
  public void step() {
    extend(new ArrayList<>(), 0);
    spent = true;
  }

  @Override
  public boolean isSpent() {
    return spent;
  }

  @Override
  public int idleSteps() {
    return 0;
  }

  @Override
  public boolean isReducingStretch() {
    return false;
  }

  @Override
  public List<Site> latest() {
    return List.of();
  }

  private void extend(List<Site> open, int from) {
    int most = incumbent.problem().constraints().maxCenters();
    Space space = incumbent.problem().space();
    for (int site = from; site < space.siteCount() && open.size() < most; site++) {
      open.add(space.site(site));
      incumbent.offer(open);
      extend(open, site + 1);
      open.remove(open.size() - 1);
    }
  }
}

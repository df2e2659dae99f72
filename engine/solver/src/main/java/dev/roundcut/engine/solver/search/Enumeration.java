package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.ArrayList;
import java.util.List;

/**
 * Once another search is spent, tries every set of listed sites, where they are few. That finds
 * what swaps miss: solutions that hard limits cut off from each other, and a better choice of
 * outliers.
 */
final class Enumeration implements Search {
  /** It applies up to so many sets times their sites and rows, under a second. */
  private static final double MOST_WORK = 2e7;

  /** Costing a set takes about as long as so many rows more. */
  private static final int ROWS_A_SET = 100;

  private final Incumbent incumbent;
  private final Search first;
  private boolean spent;

  Enumeration(Incumbent incumbent, Search first) {
    this.first = first;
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
    if (first.isSpent()) {
      extend(new ArrayList<>(), 0);
      spent = true;
    } else {
      first.step();
    }
  }

  @Override
  public boolean isSpent() {
    return spent;
  }

  @Override
  public int idleSteps() {
    return first.idleSteps();
  }

  @Override
  public boolean isReducingStretch() {
    return first.isReducingStretch();
  }

  @Override
  public List<Site> latest() {
    return first.latest();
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

package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.List;
import java.util.SplittableRandom;

/** Looks for better centres, a step at a time, and offers them to the {@link Incumbent}. */
public interface Search {
  /** The search that suits a problem, from some centres if any are given. */
  static Search of(
      Incumbent incumbent, SummaryLevels levels, List<Site> start, SplittableRandom random) {
    ValidatedProblem problem = incumbent.problem();
    SearchContext context = new SearchContext(incumbent, levels, random);
    Search local =
        new PhasedSearch(
            incumbent,
            problem.space().isListed()
                ? new DiscreteStrategy(context, start)
                : new ContinuousStrategy(context, start, incumbent::offer));
    return Enumeration.applies(problem) ? new Enumeration(incumbent, local) : local;
  }

  /** Takes a step. The first gives the incumbent a solution. */
  void step();

  /** Whether it has failed for so long that no further step is worth taking. */
  boolean isSpent();

  /** The number of steps since the last one that found something better. */
  int idleSteps();

  /** Whether the radii are not kept yet, and there is still hope to stretch them less. */
  boolean isReducingStretch();

  /** Its latest centres, for a solve that ends before they are offered; empty if it has none. */
  List<Site> latest();
}

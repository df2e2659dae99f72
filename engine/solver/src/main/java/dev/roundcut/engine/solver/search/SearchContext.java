package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.locate.Loss;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** What all parts of one search share. It belongs to the solve's own thread. */
record SearchContext(Incumbent incumbent, SummaryLevels levels, SplittableRandom random) {
  ValidatedProblem problem() {
    return incumbent.problem();
  }

  Budget budget() {
    return incumbent.budget();
  }

  boolean hasRadii() {
    return problem().constraints().hasRadii();
  }

  /** Whether centres must stay near some clients: by soft radii, or by hard limits. */
  boolean hasLimits() {
    return hasRadii() || problem().service().hasHardLimits();
  }

  /** Offers solutions in order, and says whether any was the best so far. */
  boolean offerAll(List<List<Site>> solutions) {
    boolean improved = false;
    for (List<Site> centers : solutions) {
      improved |= incumbent.offer(centers);
    }
    return improved;
  }

  /** The incumbent's centres anywhere, and more where k has room for any that gain. */
  List<Site> incumbentFilled(LevelProblem level) {
    List<Site> sites = incumbent.sites();
    Constraints constraints = problem().constraints();
    return constraints.limitsCenters() && sites.size() < constraints.maxCenters()
        ? KMeansPlusPlus.extend(level, sites, random)
        : sites;
  }

  /** The problem on a level with coordinates, under a loss for that level's clients. */
  LevelProblem onLevel(int level, Function<PointSet, Loss> loss) {
    PointSet clients = levels.points(level);
    return new LevelProblem(clients, loss.apply(clients), budget());
  }
}

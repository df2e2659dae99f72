package dev.roundcut.engine.solver;

import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * For a problem with no known solution, searches briefly for a k, and a distance, that give one.
 */
final class Remedies {
  private final ValidatedProblem problem;
  private final Budget budget;
  private final SplittableRandom random;
  private Optional<Incumbent> fewestCenters = Optional.empty();
  private Optional<Incumbent> leastLimit = Optional.empty();

  Remedies(ValidatedProblem problem, Budget budget, SplittableRandom random) {
    this.problem = problem;
    this.budget = budget;
    this.random = random;
  }

  /** Searches for a distance, and if more centres could help, for their number. */
  void search(boolean byCenters) {
    if (byCenters && problem.constraints().limitsCenters()) {
      fewestCenters = Optional.of(incumbentOf(problem.fewestCenters()));
      search(fewestCenters.get());
    }
    if (problem.service().hasHardLimits()) {
      leastLimit = Optional.of(incumbentOf(problem.leastLimit(budget)));
      search(leastLimit.get());
    }
  }

  OptionalInt leastK() {
    return best(fewestCenters).stream().mapToInt(found -> found.newSites().size()).findAny();
  }

  OptionalDouble leastDistance() {
    return best(leastLimit).stream().mapToDouble(Solution::cost).findAny();
  }

  /** The centres that were found, where they are few enough to solve the problem itself. */
  Stream<List<Site>> candidates() {
    return Stream.concat(best(fewestCenters).stream(), best(leastLimit).stream())
        .map(Solution::newSites)
        .filter(sites -> sites.size() <= problem.constraints().maxCenters());
  }

  private Incumbent incumbentOf(ValidatedProblem other) {
    return new Incumbent(other, /* gap= */ 0, budget, () -> {});
  }

  private void search(Incumbent incumbent) {
    Optimiser optimiser = new Optimiser(incumbent, List.of(), random.split());
    optimiser.offerExisting();
    Space space = problem.space();
    if (!problem.constraints().limitsCenters()) {
      incumbent.offer(space.sites());
      return;
    }
    optimiser.findFirstSolution(/* thorough= */ false);
    optimiser.searchBriefly(/* enough= */ 0);
  }

  private static Optional<Solution> best(Optional<Incumbent> incumbent) {
    return incumbent.filter(Incumbent::hasSolution).map(Incumbent::best);
  }
}

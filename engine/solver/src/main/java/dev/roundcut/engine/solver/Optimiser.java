package dev.roundcut.engine.solver;

import dev.roundcut.engine.Shortfall;
import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.bounds.packings.RoundOrCutState;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.search.Search;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The automatic method on one incumbent's problem: a first solution, and then the schedule. */
final class Optimiser {
  /** A slow estimate of the distances a second, by which time is set aside to cost some centres. */
  private static final double WORK_A_SECOND = 2e8;

  /** Costing a row counts as no more than this many distances, as most centres are ruled out. */
  private static final int MOST_DISTANCES_A_ROW = 64;

  /** A search without bounds ends after so many idle steps, or so many in all. */
  private static final int BRIEF_IDLE_STEPS = 3;

  private static final int BRIEF_STEPS = 10;

  private final Incumbent incumbent;
  private final ValidatedProblem problem;
  private final Budget budget;
  private final SummaryLevels levels;
  private final Search search;
  private final SplittableRandom random;
  private @Nullable Feasibility feasibility;

  Optimiser(Incumbent incumbent, List<Site> start, SplittableRandom random) {
    this.incumbent = incumbent;
    this.problem = incumbent.problem();
    this.budget = incumbent.budget();
    this.levels = new SummaryLevels(problem, budget);
    this.search = Search.of(incumbent, levels, start, random.split());
    this.random = random;
  }

  SummaryLevels levels() {
    return levels;
  }

  /** Offers the existing centres alone, and returns their cost if they are a solution. */
  OptionalDouble offerExisting() {
    if (problem.constraints().existing().isEmpty()) {
      return OptionalDouble.empty();
    }
    Solution alone = incumbent.costing().atSites(List.of());
    incumbent.consider(alone);
    return alone.isFeasible() ? OptionalDouble.of(alone.cost()) : OptionalDouble.empty();
  }

  /**
   * Finds a first solution, unless there is none or it cannot tell.
   *
   * @param thorough whether to go on to the end, where a brief search finds none
   */
  void findFirstSolution(boolean thorough) {
    int centers = Math.min(MOST_DISTANCES_A_ROW, problem.constraints().maxCenters());
    Space space = problem.space();
    if (!incumbent.hasSolution() && problem.mayBeInfeasible()) {
      feasibility = new Feasibility(incumbent, levels, random.split());
      feasibility.decide(thorough);
    }
    if ((incumbent.hasSolution() || !problem.mayBeInfeasible())
        && !incumbent.isFree()
        && !search.isSpent()) {
      budget.reserve((double) space.rowCount() * centers * space.effort() / WORK_A_SECOND);
      search.step();
      budget.reserve(0);
    }
  }

  /** Improves the solution and the bound, until the gap is proved or nothing gains. */
  void improve(RoundOrCutState paper) {
    List<Bounder> bounders = Bounders.of(incumbent, levels, paper, random.split());
    try {
      new Schedule(incumbent, search, bounders).run();
    } finally {
      bounders.forEach(Bounder::close);
    }
  }

  /** Takes a few steps of the search alone, while the cost is above a goal. */
  void searchBriefly(double enough) {
    for (int step = 0;
        step < BRIEF_STEPS
            && incumbent.hasSolution()
            && incumbent.best().cost() > enough
            && !search.isSpent()
            && search.idleSteps() < BRIEF_IDLE_STEPS;
        step++) {
      search.step();
    }
  }

  /** After a limit, offers whatever is at hand if there is no solution yet. */
  void salvage() {
    if (feasibility != null) {
      feasibility.salvage();
    } else if (!incumbent.hasSolution()) {
      incumbent.offer(anySolution());
    }
  }

  /** Why there is no solution; empty if that was never in question. */
  Optional<Shortfall> shortfall() {
    return Optional.ofNullable(feasibility).map(Feasibility::shortfall);
  }

  /** The search's latest centres, or before it has any, sites at even steps through the rows. */
  private List<Site> anySolution() {
    Space space = problem.space();
    List<Site> latest = search.latest();
    int sites = space.siteCount();
    Constraints constraints = problem.constraints();
    int count = Math.min(sites, constraints.limitsCenters() ? constraints.maxCenters() : 1);
    int most = (int) Math.max(MOST_DISTANCES_A_ROW, WORK_A_SECOND / space.rowCount());
    int opened = Math.min(count, most);
    return !latest.isEmpty() && !space.isListed()
        ? latest
        : IntStream.range(0, opened)
            .mapToObj(center -> space.site((int) ((center + 0.5) * sites / opened)))
            .toList();
  }
}

package dev.roundcut.engine.solver;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Method;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.budget.LimitReachedException;
import dev.roundcut.engine.model.result.ResultData;
import dev.roundcut.engine.solver.bounds.packings.RoundOrCut;
import dev.roundcut.engine.solver.bounds.packings.RoundOrCutState;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.spi.InvalidInputException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One solve or audit of a valid problem: a first solution, the chosen method, and the result. */
public final class Solver {
  /** Hears of each better cost or bound. */
  public interface ProgressListener {
    void report(double cost, double lowerBound);
  }

  /** A matrix's triangles are tested unasked up to this size, a second or two, for the factor. */
  private static final int MOST_ROWS_TESTED = 3000;

  private final ValidatedProblem problem;
  private final Space space;
  private final Options options;
  private final Budget budget;
  private final Incumbent incumbent;
  private final RoundOrCutState paper;
  private final SplittableRandom random;
  private final ProgressListener listener;

  public Solver(
      ValidatedProblem problem, Options options, Budget budget, ProgressListener listener) {
    this.problem = problem;
    this.space = problem.space();
    this.options = options;
    this.budget = budget;
    this.listener = listener;
    this.incumbent = new Incumbent(problem, options.gap(), budget, this::report);
    this.paper = new RoundOrCutState(incumbent, /* alone= */ options.method() != Method.AUTO);
    this.random = new SplittableRandom(options.seed());
  }

  public ResultData solve() {
    requireMethodFits();
    List<Site> start = budget.regardless(() -> GivenCenters.warm(problem, options.start(), budget));
    return run(start);
  }

  /** Bounds the given new centres, which stay as they are. */
  public ResultData audit(List<Center> centers) {
    if (options.method() != Method.AUTO) {
      throw useAuto("returns centres of its own, which an audit cannot");
    }
    Solution audited = budget.regardless(() -> GivenCenters.audited(incumbent, centers));
    incumbent.pin(audited);
    return run(audited.newSites());
  }

  private ResultData run(List<Site> start) {
    Optimiser optimiser = new Optimiser(incumbent, start, random);
    OptionalDouble existingCost = budget.regardless(() -> offerKnownSolutions(optimiser, start));
    try {
      if (problem.mayBeInfeasible()) {
        problem.requireMetricIfAnywhere();
      }
      optimiser.findFirstSolution(/* thorough= */ true);
      requireMetric();
      if (incumbent.hasSolution() && !incumbent.isFree()) {
        improve(optimiser);
      }
    } catch (LimitReachedException over) {
      budget.runRegardless(optimiser::salvage);
    }
    if (incumbent.hasSolution() && !problem.constraints().areThePapers()) {
      budget.runRegardless(incumbent::closeIdleCenters);
    }
    return new Results(incumbent, paper, options, existingCost).of(optimiser);
  }

  /** Offers the caller's centres and any obvious optimum. Returns the existing centres' cost. */
  private OptionalDouble offerKnownSolutions(Optimiser optimiser, List<Site> start) {
    OptionalDouble existingCost = optimiser.offerExisting();
    Constraints constraints = problem.constraints();
    if (space.placement() != Placement.SITES
        && constraints.openingCost() == 0
        && !constraints.hasSiteCosts()
        && constraints.maxCenters() >= space.size()) {
      incumbent.offer(
          IntStream.range(0, space.size()).map(space::firstRow).mapToObj(space::site).toList());
    }
    if (!start.isEmpty()) {
      incumbent.offer(start);
    }
    return existingCost;
  }

  private void improve(Optimiser optimiser) {
    if (options.method() != Method.AUTO) {
      RoundOrCut.runAlone(paper, options.method());
      return;
    }
    if (space.rowCount() <= MOST_ROWS_TESTED && problem.constraints().areThePapers()) {
      space.isMetric();
    }
    optimiser.improve(paper);
  }

  private void requireMethodFits() {
    if (options.method() != Method.AUTO && space.placement() == Placement.SITES) {
      throw useAuto("opens centres at clients, not at listed sites");
    }
    if (options.method() != Method.AUTO && !problem.constraints().areThePapers()) {
      throw useAuto(
          "knows no existing centres, site costs, maximum distances, covers or outliers in a sum");
    }
  }

  private void requireMetric() {
    problem.requireMetricIfAnywhere();
    if (options.method() != Method.AUTO && !space.isMetric()) {
      throw useAuto("needs a metric, but " + space.metricViolation());
    }
  }

  private static InvalidInputException useAuto(String fault) {
    return new InvalidInputException(
        "options.method", "the paper's algorithm " + fault + "; use auto");
  }

  private void report() {
    if (incumbent.hasSolution() && !incumbent.isInfeasible()) {
      double cost = incumbent.answer().cost();
      listener.report(cost, Results.claimed(problem, cost, incumbent.bound()));
    }
  }
}

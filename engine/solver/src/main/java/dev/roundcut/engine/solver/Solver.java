package dev.roundcut.engine.solver;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Method;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.budget.LimitReachedException;
import dev.roundcut.engine.model.result.ResultData;
import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.bounds.packings.RoundOrCut;
import dev.roundcut.engine.solver.bounds.packings.RoundOrCutState;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.search.Search;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.spi.InvalidInputException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One solve or audit of a valid problem: a first solution, the chosen method, and the result. */
public final class Solver {
  /** Hears of each better cost or bound. */
  public interface Listener {
    void report(double cost, double lowerBound);
  }

  /** A matrix's triangles are tested unasked up to this size, a second or two, for the factor. */
  private static final int MOST_ROWS_TESTED = 3000;

  /** A slow estimate of the distances a second, by which time is set aside to cost some centres. */
  private static final double WORK_A_SECOND = 2e8;

  /** Costing a row counts as no more than this many distances, as most centres are ruled out. */
  private static final int MOST_DISTANCES_A_ROW = 64;

  private final ValidatedProblem problem;
  private final Space space;
  private final Options options;
  private final Budget budget;
  private final Incumbent incumbent;
  private final RoundOrCutState paper;
  private final SplittableRandom random;
  private final Listener listener;

  public Solver(ValidatedProblem problem, Options options, Budget budget, Listener listener) {
    this.problem = problem;
    this.space = problem.space();
    this.options = options;
    this.budget = budget;
    this.listener = listener;
    this.incumbent = new Incumbent(problem, options.gap(), budget, this::report);
    this.paper = new RoundOrCutState(incumbent, /* alone= */ options.method() != Method.AUTO);
    this.random = new SplittableRandom(options.seed());
  }

  /** Solves, or with any centres given bounds those. */
  public ResultData run(List<Center> audited) {
    requireMethodFits(audited);
    List<Site> start = budget.regardless(() -> offerKnownSolutions(audited));
    SummaryLevels levels = new SummaryLevels(problem, budget);
    Search search = Search.of(incumbent, levels, start, random.split());
    try {
      if (!isFree()) {
        findFirstSolution(search);
      }
      requireMetric();
      if (!isFree()) {
        improve(search, levels);
      }
    } catch (LimitReachedException over) {
      if (!incumbent.hasSolution()) {
        budget.regardless(() -> incumbent.offer(anySolution(search)));
      }
    }
    return Results.of(incumbent, paper, options);
  }

  /** Offers the caller's centres and any obvious optimum, and returns the sites to start from. */
  private List<Site> offerKnownSolutions(List<Center> audited) {
    if (!audited.isEmpty()) {
      incumbent.pin(GivenCenters.audited(problem, audited, budget));
    }
    List<Site> start =
        audited.isEmpty()
            ? GivenCenters.warm(problem, options.start(), budget)
            : incumbent.answer().sites();
    if (space.placement() != Placement.SITES
        && problem.goal().openingCost() == 0
        && problem.constraints().maxCenters() >= space.size()) {
      incumbent.offer(
          IntStream.range(0, space.size()).map(space::firstRow).mapToObj(space::site).toList());
    }
    if (audited.isEmpty() && !start.isEmpty()) {
      incumbent.offer(start);
    }
    return start;
  }

  /** Whether a solution is known that keeps the radii and costs nothing. */
  private boolean isFree() {
    return incumbent.hasSolution() && incumbent.best().cost() == 0 && incumbent.stretch() == 1;
  }

  private void findFirstSolution(Search search) {
    int centers = Math.min(MOST_DISTANCES_A_ROW, problem.constraints().maxCenters());
    budget.reserve((double) space.rowCount() * centers * space.effort() / WORK_A_SECOND);
    search.step();
    budget.reserve(0);
  }

  private void improve(Search search, SummaryLevels levels) {
    if (options.method() != Method.AUTO) {
      RoundOrCut.runAlone(paper, options.method());
      return;
    }
    if (space.rowCount() <= MOST_ROWS_TESTED) {
      space.isMetric();
    }
    List<Bounder> bounders = Bounders.of(incumbent, levels, paper, random.split());
    try {
      new Schedule(incumbent, search, bounders).run();
    } finally {
      bounders.forEach(Bounder::close);
    }
  }

  /** The search's latest centres, or before it has any, sites at even steps through the rows. */
  private List<Site> anySolution(Search search) {
    List<Site> latest = search.latest();
    int sites = space.siteCount();
    int count = Math.min(sites, problem.goal().maxCenters().orElse(1));
    int most = (int) Math.max(MOST_DISTANCES_A_ROW, WORK_A_SECOND / space.rowCount());
    int opened = Math.min(count, most);
    return !latest.isEmpty()
        ? latest
        : IntStream.range(0, opened)
            .mapToObj(center -> space.site((int) ((center + 0.5) * sites / opened)))
            .toList();
  }

  private void requireMethodFits(List<Center> audited) {
    if (options.method() != Method.AUTO && !audited.isEmpty()) {
      throw useAuto("returns centres of its own, which an audit cannot");
    }
    if (options.method() != Method.AUTO && space.placement() == Placement.SITES) {
      throw useAuto("opens centres at clients, not at listed sites");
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

package dev.roundcut.engine.solver;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Method;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.Termination;
import dev.roundcut.engine.checker.CertificateCheck;
import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Numbers;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.budget.LimitReachedException;
import dev.roundcut.engine.model.result.ResultData;
import dev.roundcut.engine.model.result.StatsData;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.search.Search;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One solve or audit of a valid problem. */
public final class Solver {
  /** Hears of each better cost or bound. */
  public interface Listener {
    void report(double cost, double lowerBound);
  }

  /** A sum is claimed this much lower than proved, so that any machine's checker agrees. */
  private static final double CAUTION = 1 - 1e-12;

  private final ValidatedProblem problem;
  private final Options options;
  private final Budget budget;
  private final Incumbent incumbent;
  private final PaperLedger ledger;
  private final SplittableRandom random;
  private final Listener listener;

  public Solver(ValidatedProblem problem, Options options, Budget budget, Listener listener) {
    this.problem = problem;
    this.options = options;
    this.budget = budget;
    this.listener = listener;
    this.incumbent = new Incumbent(problem, options.gap(), budget, this::report);
    this.ledger = new PaperLedger(incumbent, options.method() != Method.AUTO);
    this.random = new SplittableRandom(options.seed());
  }

  /** Solves, or with any centres given bounds those. */
  public ResultData run(List<Center> audited) {
    List<Site> start = budget.regardless(() -> prepare(audited));
    SummaryLevels levels = new SummaryLevels(problem, budget);
    Search search = Search.of(incumbent, levels, start, random.split());
    try {
      problem.requireMetricIfAnywhere();
      if (!incumbent.hasSolution() || incumbent.answer().cost() > 0 || incumbent.stretch() > 1) {
        seek(search, levels, audited.isEmpty());
      }
    } catch (LimitReachedException over) {
      budget.regardless(() -> salvage(search));
    }
    return budget.regardless(this::answer);
  }

  /** Takes in the caller's centres, and returns those to start from. */
  private List<Site> prepare(List<Center> audited) {
    if (options.method() != Method.AUTO) {
      requirePaperApplies(audited);
    }
    List<Site> start;
    if (audited.isEmpty()) {
      start = Starts.warm(problem, options.start(), budget);
    } else {
      incumbent.pin(Starts.audited(problem, audited, budget));
      start = incumbent.answer().sites();
    }
    Space clients = problem.space();
    Goal goal = problem.goal();
    if (problem.space().placement() != Placement.SITES
        && goal.openingCost() == 0
        && goal.maxCenters().orElse(Integer.MAX_VALUE) >= clients.size()) {
      incumbent.offer(
          IntStream.range(0, clients.size())
              .map(clients::firstRow)
              .mapToObj(clients::site)
              .toList());
    }
    if (audited.isEmpty() && !start.isEmpty()) {
      incumbent.offer(start);
    }
    return start;
  }

  private void requirePaperApplies(List<Center> audited) {
    String fault =
        !audited.isEmpty()
            ? "the paper's algorithm returns centres of its own, which an audit cannot"
            : problem.space().placement() == Placement.SITES
                ? "the paper's algorithm opens centres at clients, not at listed sites"
                : problem.space().isMetric()
                    ? ""
                    : "the paper's algorithm needs a metric, but "
                        + problem.space().metricViolation();
    if (!fault.isEmpty()) {
      throw new InvalidInputException("options.method", fault + "; use auto");
    }
  }

  private void seek(Search search, SummaryLevels levels, boolean solving) {
    if (solving || incumbent.best().cost() > 0) {
      search.step();
    }
    if (options.method() == Method.AUTO) {
      new Automatic(incumbent, search, new Bounds(incumbent, levels, random.split()), ledger).run();
    } else {
      ledger.algorithm().run(options.method());
    }
  }

  private boolean salvage(Search search) {
    // Appraising costs about as much as a pass of the search, which is too long for huge solutions.
    int most = Math.max(64, 200_000_000 / problem.space().rowCount());
    List<Site> latest = search.latest();
    return !incumbent.hasSolution()
        && incumbent.offer(latest.isEmpty() ? Starts.any(problem, most) : latest);
  }

  private ResultData answer() {
    double began = budget.seconds();
    CertificateCheck.Finding finding = incumbent.finding();
    Solution solution = incumbent.answer();
    if (!finding.conflict().isEmpty()) {
      return new ResultData(
          Termination.INFEASIBLE,
          List.of(),
          new int[0],
          0,
          0,
          0,
          OptionalDouble.empty(),
          Map.of(),
          finding.conflict(),
          effort(began, 0),
          incumbent.evidence());
    }
    double cost = solution.cost();
    double bound = Math.min(cost, finding.bound() * (problem.goal().isRadius() ? 1 : CAUTION));
    double gap = Numbers.gap(cost, bound);
    OptionalDouble factor =
        problem.space().isKnownMetric()
            ? problem.factorFor(cost, solution.stretch(), bound)
            : OptionalDouble.empty();
    boolean alone = options.method() != Method.AUTO;
    Termination termination =
        alone && factor.isPresent() && (cost == 0 || Double.isFinite(ledger.cost()))
            ? Termination.FACTOR_PROVED
            : !alone && gap <= options.gap()
                ? Termination.GAP_REACHED
                : budget.ending().orElse(Termination.STALLED);
    return new ResultData(
        termination,
        solution.centers(),
        solution.assignments(),
        cost,
        bound,
        gap,
        factor,
        solution.measures(),
        List.of(),
        effort(began, incumbent.best().cost()),
        incumbent.evidence());
  }

  private StatsData effort(double checkBegan, double bestCost) {
    double seconds = budget.seconds();
    return new StatsData(
        seconds,
        seconds - checkBegan,
        ledger.ellipsoidSteps(),
        ledger.cuts(),
        budget.work(),
        bestCost);
  }

  private void report() {
    if (incumbent.hasSolution() && Double.isFinite(incumbent.bound())) {
      double cost = incumbent.answer().cost();
      listener.report(cost, Math.min(cost, incumbent.bound() * CAUTION));
    }
  }
}

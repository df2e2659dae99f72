package dev.roundcut.engine.solve;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Method;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.Termination;
import dev.roundcut.engine.check.Appraisal;
import dev.roundcut.engine.check.Checker;
import dev.roundcut.engine.demand.Levels;
import dev.roundcut.engine.instance.ClientSet;
import dev.roundcut.engine.instance.Numbers;
import dev.roundcut.engine.instance.Site;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.proof.Answer;
import dev.roundcut.engine.proof.Effort;
import dev.roundcut.engine.run.Budget;
import dev.roundcut.engine.run.Halt;
import dev.roundcut.engine.search.Search;
import dev.roundcut.engine.standing.Standing;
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

  private final Statement statement;
  private final Options options;
  private final Budget budget;
  private final Standing standing;
  private final PaperLedger ledger;
  private final SplittableRandom random;
  private final Listener listener;

  public Solver(Statement statement, Options options, Budget budget, Listener listener) {
    this.statement = statement;
    this.options = options;
    this.budget = budget;
    this.listener = listener;
    this.standing = new Standing(statement, options.gap(), budget, this::report);
    this.ledger = new PaperLedger(standing, options.method() != Method.AUTO);
    this.random = new SplittableRandom(options.seed());
  }

  /** Solves, or with any centres given bounds those. */
  public Answer run(List<Center> audited) {
    List<Site> start = budget.regardless(() -> prepare(audited));
    Levels levels = new Levels(statement, budget);
    Search search = Search.of(standing, levels, start, random.split());
    try {
      if (!standing.hasSolution() || standing.answer().cost() > 0 || standing.stretch() > 1) {
        seek(search, levels, audited.isEmpty());
      }
    } catch (Halt over) {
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
      start = Starts.warm(statement, options.start(), budget);
    } else {
      standing.pin(Starts.audited(statement, audited, budget));
      start = standing.answer().sites();
    }
    ClientSet clients = statement.clients();
    Goal goal = statement.goal();
    if (statement.rows().placement() != Placement.SITES
        && goal.openingCost() == 0
        && goal.maxCenters().orElse(Integer.MAX_VALUE) >= clients.size()) {
      standing.offer(
          IntStream.range(0, clients.size())
              .map(clients::firstRow)
              .mapToObj(clients::site)
              .toList());
    }
    if (audited.isEmpty() && !start.isEmpty()) {
      standing.offer(start);
    }
    return start;
  }

  private void requirePaperApplies(List<Center> audited) {
    String fault =
        !audited.isEmpty()
            ? "the paper's algorithm returns centres of its own, which an audit cannot"
            : statement.rows().placement() == Placement.SITES
                ? "the paper's algorithm opens centres at clients, not at listed sites"
                : statement.isMetric()
                    ? ""
                    : "the paper's algorithm needs a metric, but " + statement.breach();
    if (!fault.isEmpty()) {
      throw new InvalidInputException("options.method", fault + "; use auto");
    }
  }

  private void seek(Search search, Levels levels, boolean solving) {
    if (solving || standing.best().cost() > 0) {
      search.advance();
    }
    if (options.method() == Method.AUTO) {
      new Automatic(standing, search, new Bounds(standing, levels, random.split()), ledger).run();
    } else {
      ledger.algorithm().run(options.method());
    }
  }

  private boolean salvage(Search search) {
    // Appraising costs about as much as a pass of the search, which is too long for huge solutions.
    int most = Math.max(64, 200_000_000 / statement.rows().count());
    List<Site> latest = search.latest();
    return !standing.hasSolution()
        && standing.offer(latest.isEmpty() ? Starts.any(statement, most) : latest);
  }

  private Answer answer() {
    double began = budget.seconds();
    Checker.Finding finding = standing.finding();
    Appraisal solution = standing.answer();
    if (!finding.conflict().isEmpty()) {
      return new Answer(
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
          standing.evidence());
    }
    double cost = solution.cost();
    double bound = Math.min(cost, finding.bound() * (statement.goal().isRadius() ? 1 : CAUTION));
    double gap = Numbers.gap(cost, bound);
    OptionalDouble factor =
        statement.isKnownMetric()
            ? statement.factorFor(cost, solution.stretch(), bound)
            : OptionalDouble.empty();
    boolean alone = options.method() != Method.AUTO;
    Termination termination =
        alone && factor.isPresent() && (cost == 0 || Double.isFinite(ledger.cost()))
            ? Termination.FACTOR_PROVED
            : !alone && gap <= options.gap()
                ? Termination.GAP_REACHED
                : budget.ending().orElse(Termination.STALLED);
    return new Answer(
        termination,
        solution.centers(),
        solution.assignments(),
        cost,
        bound,
        gap,
        factor,
        solution.measures(),
        List.of(),
        effort(began, standing.best().cost()),
        standing.evidence());
  }

  private Effort effort(double checkBegan, double bestCost) {
    double seconds = budget.seconds();
    return new Effort(
        seconds,
        seconds - checkBegan,
        ledger.ellipsoidSteps(),
        ledger.cuts(),
        budget.work(),
        bestCost);
  }

  private void report() {
    if (standing.hasSolution() && Double.isFinite(standing.bound())) {
      double cost = standing.answer().cost();
      listener.report(cost, Math.min(cost, standing.bound() * CAUTION));
    }
  }
}

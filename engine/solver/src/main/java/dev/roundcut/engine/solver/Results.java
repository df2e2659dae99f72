package dev.roundcut.engine.solver;

import dev.roundcut.engine.Method;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Termination;
import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Numbers;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.model.result.ResultData;
import dev.roundcut.engine.model.result.StatsData;
import dev.roundcut.engine.solver.bounds.packings.RoundOrCutState;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Turns the incumbent of a solve that has ended into its result. */
final class Results {
  /** A sum is claimed this much lower than proved, so that any machine's checker agrees. */
  private static final double CLAIMED_SHARE = 1 - 1e-12;

  private Results() {}

  /** The lower bound to claim for an answer, given what the checker proves. */
  static double claimed(ValidatedProblem problem, double cost, double proved) {
    return Math.min(cost, proved * (problem.goal().isRadius() ? 1 : CLAIMED_SHARE));
  }

  static ResultData of(Incumbent incumbent, RoundOrCutState paper, Options options) {
    ValidatedProblem problem = incumbent.problem();
    Budget budget = incumbent.budget();
    double checkBegan = budget.seconds();
    Incumbent.CheckedCertificate checked = incumbent.finalCertificate();
    double seconds = budget.seconds();
    List<Integer> conflict = checked.finding().conflict();
    StatsData stats =
        new StatsData(
            seconds,
            seconds - checkBegan,
            paper.ellipsoidSteps(),
            paper.cuts(),
            budget.work(),
            conflict.isEmpty() ? incumbent.best().cost() : 0);
    if (!conflict.isEmpty()) {
      return infeasible(conflict, stats, checked.certificate());
    }
    Solution solution = incumbent.answer();
    double cost = solution.cost();
    double bound = claimed(problem, cost, checked.finding().bound());
    double gap = Numbers.gap(cost, bound);
    OptionalDouble factor =
        problem.space().isKnownMetric()
            ? problem.factorFor(cost, solution.stretch(), bound)
            : OptionalDouble.empty();
    Termination termination = budget.ending().orElse(Termination.STALLED);
    if (options.method() == Method.AUTO) {
      termination = gap <= options.gap() ? Termination.GAP_REACHED : termination;
    } else if (factor.isPresent() && (cost == 0 || Double.isFinite(paper.cost()))) {
      termination = Termination.FACTOR_PROVED;
    }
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
        stats,
        checked.certificate());
  }

  private static ResultData infeasible(
      List<Integer> conflict, StatsData stats, CertificateData certificate) {
    return new ResultData(
        Termination.INFEASIBLE,
        List.of(),
        new int[0],
        /* cost= */ 0,
        /* lowerBound= */ 0,
        /* gap= */ 0,
        OptionalDouble.empty(),
        Map.of(),
        conflict,
        stats,
        certificate);
  }
}

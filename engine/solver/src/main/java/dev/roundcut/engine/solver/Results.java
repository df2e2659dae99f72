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
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Turns the incumbent of a solve that has ended into its result.
 *
 * @param existingCost the cost of the existing centres alone, if they are a solution
 */
record Results(
    Incumbent incumbent, RoundOrCutState paper, Options options, OptionalDouble existingCost) {
  /** A sum is claimed this much lower than proved, so that any machine's checker agrees. */
  private static final double CLAIMED_SHARE = 1 - 1e-12;

  /** The lower bound to claim for an answer, given what the checker proves. */
  static double claimed(ValidatedProblem problem, double cost, double proved) {
    return Math.min(cost, proved * (problem.goal().isRadius() ? 1 : CLAIMED_SHARE));
  }

  ResultData of(Optimiser optimiser) {
    Budget budget = incumbent.budget();
    double checkBegan = budget.seconds();
    Incumbent.CheckedCertificate checked = incumbent.finalCertificate();
    double seconds = budget.seconds();
    List<Integer> conflict = checked.finding().conflict();
    boolean solved = incumbent.hasSolution() && conflict.isEmpty();
    StatsData stats =
        new StatsData(
            seconds,
            seconds - checkBegan,
            paper.ellipsoidSteps(),
            paper.cuts(),
            budget.work(),
            solved ? incumbent.best().cost() : 0,
            existingCost);
    CertificateData certificate = checked.certificate().inFormat(incumbent.problem().proofFormat());
    if (solved) {
      return ofAnswer(checked.finding().bound(), stats, certificate);
    }
    return new ResultData(
        conflict.isEmpty() ? Termination.NO_SOLUTION_FOUND : Termination.INFEASIBLE,
        List.of(),
        new int[0],
        new double[0],
        /* cost= */ 0,
        /* lowerBound= */ 0,
        /* gap= */ 0,
        OptionalDouble.empty(),
        Map.of(),
        conflict,
        incumbent.hasSolution() ? Optional.empty() : optimiser.shortfall(),
        stats,
        certificate);
  }

  private ResultData ofAnswer(double proved, StatsData stats, CertificateData certificate) {
    ValidatedProblem problem = incumbent.problem();
    Solution solution = incumbent.answer();
    double cost = solution.cost();
    double bound = claimed(problem, cost, proved);
    double gap = Numbers.gap(cost, bound);
    OptionalDouble factor =
        problem.space().isKnownMetric()
            ? problem.factorFor(cost, solution.stretch(), bound)
            : OptionalDouble.empty();
    Termination termination = incumbent.budget().ending().orElse(Termination.STALLED);
    if (options.method() == Method.AUTO) {
      termination = gap <= options.gap() ? Termination.GAP_REACHED : termination;
    } else if (factor.isPresent() && (cost == 0 || Double.isFinite(paper.cost()))) {
      termination = Termination.FACTOR_PROVED;
    }
    int[] assignments = solution.assignments();
    return new ResultData(
        termination,
        solution.centers(),
        assignments,
        solution.loads(assignments),
        cost,
        bound,
        gap,
        factor,
        solution.measures(),
        List.of(),
        Optional.empty(),
        stats,
        certificate);
  }
}

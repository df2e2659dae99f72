package dev.roundcut.engine.checker;

import dev.roundcut.engine.Result;
import dev.roundcut.engine.Termination;
import dev.roundcut.engine.model.Numbers;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** Holds every claim of a result against its problem. */
public final class ResultCheck {
  /** The cost and the bound, as the checker finds them. */
  public record Figures(double cost, double lowerBound) {}

  /** Figures that are computed again may differ by this share. The bound may not. */
  private static final double AGREEMENT = 1e-9;

  private ResultCheck() {}

  /**
   * Checks a result.
   *
   * @throws InvalidProofException at the first claim that fails
   */
  public static Figures check(ValidatedProblem problem, Result result, Budget budget) {
    if (!(result.certificate() instanceof CertificateData evidence)) {
      throw new InvalidProofException("the certificate is not one of Roundcut's");
    }
    if (result.termination() == Termination.INFEASIBLE) {
      checkInfeasible(result, CertificateCheck.check(problem, evidence, budget));
      return new Figures(0, 0);
    }
    require(result.conflictingRows().isEmpty(), "it names conflicting rows, but is feasible");
    Solution solution = new Solution(problem, result.centers(), budget);
    double cost = solution.cost();
    require(agree(result.cost(), cost), "the cost is " + cost + ", not " + result.cost());
    checkAssignments(problem, solution, result.assignments());
    Map<String, Double> measures = solution.measures();
    result
        .measures()
        .forEach(
            (name, value) ->
                require(
                    agree(value, measures.getOrDefault(name, Double.NaN)),
                    "the measures are " + measures + ", not " + result.measures()));
    require(
        !problem.constraints().hasRadii() || result.measures().containsKey("stretch"),
        "it leaves out its stretch, which is " + solution.stretch());

    double claimed = result.lowerBound();
    require(
        claimed >= 0 && claimed <= result.cost(),
        "the lower bound " + claimed + " is not between 0 and the cost");
    double gap = Numbers.gap(result.cost(), claimed);
    require(
        Math.abs(result.gap() - gap) <= AGREEMENT, "the gap is " + gap + ", not " + result.gap());
    double proved = CertificateCheck.check(problem, evidence, budget).bound();
    require(claimed <= proved, "the certificate proves the bound " + proved + ", not " + claimed);
    double bound = Math.min(cost, proved);
    if (result.factor().isPresent() || result.termination() == Termination.FACTOR_PROVED) {
      OptionalDouble factor = problem.factorFor(cost, solution.stretch(), bound);
      require(
          factor.isPresent()
              && agree(result.factor().orElse(0), factor.getAsDouble())
              && problem.space().isMetric(),
          "the factor that it claims is not proved");
    }
    return new Figures(cost, bound);
  }

  private static void checkInfeasible(Result result, CertificateCheck.Finding finding) {
    require(!finding.conflict().isEmpty(), "the certificate does not refute the radii");
    require(
        Set.copyOf(result.conflictingRows()).equals(Set.copyOf(finding.conflict())),
        "the conflicting rows are not those of the certificate");
    require(
        result.centers().isEmpty()
            && result.assignments().length == 0
            && result.cost() == 0
            && result.lowerBound() == 0
            && result.gap() == 0
            && result.factor().isEmpty()
            && result.measures().isEmpty(),
        "it is infeasible, yet states a solution or its figures");
  }

  private static void checkAssignments(ValidatedProblem problem, Solution solution, int[] claimed) {
    int[] own = solution.assignments();
    List<Site> sites = solution.sites();
    Space clients = problem.space();
    require(
        claimed.length == own.length, claimed.length + " of " + own.length + " rows are assigned");
    for (int row = 0; row < own.length; row++) {
      int center = claimed[row];
      if (center != own[row]
          && !(own[row] >= 0
              && center >= 0
              && center < sites.size()
              && agree(
                  clients.fromRow(row, sites.get(center)),
                  clients.fromRow(row, sites.get(own[row]))))) {
        throw new InvalidProofException(
            "row " + row + " is assigned to " + center + ", not to " + own[row]);
      }
    }
  }

  private static boolean agree(double claimed, double computed) {
    return claimed == computed
        || (Double.isFinite(computed) && Math.abs(claimed - computed) <= AGREEMENT * computed);
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new InvalidProofException(fault);
    }
  }
}

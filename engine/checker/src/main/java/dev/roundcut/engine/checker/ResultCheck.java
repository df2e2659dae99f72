package dev.roundcut.engine.checker;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Termination;
import dev.roundcut.engine.model.Numbers;
import dev.roundcut.engine.model.RoundingError;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Holds every claim of a result against its problem. */
public final class ResultCheck {
  /**
   * The cost and the bound, as the checker finds them.
   *
   * @param caveat how the problem that they hold for is narrower than the given one; else empty
   */
  public record Figures(double cost, double lowerBound, String caveat) {}

  /** The caveat of a result that holds only if its limit on a sum forgives nothing. */
  public static final String EXACT_LIMIT =
      "it holds only with outliers as an exact limit; with the relative 1e-9 that the limit"
          + " forgives, the radius may be smaller";

  /** Figures that are computed again may differ by this share. The bound may not. */
  private static final double AGREEMENT = 1e-9;

  private ResultCheck() {}

  /**
   * Checks a result. A stored one may be for the exact limit on a sum: then all its claims must
   * hold for that limit, and the figures have a caveat.
   *
   * @throws InvalidProofException at the first claim that fails
   */
  public static Figures check(ValidatedProblem problem, Result result, Budget budget) {
    try {
      return checkClaims(problem, result, budget);
    } catch (InvalidProofException fault) {
      ValidatedProblem exact = problem.withExactLimits().orElseThrow(() -> fault);
      try {
        Figures figures = checkClaims(exact, result, budget);
        return new Figures(figures.cost(), figures.lowerBound(), EXACT_LIMIT);
      } catch (InvalidProofException forBothLimits) {
        throw fault;
      }
    }
  }

  private static Figures checkClaims(ValidatedProblem problem, Result result, Budget budget) {
    if (!(result.certificate() instanceof CertificateData certificate)) {
      throw new InvalidProofException("the certificate is not one of Roundcut's");
    }
    if (result.termination() == Termination.INFEASIBLE) {
      checkInfeasible(result, CertificateCheck.check(problem, certificate, budget));
      return new Figures(0, 0, "");
    }
    require(
        result.termination() != Termination.NO_SOLUTION_FOUND,
        "it holds neither a solution nor a proof that there is none");
    require(!certificate.boundsUnreached(), "its certificate does not bound the cost");
    require(result.conflictingRows().isEmpty(), "it names conflicting rows, but is feasible");
    Solution solution = solutionOf(problem, result, budget);
    double cost = solution.cost();
    double unresolved = agree(result.cost(), cost, 0) ? 0 : solution.unresolvedCost();
    require(
        agree(result.cost(), cost, unresolved), "the cost is " + cost + ", not " + result.cost());
    checkAssignments(problem, solution, result.assignments());
    checkLoads(result.loads(), solution.loads(result.assignments()));
    Map<String, Double> measures = solution.measures();
    result
        .measures()
        .forEach(
            (name, value) ->
                require(
                    agree(value, measures.getOrDefault(name, Double.NaN), 0),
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
    double proved = CertificateCheck.check(problem, certificate, budget).bound();
    require(claimed <= proved, "the certificate proves the bound " + proved + ", not " + claimed);
    double bound = Math.min(cost, proved);
    if (result.factor().isPresent() || result.termination() == Termination.FACTOR_PROVED) {
      OptionalDouble factor = problem.factorFor(cost - unresolved, solution.stretch(), bound);
      require(
          factor.isPresent()
              && agree(result.factor().orElse(0), factor.getAsDouble(), 0)
              && problem.space().isMetric(),
          "the factor that it claims is not proved");
    }
    return new Figures(cost, bound, "");
  }

  /** The solution of a result's new centres, and of the outliers that its assignments name. */
  private static Solution solutionOf(ValidatedProblem problem, Result result, Budget budget) {
    List<Center> centers = result.centers();
    List<Center> existing = problem.constraints().existing();
    require(
        centers.size() >= existing.size() && centers.subList(0, existing.size()).equals(existing),
        "its first centres are not the " + existing.size() + " existing ones, as they were given");
    Space space = problem.space();
    int[] claimed = result.assignments();
    OutlierChoice unserved =
        costs -> {
          BitSet clients = new BitSet();
          IntStream.range(0, Math.min(claimed.length, space.rowCount()))
              .filter(row -> claimed[row] == -1 && space.clientOf(row) >= 0)
              .forEach(row -> clients.set(space.clientOf(row)));
          return clients;
        };
    Solution solution =
        new Solution(problem, centers.subList(existing.size(), centers.size()), unserved, budget);
    require(solution.isFeasible(), "its centres leave clients out of reach that must be served");
    return solution;
  }

  private static void checkLoads(double[] claimed, double[] own) {
    require(claimed.length == 0 || claimed.length == own.length, "only some centres have a load");
    for (int center = 0; center < claimed.length; center++) {
      require(
          agree(claimed[center], own[center], 0),
          "the load of centre " + center + " is " + own[center] + ", not " + claimed[center]);
    }
  }

  private static void checkInfeasible(Result result, CertificateCheck.Finding finding) {
    require(!finding.conflict().isEmpty(), "the certificate does not refute the rules");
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
              // Format 1 lets a tie lie just beyond a radius.
              && (problem.proofFormat() == 1
                  || solution.reaches(row, clients.fromRow(row, sites.get(center))))
              && agree(
                  clients.fromRow(row, sites.get(center)),
                  clients.fromRow(row, sites.get(own[row])),
                  RoundingError.RESOLUTION))) {
        throw new InvalidProofException(
            "row " + row + " is assigned to " + center + ", not to " + own[row]);
      }
    }
  }

  private static boolean agree(double claimed, double computed, double absolute) {
    return claimed == computed
        || (Double.isFinite(computed)
            && Math.abs(claimed - computed) <= AGREEMENT * computed + absolute);
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new InvalidProofException(fault);
    }
  }
}

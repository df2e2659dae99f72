package dev.roundcut.engine.check;

import dev.roundcut.engine.Result;
import dev.roundcut.engine.Termination;
import dev.roundcut.engine.instance.ClientSet;
import dev.roundcut.engine.instance.Numbers;
import dev.roundcut.engine.instance.Site;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.proof.Evidence;
import dev.roundcut.engine.run.Budget;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** Holds every claim of a result against its problem. */
public final class Claims {
  /** The cost and the bound, as the checker finds them. */
  public record Figures(double cost, double lowerBound) {}

  /** Figures that are computed again may differ by this share. The bound may not. */
  private static final double AGREEMENT = 1e-9;

  private Claims() {}

  /**
   * Checks a result.
   *
   * @throws Refusal at the first claim that fails
   */
  public static Figures check(Statement statement, Result result, Budget budget) {
    if (!(result.certificate() instanceof Evidence evidence)) {
      throw new Refusal("the certificate is not one of Roundcut's");
    }
    if (result.termination() == Termination.INFEASIBLE) {
      checkInfeasible(result, Checker.check(statement, evidence, budget));
      return new Figures(0, 0);
    }
    require(result.conflictingRows().isEmpty(), "it names conflicting rows, but is feasible");
    Appraisal appraisal = new Appraisal(statement, result.centers(), budget);
    double cost = appraisal.cost();
    require(agree(result.cost(), cost), "the cost is " + cost + ", not " + result.cost());
    checkAssignments(statement, appraisal, result.assignments());
    Map<String, Double> measures = appraisal.measures();
    result
        .measures()
        .forEach(
            (name, value) ->
                require(
                    agree(value, measures.getOrDefault(name, Double.NaN)),
                    "the measures are " + measures + ", not " + result.measures()));
    require(
        !statement.hasStretch() || result.measures().containsKey("stretch"),
        "it leaves out its stretch, which is " + appraisal.stretch());

    double claimed = result.lowerBound();
    require(
        claimed >= 0 && claimed <= result.cost(),
        "the lower bound " + claimed + " is not between 0 and the cost");
    double gap = Numbers.gap(result.cost(), claimed);
    require(
        Math.abs(result.gap() - gap) <= AGREEMENT, "the gap is " + gap + ", not " + result.gap());
    double proved = Checker.check(statement, evidence, budget).bound();
    require(claimed <= proved, "the certificate proves the bound " + proved + ", not " + claimed);
    double bound = Math.min(cost, proved);
    if (result.factor().isPresent() || result.termination() == Termination.FACTOR_PROVED) {
      OptionalDouble factor = statement.factorFor(cost, appraisal.stretch(), bound);
      require(
          factor.isPresent()
              && agree(result.factor().orElse(0), factor.getAsDouble())
              && statement.isMetric(),
          "the factor that it claims is not proved");
    }
    return new Figures(cost, bound);
  }

  private static void checkInfeasible(Result result, Checker.Finding finding) {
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

  private static void checkAssignments(Statement statement, Appraisal appraisal, int[] claimed) {
    int[] own = appraisal.assignments();
    List<Site> sites = appraisal.sites();
    ClientSet clients = statement.clients();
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
        throw new Refusal("row " + row + " is assigned to " + center + ", not to " + own[row]);
      }
    }
  }

  private static boolean agree(double claimed, double computed) {
    return claimed == computed
        || (Double.isFinite(computed) && Math.abs(claimed - computed) <= AGREEMENT * computed);
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new Refusal(fault);
    }
  }
}

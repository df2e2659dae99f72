package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Claims.line;
import static dev.roundcut.engine.checker.Claims.packing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.Termination;
import dev.roundcut.engine.Verdict;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.model.result.CertificateData.Prices;
import dev.roundcut.engine.model.result.CertificateData.SiteCover;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A true result is accepted, and refused once any one claim is altered. */
class ResultCheckTest {
  private static final ServiceCost DISTANCE = ServiceCost.ofPower(1);

  /** Two centres for two pairs cost 4. The row between them has no weight. */
  private static Claims optimal() {
    Instance instance = line(0, 2, 10, 12, 6).withWeights(1, 1, 1, 1, 0);
    List<Center> centers = List.of(Center.at(1), Center.at(11));
    Claims claims =
        new Claims(Goal.sumWithCenters(DISTANCE, 2), instance, centers, 4, 0, 0, 1, 1, 0);
    claims.certificate =
        new CertificateData(0, packing(0.99, new int[] {0, 1, 2, 3}, 0.99, 0.99, 0.99, 0.99));
    claims.lowerBound = 1.9;
    return claims;
  }

  private static Claims infeasible() {
    Goal goal = Goal.sumWithCenters(DISTANCE.withRadii(new double[] {1, 1, 4}), 1);
    Claims claims = new Claims(goal, line(0, 0, 10, 20).withWeights(0, 1, 1, 1), List.of(), 0);
    claims.termination = Termination.INFEASIBLE;
    claims.certificate = new CertificateData(0, packing(0, new int[] {2, 1, 0}, 4, 2, 2));
    claims.conflictingRows = List.of(1, 2);
    return claims;
  }

  private static void refused(Claims claims, String reason, Consumer<Claims> alteration) {
    alteration.accept(claims);
    assertThat(claims.verify().reason()).contains(reason);
  }

  @Test
  void theFiguresAreTheCheckersOwn() {
    Claims claims = optimal();
    claims.cost *= 1 + 9e-10;
    claims.assignments[4] = 1;
    Verdict verdict = claims.verify();
    assertThat(verdict.cost()).isEqualTo(4);
    assertThat(verdict.lowerBound()).isBetween(1.9799, 1.98);
    assertThat(verdict.caveat()).isEmpty();
  }

  @Test
  void aListedCentreMayRepeatItsCoordinates() {
    Claims claims = optimal();
    claims.instance = claims.instance.withPlacement(Placement.CLIENTS);
    claims.centers = List.of(Center.atSite(1, 2), Center.atSite(2));
    assertThat(claims.verify().reason()).isEmpty();
  }

  @Test
  void falseFiguresAreRefused() {
    refused(optimal(), "the cost is 4.0", c -> c.cost *= 1 - 2e-9);
    refused(optimal(), "the cost is 4.0", c -> c.cost = Double.NaN);
    refused(optimal(), "proves the bound", c -> c.lowerBound = 1.98);
    refused(optimal(), "between 0 and the cost", c -> c.lowerBound = -1);
    refused(optimal(), "between 0 and the cost", c -> c.lowerBound = 5);
    refused(optimal(), "the gap is", c -> c.gapError = -2e-9);
    refused(optimal(), "the measures are", c -> c.measures = Map.of("stretch", 0.0));
    refused(optimal(), "the measures are", c -> c.measures = Map.of("unserved", 0.0));
    refused(optimal(), "conflicting rows", c -> c.conflictingRows = List.of(0));
  }

  @Test
  void falseAssignmentsAreRefused() {
    refused(optimal(), "4 of 5 rows", c -> c.assignments = new int[4]);
    for (int center : new int[] {-1, 0, 2}) {
      refused(optimal(), "row 2 is assigned", c -> c.assignments[2] = center);
    }
  }

  @Test
  void centresMustBeAllowed() {
    refused(optimal(), "no centre is open", c -> c.centers = List.of());
    refused(optimal(), "at most 1 may be", c -> c.goal = Goal.sumWithCenters(DISTANCE, 1));
    refused(optimal(), "just 1 coordinates", c -> c.centers = List.of(Center.at(1, 1)));
    refused(optimal(), "just 1 coordinates", c -> c.centers = List.of(Center.atSite(0, 0)));
    refused(optimal(), "is no place", c -> c.centers = List.of(Center.at(Double.NaN)));
    Map.of(
            Center.at(0), "none of the listed sites",
            Center.atSite(5), "none of the listed sites",
            Center.atSite(0, 1), "not where its site 0 is",
            Center.atSite(0, 0, 0), "not where its site 0 is")
        .forEach(
            (center, reason) -> {
              Claims claims = optimal();
              claims.instance = claims.instance.withPlacement(Placement.CLIENTS);
              refused(claims, reason, c -> c.centers = List.of(center));
            });
  }

  /** A cost of 2 with a bound just under 1, for the stated factor of 2. */
  private static Claims withFactor(Instance instance, double radius) {
    Claims claims =
        new Claims(Goal.sumWithCenters(DISTANCE, 1), instance, List.of(Center.atSite(0)), 2, 0, 0);
    claims.certificate = new CertificateData(0, packing(radius, new int[] {0, 1}, radius, radius));
    claims.factor = OptionalDouble.of(2);
    return claims;
  }

  @Test
  void aFactorNeedsItsBoundItsStretchAndAMetric() {
    Instance pair = line(0, 2).withPlacement(Placement.CLIENTS);
    double tight = 1 - 1e-10;
    assertThat(withFactor(pair, tight).verify().valid()).isTrue();
    refused(withFactor(pair, 1 - 2e-9), "factor", c -> {});
    refused(withFactor(pair, tight), "factor", c -> c.factor = OptionalDouble.of(1.5));
    refused(withFactor(pair, tight), "factor", c -> c.instance = pair.withSites(new double[] {0}));
    refused(optimal(), "factor", c -> c.termination = Termination.FACTOR_PROVED);
    Claims lopsided = withFactor(Instance.ofMatrix(new double[] {0, 3, 2, 0}, 2), tight);
    lopsided.certificate = new CertificateData(0, new Prices(new double[] {2, 2}, new SiteCover()));
    refused(lopsided, "factor", c -> {});
    Claims stretched = withFactor(pair, tight);
    stretched.goal = Goal.sumWithCenters(DISTANCE.withRadii(new double[] {1.6, 1.6}), 1);
    refused(stretched, "leaves out its stretch", c -> {});
    refused(stretched, "factor", c -> c.measures = Map.of("stretch", 1.25));
    stretched.factor = OptionalDouble.empty();
    assertThat(stretched.verify().valid()).isTrue();
  }

  @Test
  void infeasibilityNeedsMoreThanKBallsBeyondTheirRadii() {
    assertThat(infeasible().verify().valid()).isTrue();
    ServiceCost service = infeasible().goal.service();
    refused(infeasible(), "does not refute", c -> c.goal = Goal.sumWithCenters(service, 2));
    refused(infeasible(), "does not refute", c -> c.goal = Goal.sumWithOpeningCost(service, 1));
    refused(
        infeasible(),
        "does not refute",
        c -> c.goal = Goal.sumWithCenters(service.withPenalties(new double[3]), 1));
    refused(infeasible(), "not those of", c -> c.conflictingRows = List.of(1, 2, 3));
    refused(infeasible(), "yet states", c -> c.centers = List.of(Center.at(0)));
    refused(infeasible(), "yet states", c -> c.assignments = new int[4]);
    refused(infeasible(), "yet states", c -> c.lowerBound = 1);
    refused(infeasible(), "yet states", c -> c.gapError = 1);
    refused(infeasible(), "yet states", c -> c.factor = OptionalDouble.of(2));
    refused(infeasible(), "yet states", c -> c.measures = Map.of("stretch", 1.0));
  }

  @Test
  void aFactorHoldsToARelativeBillionth() {
    ValidatedProblem problem =
        new StatedGoal(Goal.sumWithCenters(ServiceCost.ofPower(1), 1)).on(Claims.line(0, 1));
    assertThat(problem.factorFor(20 * (1 + 5e-10), 1 + 5e-10, 10)).hasValue(2);
    assertThat(problem.factorFor(20 * (1 + 2e-9), 1, 10)).isEmpty();
    assertThat(problem.factorFor(20, 1 + 2e-9, 10)).isEmpty();
  }
}

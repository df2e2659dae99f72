package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Claims.line;
import static dev.roundcut.engine.checker.Claims.packing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.Termination;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.model.result.CertificateData.Prices;
import dev.roundcut.engine.model.result.CertificateData.Scatter;
import dev.roundcut.engine.model.result.CertificateData.SiteCover;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Cases of the constraints that are worked by hand, and altered one claim at a time. */
class PlanRulesTest {
  private static final Goal MEDIAN = Goal.sumWithCenters(ServiceCost.ofPower(1), 1);
  private static final Center OLD = Center.atSite(0).asExisting();

  /** Nodes at 0, 1, 5 and 7 along a road. */
  private static Instance road() {
    return Instance.ofGraph(4, new int[] {0, 1, 2}, new int[] {1, 2, 3}, new double[] {1, 4, 2});
  }

  /** The new centre costs 10, and its client and that of the existing one pay 3. */
  private static Claims extended() {
    Instance instance =
        road().withExistingSites(0).withSiteCosts(50, 20, 10, 20).withMaxDistance(2);
    Claims claims = new Claims(MEDIAN, instance, List.of(OLD, Center.atSite(2)), 13, 0, 0, 1, 1);
    claims.loads = new double[] {2, 2};
    claims.certificate = onSites(9, 9, 5, 7);
    claims.lowerBound = 12.999;
    return claims;
  }

  /** No centre is within 2 of both ends. */
  private static Claims infeasible() {
    Claims claims = new Claims(MEDIAN, road().withMaxDistance(2), List.of(), 0);
    claims.termination = Termination.INFEASIBLE;
    claims.certificate = onSites(1, 0, 0, 1).ofUnreached();
    claims.conflictingRows = List.of(0, 3);
    return claims;
  }

  private static CertificateData onSites(double... prices) {
    return new CertificateData(0, new Prices(prices, new SiteCover()));
  }

  private static void refused(Claims claims, String reason, Consumer<Claims> alteration) {
    assertThat(claims.verify().reason()).isEmpty();
    alteration.accept(claims);
    assertThat(claims.verify().reason()).contains(reason);
  }

  private static void refusedWith(String reason, Center... centers) {
    refused(extended(), reason, claims -> claims.centers = List.of(centers));
  }

  @Test
  void existingCentresLeadAsTheyWereGiven() {
    Center added = Center.atSite(2);
    refusedWith("existing ones", added, OLD);
    refusedWith("existing ones", Center.atSite(0), added);
    refusedWith("existing ones", Center.atSite(1).asExisting(), added);
    refusedWith("existing ones");
    refusedWith("marked as existing", OLD, added.asExisting());
    refusedWith("existing one's site", OLD, Center.atSite(0));
    refusedWith("2 new centres", OLD, added, Center.atSite(3));
    refusedWith("out of reach", OLD);
  }

  @Test
  void anAnswerHoldsOnlyForItsOwnRules() {
    refused(extended(), "out of reach", c -> c.instance = c.instance.withMaxDistance(1.999999));
    refused(extended(), "the cost is 3", c -> c.instance = c.instance.withSiteCosts());
    refused(extended(), "proves", c -> c.instance = c.instance.withSiteCosts(50, 20, 10, 9));
    refused(extended(), "only some centres", c -> c.loads = new double[] {2});
    refused(extended(), "factor", c -> c.factor = OptionalDouble.of(2));
    refused(extended(), "not bound the cost", c -> c.certificate = c.certificate.ofUnreached());
    refused(extended(), "neither", c -> c.termination = Termination.NO_SOLUTION_FOUND);
  }

  @Test
  void aProofOfNoSolutionHoldsOnlyForItsOwnRules() {
    String refute = "does not refute";
    refused(infeasible(), refute, c -> c.instance = c.instance.withMaxDistance(5));
    refused(infeasible(), refute, c -> c.instance = c.instance.withExistingSites(1));
    refused(infeasible(), refute, c -> c.goal = Goal.sumWithCenters(ServiceCost.ofPower(1), 2));
    refused(infeasible(), refute, c -> c.goal = MEDIAN.withOutliers(1));
    refused(infeasible(), refute, c -> c.goal = Goal.maxCover(new double[4], 1));
    refused(infeasible(), refute, c -> c.certificate = onSites(1, 0, 0, 1));
    refused(infeasible(), refute, c -> c.certificate = CertificateData.NONE.ofUnreached());
    refused(infeasible(), "conflicting rows", c -> c.conflictingRows = List.of(0));
    refused(
        infeasible(), "anywhere", c -> c.instance = c.instance.withPlacement(Placement.ANYWHERE));
    refused(
        infeasible(),
        "eigenvalues bound only",
        c -> c.certificate = new CertificateData(0, new Scatter(0, new double[0])).ofUnreached());
  }

  @Test
  void theOutliersOfASumAreWholeRowsWithinTheLimit() {
    Instance twins = line(0, 0, 0, 9, 9);
    Claims claims =
        new Claims(MEDIAN.withOutliers(1), twins, List.of(Center.at(0)), 9, 0, 0, 0, 0, -1);
    refused(
        claims,
        "more than the outliers",
        c -> {
          c.assignments[3] = -1;
          c.cost = 0;
        });
  }

  @Test
  void onlyPricesBoundASumWithOutliers() {
    Goal means = Goal.sumWithCenters(ServiceCost.ofPower(2), 1).withOutliers(1);
    assertThatThrownBy(() -> Claims.bound(means, line(0, 9), 0, packing(9, new int[] {0, 1}, 4, 4)))
        .isInstanceOf(InvalidProofException.class);
    assertThatThrownBy(() -> Claims.bound(means, line(0, 9), 0, new Scatter(50, new double[0])))
        .isInstanceOf(InvalidProofException.class);
  }

  @Test
  void anEigenvalueBoundCountsTheExistingCentres() {
    Goal means = Goal.sumWithCenters(ServiceCost.ofPower(2), 1);
    Instance corners = Instance.ofPoints(new double[] {-2, -1, -2, 1, 2, -1, 2, 1}, 2);
    Scatter scatter = new Scatter(16.001, new double[0]);
    assertThat(Claims.bound(means, corners, 0, scatter)).isCloseTo(20, within(1e-6));
    assertThat(Claims.bound(means, corners.withExisting(new double[][] {{2, 0}}), 0, scatter))
        .isBetween(3.99, 4.0);
  }

  @Test
  void aTieMustKeepTheLimit() {
    Instance instance =
        Instance.ofCosts(new double[] {1, 1 + 1e-10, 1, 1 + 1e-10}, 2, 2)
            .withWeights(1, 0)
            .withExistingSites(0);
    for (int row = 0; row < 2; row++) {
      Claims claims = new Claims(MEDIAN, instance, List.of(OLD, Center.atSite(1)), 1, 0, 0);
      claims.assignments[row] = 1;
      refused(claims, "row " + row, c -> c.instance = instance.withMaxDistance(1));
    }
  }

  @Test
  void aRowWithoutWeightHasItsOwnMaximumDistanceAndNeedsAPath() {
    Instance limited = road().withWeights(1, 0, 0, 0).withMaxDistance(0, 9, 4, 9);
    List<Center> first = List.of(Center.atSite(0));
    Claims near = new Claims(Goal.maxCover(new double[] {6}, 1), limited, first, 0, 0, 0, -1, -1);
    assertThat(near.verify().reason()).isEmpty();

    Instance apart = Instance.ofGraph(2, new int[0], new int[0], new double[0]).withWeights(1, 0);
    Goal unlimited = Goal.maxCover(new double[] {Double.POSITIVE_INFINITY}, 1);
    refused(new Claims(unlimited, apart, first, 0, 0, -1), "row 1", c -> c.assignments[1] = 0);
  }

  @Test
  void aTieInACoverMustKeepTheClientsOwnRadius() {
    Instance instance = Instance.ofCosts(new double[] {1, 1 + 1e-10, 0, 0}, 2, 2);
    List<Center> both = List.of(Center.atSite(0), Center.atSite(1));
    Claims claims = new Claims(Goal.maxCover(new double[] {2, 0}, 2), instance, both, 0, 1, 0);
    refused(claims, "row 0", c -> c.goal = Goal.maxCover(new double[] {1, 0}, 2));
  }

  @Test
  void onlyAProofOfFormatOneMayBeForTheExactLimit() {
    Instance tenths = road().withWeights(1, 0.1, 0.1, 0.1);
    Claims claims =
        new Claims(Goal.radius(1, 0.3), tenths, List.of(Center.atSite(0)), 1, 0, 0, -1, -1);
    assertThat(claims.verify().reason()).contains("the cost is 0");
    claims.instance =
        line(0, 1, 5, 7).withWeights(1, 0.1, 0.1, 0.1).withPlacement(Placement.CLIENTS);
    assertThat(claims.verify().caveat()).isEqualTo(ResultCheck.EXACT_LIMIT);
  }

  /** There the chord is the same for centres that are a decimetre apart. */
  @Test
  void theNearestExistingCentreIsFoundAtTheAntipode() {
    SplittableRandom random = new SplittableRandom(0);
    for (int trial = 0; trial < 20; trial++) {
      double[] client = {random.nextDouble(-60, 60), random.nextDouble(180)};
      double[][] existing = new double[3][];
      Arrays.setAll(
          existing, e -> new double[] {random.nextDouble(1e-6) - client[0], client[1] - 180});
      Instance instance =
          Instance.ofPoints(client, 2)
              .withMetric(Metric.GREAT_CIRCLE)
              .withSites(existing[0])
              .withSiteCosts(1e6)
              .withExisting(existing);
      BigDecimal optimum =
          Arrays.stream(existing)
              .map(center -> Exact.distance(Metric.GREAT_CIRCLE, client, center))
              .reduce(BigDecimal::min)
              .orElseThrow();
      assertThat(Claims.bound(MEDIAN, instance, 0, onSites(1e5).argument()))
          .isBetween(optimum.doubleValue() - 1e-6, optimum.doubleValue());
    }
  }
}

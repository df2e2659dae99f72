package dev.roundcut.engine.model;

import static dev.roundcut.engine.model.FixedObjective.budget;
import static dev.roundcut.engine.model.FixedObjective.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.Instance;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import org.junit.jupiter.api.Test;

/** What each client pays, in a problem and in those that are derived from it. */
class ServiceTermsTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final ServiceCost SQUARE = ServiceCost.ofPower(2);
  private static final Goal MEANS = Goal.sumWithCenters(SQUARE, 2);
  private static final Goal PENALISED =
      Goal.sumWithCenters(SQUARE.withPenalties(new double[] {9, 9, 3, 8}), 2);

  /** Nodes at 0, 1, 5 and 7 along a road. */
  private static final Instance ROAD =
      Instance.ofGraph(4, new int[] {0, 1, 2}, new int[] {1, 2, 3}, new double[] {1, 4, 2});

  /** The existing centre is within the limits of all but the last client. */
  private static final Instance EXTENDED = ROAD.withExistingSites(0).withMaxDistance(1, 2, 6, 4);

  @Test
  void onlyAClientWithNoPenaltyAndNoExistingCentreInReachMustBeReached() {
    ServiceTerms terms = problem(MEANS, EXTENDED).service();
    assertThat(terms.mustBeReached(2)).isFalse();
    assertThat(terms.mustBeReached(3)).isTrue();
    assertThat(problem(PENALISED, EXTENDED).service().mustBeReached(3)).isFalse();
  }

  @Test
  void onlySuchAClientWithALimitOrAMissingPathCanLeaveNoSolution() {
    Instance apart = Instance.ofGraph(4, new int[] {0, 2}, new int[] {1, 3}, new double[] {1, 1});
    assertThat(problem(MEANS, EXTENDED).mayBeInfeasible()).isTrue();
    assertThat(problem(MEANS, apart).mayBeInfeasible()).isTrue();
    assertThat(problem(MEANS, ROAD.withMaxDistance(NEVER)).mayBeInfeasible()).isFalse();
    assertThat(problem(MEANS, EXTENDED.withMaxDistance(7)).mayBeInfeasible()).isFalse();
    assertThat(problem(PENALISED, EXTENDED).mayBeInfeasible()).isFalse();
    assertThat(problem(PENALISED, apart).mayBeInfeasible()).isFalse();
  }

  @Test
  void someOfTheClientsKeepTheirOwnTerms() {
    int[] kept = {3, 1};
    ServiceTerms some = problem(PENALISED, EXTENDED).service().restrictedTo(kept);
    assertThat(new double[] {some.limit(0), some.limit(1)})
        .containsExactly(new double[] {4, 2}, within(1e-11));
    assertThat(new double[] {some.penalty(0), some.penalty(1)}).containsExactly(8, 1);
    assertThat(some.hasPenalties()).isTrue();

    Goal fair = Goal.sumWithCenters(SQUARE.withRadii(new double[] {1, 2, 3, 4}), 2);
    ServiceTerms soft = problem(fair, ROAD).service().restrictedTo(kept);
    assertThat(new double[] {soft.softRadius(0), soft.softRadius(1)}).containsExactly(4, 2);
    assertThat(soft.hasPenalties()).isFalse();
  }

  @Test
  void theFewestCentresKeepTheLimitsAndCostOneEach() {
    ValidatedProblem given = problem(MEANS.withOutliers(1), EXTENDED.withSiteCosts(5, 6, 7, 8));
    ValidatedProblem fewest = given.fewestCenters();
    assertThat(given.isSetCover() || given.coverage().isSetCover()).isFalse();
    assertThat(fewest.isSetCover()).isTrue();
    assertThat(fewest.constraints().costAt(2)).isEqualTo(1);
    assertThat(fewest.constraints().outliers()).isCloseTo(1, within(1e-8));
    assertThat(fewest.service().limit(3)).isCloseTo(4, within(1e-11));
    assertThat(fewest.service().penalty(2)).isZero();
    assertThat(fewest.service().penalty(3)).isEqualTo(NEVER);
  }

  @Test
  void theLeastLimitKeepsTheCentresAndDropsTheLimits() {
    ValidatedProblem least = problem(MEANS, EXTENDED).leastLimit(budget());
    assertThat(least.goal().isRadius()).isTrue();
    assertThat(least.allCenters()).isEqualTo(3);
    assertThat(least.service().limit(3)).isEqualTo(NEVER);
    assertThat(least.service().existing(3)).isEqualTo(7);
  }
}

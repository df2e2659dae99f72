package dev.roundcut.engine.model;

import static dev.roundcut.engine.model.FixedObjective.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Clients, spaces and the allowed range, as the manual defines them. */
class ValidatedProblemTest {
  private static final Goal MEANS = Goal.sumWithCenters(ServiceCost.ofPower(2), 1);

  private static Instance line(double... places) {
    return Instance.ofPoints(places, 1);
  }

  @Test
  void equalRowsAreOneClientInTheOrderOfTheirFirstRows() {
    double[] rows =
        IntStream.range(0, 600).mapToDouble(i -> i % 2 == 0 ? i / 2 % 10 : i / 20 % 10).toArray();
    Space grid = problem(MEANS, Instance.ofPoints(rows, 2)).space();
    assertThat(grid.weights()).hasSize(100).containsOnly(3);
    assertThat(grid.clientOf(257)).isEqualTo(57);
    Space space = problem(MEANS, line(7, 0, 5, -0.0, 7).withWeights(0, 1, 2, 4, 8)).space();
    assertThat(space.weights()).containsExactly(5, 2, 8);
    assertThat(IntStream.range(0, 5).map(space::clientOf)).containsExactly(-1, 0, 1, 0, 2);
    assertThat(space.distance(1, 2)).isEqualTo(2);
  }

  @Test
  void theSpanReachesEverySite() {
    Instance instance = Instance.ofPoints(new double[] {1, 1, 2, 2}, 2);
    assertThat(problem(MEANS, instance.withSites(new double[] {4, 2, 1, -2})).space().span())
        .isEqualTo(5);
  }

  @Test
  void separationsLeaveRoomForRoundingAndForTheToleranceOfAMatrix() {
    assertThat(problem(MEANS, line(0, 1)).space().separation(0, 1))
        .isCloseTo(1 - (65 + 4) * 0x1p-52, within(0x1p-53));
    assertThat(
            problem(MEANS, Instance.ofMatrix(new double[] {0, 1, 1, 0}, 2))
                .space()
                .separation(0, 1))
        .isCloseTo(1 - 5e-12, within(0x1p-53));
  }

  @Test
  void aMetricHasAZeroDiagonalAndIsSymmetric() {
    assertThat(violation(0, 8, 8 + 7e-12, 0)).isEmpty();
    assertThat(violation(0, 8, 8 + 9e-12, 0)).contains("not symmetric");
    assertThat(violation(0, 0.5, 0.5 - 6e-13, 0)).contains("not symmetric");
    assertThat(violation(0, 1, 1, 3)).contains("point 2 is 3 from itself");
    Instance lopsided = Instance.ofMatrix(new double[] {0, 1, 2, 0}, 2);
    assertThatThrownBy(
            () ->
                problem(MEANS, lopsided.withPlacement(Placement.ANYWHERE))
                    .requireMetricIfAnywhere())
        .hasMessageContaining("point 1 is 1 from point 2, and the way back is 2");
    assertThat(problem(MEANS, Instance.ofCosts(new double[] {0, 1, 1, 0}, 2, 2)).space().isMetric())
        .isFalse();
  }

  private static String violation(double... entries) {
    return problem(MEANS, Instance.ofMatrix(entries, 2)).space().metricViolation();
  }

  @Test
  void aProblemOutsideTheAllowedRangeIsRefused() {
    Goal cubes = Goal.sumWithCenters(ServiceCost.ofPower(3), 1);
    Goal median = Goal.sumWithCenters(ServiceCost.ofPower(1), 1);
    refused("underflow", median, line(0, 9e-101));
    refused("underflow", cubes, line(0, 1e-67).withWeights(1e9, 1));
    refused("underflow", MEANS, line(0, 1e-50).withWeights(1e-101, 1e-101));
    refused("overflow", cubes, line(0, 1e97).withWeights(1e-9, 1e-9));
    refused("overflow", MEANS, line(0, 1e99).withWeights(1e93, 1));
    refused("overflow", Goal.sumWithOpeningCost(ServiceCost.ofPower(1), 6e289), line(0, 1));
    assertThat(problem(median, line(0, 1e-100)).space().span()).isEqualTo(1e-100);
    assertThat(problem(MEANS, line(3, 3)).space().span()).isZero();
  }

  private static void refused(String fault, Goal goal, Instance instance) {
    assertThatThrownBy(() -> problem(goal, instance)).hasMessageContaining(fault + "; rescale");
  }

  @Test
  void everyReaderOfTheGoalSeesTheWidenedLimit() {
    ValidatedProblem problem = problem(Goal.radius(2, 1000), line(0, 1));
    assertThat(problem.goal().outliers())
        .isCloseTo(1000.000001, within(1e-12))
        .isEqualTo(problem.constraints().outliers());
    assertThat(problem.withExactLimits().orElseThrow().constraints().outliers()).isEqualTo(1000);
    assertThat(problem(Goal.radius(2, 0), line(0, 1)).withExactLimits()).isEmpty();
  }

  @Test
  void valuesAndCurvesAreCheckedBeforeAnythingRestsOnThem() {
    assertThatThrownBy(() -> problem(MEANS, line(0, 1, 2).withWeights(1, -1, 1)))
        .hasMessageContaining("weights");
    Goal falling = Goal.sumWithCenters(ServiceCost.ofCurve(r -> r < 5 ? r : 1), 1);
    assertThatThrownBy(() -> problem(falling, line(0, 9))).hasMessageContaining("falls");
  }

  @Test
  void anObjectiveThatPromisesNoFactorGetsNone() {
    assertThat(problem(MEANS, line(0, 1)).factorFor(1, 0, 1)).isEmpty();
  }

  @Test
  void rowsAtOnePlaceStayApartIfAColumnDiffers() {
    double[] column = IntStream.range(0, 1000).mapToDouble(row -> row % 500).toArray();
    Budget budget = new Budget(Options.defaults(), new Control(), Optional.empty());
    MergedRows merged = MergedRows.of(line(new double[1000]).rows(), List.of(column), budget);
    assertThat(merged.weights()).hasSize(500).containsOnly(2);
  }

  @Test
  void aPluginSeesTheMergedClients() {
    Instance twice = Instance.ofPoints(new double[] {1, 1, 1, 1, 4, 5, 1, 13}, 2);
    Budget budget = new Budget(Options.defaults(), new Control(), Optional.empty());
    Clients clients = new GoalClients("fixed", problem(MEANS, twice).space(), budget);
    double[] distances = new double[clients.size()];
    clients.distancesFrom(0, distances);
    assertThat(distances).containsExactly(0, 5, 12);
    assertThat(clients.distance(2, 0)).isEqualTo(12);
    assertThat(clients.weight(0)).isEqualTo(2);
  }

  @Test
  void aMatrixIsKnownAsAMetricOnlyOnceItIsTested() {
    Space space = problem(MEANS, Instance.ofMatrix(new double[] {0, 1, 1, 0}, 2)).space();
    assertThat(space.isKnownMetric()).isFalse();
    assertThat(space.isMetric()).isTrue();
    assertThat(space.isKnownMetric()).isTrue();
  }
}

package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Claims.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.Space;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Distances and costs at every allowed scale, against exact arithmetic. */
class ExactCostTest {
  @Test
  void aLoweredDistanceIsNeverAboveTheExactOne() {
    RandomProblem.forSeeds(300, Placement.CLIENTS, false, ExactCostTest::checkDistances);
  }

  @Test
  void theCostIsRightToNineDigitsOrTheLastPlace() {
    RandomProblem.forSeeds(700, Placement.ANYWHERE, false, ExactCostTest::checkCost);
  }

  private static boolean checkDistances(RandomProblem problem) {
    Space space = problem.validated().space();
    double absolute = problem.space.metric == Metric.GREAT_CIRCLE ? 1e-11 : Double.MIN_VALUE;
    for (int v = 1; v < space.size(); v++) {
      BigDecimal exact = problem.space.distance(0, v);
      double computed = space.distance(0, v);
      assertThat(Math.abs(computed - exact.doubleValue()))
          .isLessThanOrEqualTo(2e-15 * computed + absolute);
      assertThat(Exact.of(space.lower(computed))).isLessThanOrEqualTo(exact);
      assertThat(space.span()).isGreaterThanOrEqualTo(computed * (1 - 1e-7));
    }
    return true;
  }

  /** One centre is near the first client, down to a subnormal away, and one on the last. */
  private static boolean checkCost(RandomProblem problem) {
    RandomSpace space = problem.space;
    if (space.metric == Metric.GREAT_CIRCLE && !space.ordinary) {
      return false; // There a distance is right to 1e-11 km, and no better.
    }
    double[] near = space.points[0].clone();
    near[0] -= problem.random.nextBoolean() ? space.length / 1000 : Double.MIN_VALUE;
    int open = problem.goal.maxCenters().orElse(3);
    double[][] centers = {near, space.points[space.size - 1], space.points[1]};
    Solution solution =
        new Solution(
            problem.validated(),
            Arrays.stream(centers).limit(open).map(Center::at).toList(),
            OutlierChoice.NONE,
            StatedGoal.budget());
    BigDecimal[] distances = new BigDecimal[space.size];
    Arrays.setAll(
        distances,
        v ->
            Arrays.stream(centers)
                .limit(open)
                .map(c -> space.distance(v, c))
                .map(ExactCostTest::representable)
                .min(BigDecimal::compareTo)
                .orElseThrow());
    ServiceCost service = problem.goal.service();
    boolean stretches = service.hasRadii() && !service.hasPenalties();
    BigDecimal exact =
        problem.goal.isRadius()
            ? Exact.largest(space.size, v -> distances[v])
            : Exact.plus(
                Exact.of(open * problem.goal.openingCost()),
                Exact.sum(
                    space.size,
                    v ->
                        stretches
                            ? problem.served(v, distances[v])
                            : problem.pays(v, distances[v])));
    assertThat(Math.abs(solution.cost() - exact.doubleValue()))
        .isLessThanOrEqualTo(1e-9 * exact.doubleValue() + space.size * Double.MIN_VALUE);
    return solution.cost() > 0;
  }

  /** A distance is a double, so a subnormal one has fewer digits. */
  private static BigDecimal representable(BigDecimal distance) {
    double rounded = distance.doubleValue();
    return rounded < Double.MIN_NORMAL ? Exact.of(rounded) : distance;
  }

  @ParameterizedTest
  @EnumSource
  void eachRowGoesToItsNearestOfManyCentres(Metric metric) {
    SplittableRandom random = new SplittableRandom(5);
    double[][] points = new double[60][];
    // The last rows and centres are so close that their squared distances underflow.
    Arrays.setAll(
        points,
        i -> random.doubles(2, 0, i < 50 || metric == Metric.GREAT_CIRCLE ? 80 : 1e-200).toArray());
    List<double[]> centers = IntStream.range(0, 30).mapToObj(i -> points[2 * i]).toList();
    Goal goal = Goal.sumWithCenters(ServiceCost.ofPower(1), 30);
    Solution solution =
        new Solution(
            new StatedGoal(goal).on(Instance.ofPoints(points).withMetric(metric)),
            centers.stream().map(Center::at).toList(),
            OutlierChoice.NONE,
            StatedGoal.budget());
    for (int row = 1; row < points.length; row += 2) {
      double[] point = points[row];
      assertThat(Exact.distance(metric, point, centers.get(solution.centerOf(row))))
          .isEqualByComparingTo(
              centers.stream()
                  .map(c -> Exact.distance(metric, point, c))
                  .min(BigDecimal::compareTo)
                  .orElseThrow());
    }
  }

  @Test
  void aClientThatPaysItsPenaltyIsUnserved() {
    ServiceCost service =
        ServiceCost.ofPower(2)
            .withPenalties(new double[] {9, 9, 99, 99})
            .withRadii(new double[] {9, 9, 5, 5});
    Goal goal = Goal.sumWithOpeningCost(service, 7);
    Instance instance = line(4, 3, 5, 6).withWeights(2, 1, 1, 3);
    Claims claims =
        new Claims(goal, instance, List.of(Center.at(0)), 7 + 9 + 18 + 25 + 297, -1, 0, 0, -1);
    claims.measures = Map.of("unserved", 5.0);
    assertThat(claims.verify().reason()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void manyCentresAreSearchedAlongEitherAxis(int longAxis) {
    SplittableRandom random = new SplittableRandom(9);
    double[][] points = new double[200][];
    Arrays.setAll(points, i -> random.doubles(2, 50, 60).toArray());
    Arrays.stream(points).forEach(point -> point[longAxis] *= 3);
    List<double[]> centers = Arrays.asList(points).subList(0, 40);
    Solution solution =
        new Solution(
            new StatedGoal(Goal.radius(40, 0)).on(Instance.ofPoints(points)),
            centers.stream().map(Center::at).toList(),
            OutlierChoice.NONE,
            StatedGoal.budget());
    for (int row = 0; row < points.length; row++) {
      double[] p = points[row];
      double least =
          centers.stream()
              .mapToDouble(c -> Math.hypot(c[0] - p[0], c[1] - p[1]))
              .min()
              .orElseThrow();
      assertThat(solution.distances()[row]).isCloseTo(least, within(1e-12));
    }
  }

  @Test
  void eachRowOfAMatrixGoesToItsNearestCentre() {
    Instance instance = Instance.ofCosts(new double[] {1, 2, 3, 6, 4, 5, 9, 8, 7}, 3, 3);
    List<Center> centers = IntStream.range(0, 3).mapToObj(Center::atSite).toList();
    Goal goal = Goal.sumWithCenters(ServiceCost.ofPower(1), 3);
    assertThat(new Claims(goal, instance, centers, 12, 0, 1, 2).verify().reason()).isEmpty();
  }
}

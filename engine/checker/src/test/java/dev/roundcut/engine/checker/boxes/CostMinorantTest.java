package dev.roundcut.engine.checker.boxes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.checker.ClientPrices;
import dev.roundcut.engine.checker.StatedGoal;
import dev.roundcut.engine.checker.UnitCost;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A line lies under a plugin's curve on its whole range, and close to it on a short one. */
class CostMinorantTest {
  private static final double EARTH = 6371.0088;

  private static CostMinorant minorant(ServiceCost service, Metric metric) {
    Goal goal = Goal.sumWithCenters(service, 1);
    Instance instance = Instance.ofPoints(new double[] {1, 2, 11, 22}, 2).withMetric(metric);
    ValidatedProblem problem = new StatedGoal(goal).on(instance);
    CoordinateSpace space = problem.coordinates();
    UnitCost unitCost = new UnitCost(problem, 0);
    ClientPrices prices =
        new ClientPrices(unitCost, space.weights(), new double[] {1, 1}, space.width());
    BoxFrame frame = new BoxFrame(space.geometry(), space.points(), prices, new double[0]);
    return CostMinorant.of(unitCost, frame, metric == Metric.GREAT_CIRCLE);
  }

  @ParameterizedTest
  @EnumSource(names = {"EUCLIDEAN", "GREAT_CIRCLE"})
  void aLineIsUnderTheCurve(Metric metric) {
    boolean sphere = metric == Metric.GREAT_CIRCLE;
    DoubleUnaryOperator distance = c -> sphere ? 2 * EARTH * Math.asin(Math.min(1, c / 2)) : c;
    double unit = distance.applyAsDouble(0.25);
    SplittableRandom random = new SplittableRandom(6);
    for (DoubleUnaryOperator curve :
        List.<DoubleUnaryOperator>of(
            Math::sqrt, r -> r * r, r -> Math.floor(r / unit), r -> Math.min(r, unit))) {
      CostMinorant minorant = minorant(ServiceCost.ofCurve(curve), metric);
      CostMinorant.CostLine line = new CostMinorant.CostLine();
      for (int trial = 0; trial < 2000; trial++) {
        double length =
            (sphere ? 1.9 : 90) * Math.pow(10, -random.nextDouble(trial % 9 == 0 ? 9 : 3));
        double radius = length * Math.pow(10, random.nextDouble(-4, 0.2));
        minorant.fit(length, radius, line);
        double excess = Double.NEGATIVE_INFINITY;
        for (int step = -10; step <= 10; step++) {
          double other = Math.max(0, Math.min(sphere ? 2 : 999, length + radius * step / 10));
          double cost = curve.applyAsDouble(distance.applyAsDouble(other));
          excess =
              Math.max(excess, line.value + line.slope * (other - length) - cost * (1 + 1e-12));
        }
        assertThat(excess).isNotPositive();
        assertThat(line.slope).isNotNegative();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 0.013, 1, 29, 57})
  void onAShortRangeItIsNearlyTheTangent(double length) {
    CostMinorant.CostLine line = new CostMinorant.CostLine();
    minorant(ServiceCost.ofCurve(r -> r * r), Metric.EUCLIDEAN).fit(length, length / 1000, line);
    assertThat(line.value).isCloseTo(length * length, withinPercentage(0.06));
    assertThat(line.slope).isCloseTo(2 * length, withinPercentage(0.5));
  }

  /** A jump lies a rounding error inside the range, at a point of the grid. */
  @Test
  void aJumpAtTheEdgeOfTheRangeCounts() {
    CostMinorant minorant = minorant(ServiceCost.ofCurve(r -> r < 1 ? 0 : 1), Metric.EUCLIDEAN);
    CostMinorant.CostLine line = new CostMinorant.CostLine();
    minorant.fit(1.5, 0.5, line);
    assertThat(line.value - line.slope * 0.5).isNotPositive();
    assertThat(minorant.at(1 + 0x1p-47)).isZero();
    assertThat(minorant.at(1 + 0x1p-45)).isOne();
  }

  @Test
  void aPowerThatUnderflowsHasNoSlope() {
    CostMinorant.CostLine line = new CostMinorant.CostLine();
    minorant(ServiceCost.ofPower(3), Metric.EUCLIDEAN).fit(1.5e-108, 1, line);
    assertThat(new double[] {line.value, line.slope}).containsOnly(0);
  }

  @Test
  void lengthsAreLoweredByTheirError() {
    assertThat(minorant(ServiceCost.ofPower(1), Metric.EUCLIDEAN).at(0x1p-499))
        .isCloseTo(0x1p-500, withinPercentage(1e-9));
    double arc = 2 * EARTH * Math.asin((1 - 66 * 0x1p-52 - 1e-14) / 2);
    assertThat(minorant(ServiceCost.ofPower(1), Metric.GREAT_CIRCLE).at(1))
        .isBetween(arc * (1 - 0x1p-47), arc * (1 - 0x1p-49));
  }

  @Test
  void theRangeAllowsForTheErrorOfItsFarEnd() {
    CostMinorant.CostLine line = new CostMinorant.CostLine();
    minorant(ServiceCost.ofCurve(r -> r < 1 ? 0 : 1), Metric.EUCLIDEAN)
        .fit(1025 + 0x1p-38, 1024, line);
    assertThat(line.value).isZero();
  }

  @Test
  void theTermsOfALineMayReach32RatesForEachUnitOfThePower() {
    CostMinorant minorant = minorant(ServiceCost.ofPower(3), Metric.EUCLIDEAN);
    CostMinorant.CostLine line = new CostMinorant.CostLine();
    line.value = -92;
    line.slope = 4;
    assertThat(minorant.isAccurate(line, 25, 2)).isTrue();
    assertThat(minorant.isAccurate(line, 25.01, 2)).isFalse();
  }
}

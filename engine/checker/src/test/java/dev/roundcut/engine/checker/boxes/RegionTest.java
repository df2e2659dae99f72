package dev.roundcut.engine.checker.boxes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.checker.ClientPrices;
import dev.roundcut.engine.checker.StatedGoal;
import dev.roundcut.engine.checker.UnitCost;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames and regions make room for their own rounding. */
class RegionTest {
  private static final double EPSILON = 0x1p-52;

  @Test
  void axesAreShortenedAndTheirErrorIsAllowedFor() {
    Goal goal = Goal.sumWithCenters(ServiceCost.ofPower(1), 1);
    ValidatedProblem problem =
        new StatedGoal(goal).on(Instance.ofPoints(new double[] {0, 0, 0, 1, -2, 4}, 3));
    CoordinateSpace space = problem.coordinates();
    ClientPrices prices =
        new ClientPrices(new UnitCost(problem, 0), space.weights(), new double[] {1, 1}, 3);
    BoxFrame frame =
        new BoxFrame(space.geometry(), space.points(), prices, new double[] {1, 0, 0, 0, 1, 0});
    assertThat(1 - frame.high[0]).isCloseTo(2 * (2 + 4) * (3 + 4) * EPSILON, within(EPSILON));
    assertThat(frame.lengthError).isEqualTo(7 * 2 * (3 + 4) * EPSILON);
  }

  @Test
  void aBoxReachesItsCornersThoughItsMiddleIsRounded() {
    Box box =
        new Box(
            Metric.EUCLIDEAN,
            new double[] {1, -1 - 3 * EPSILON},
            new double[] {1 + 3 * EPSILON, -1});
    assertThat(box.support(new double[] {1, -1}))
        .isGreaterThan(4 * EPSILON)
        .isLessThan(4.001 * EPSILON);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-160, 1, 1e160})
  void theSupportOfACapIsRightAtEveryScale(double size) {
    Region cap = SphericalPatch.whole().half(0, true).half(0, true).half(1, true).half(1, false);
    double[] middle = cap.middle();
    double norm = Math.hypot(middle[0], middle[1]);
    double[] north = {-middle[0] * middle[2] / norm, -middle[1] * middle[2] / norm, norm};
    double[] vector = Arrays.stream(north).map(x -> x * size).toArray();
    assertThat(cap.support(vector) / size / cap.radius()).isBetween(1 - 1e-14, Math.sqrt(3));
  }

  @Test
  void aCapIsNeverSmallerThanItsError() {
    Region cap = SphericalPatch.whole();
    assertThat(cap.radius()).isBetween(2 + 1e-12, 2 + 1e-11);
    for (int depth = 0; depth < 70; depth++) {
      cap = cap.half(0, true);
    }
    // At the pole the cosines are all error, and the longitudes still span a circle.
    assertThat(cap.radius()).isBetween(1e-14 + Math.PI * 1e-15, 2e-14);
    assertThat(cap.support(cap.middle())).isBetween(1e-14, 1.1e-14);
  }

  @Test
  void aChebyshevDirectionTakesOneOfTwoEqualAxes() {
    Box box = new Box(Metric.CHEBYSHEV, new double[] {-1, -1}, new double[] {1, 1});
    double[] direction = new double[2];
    assertThat(box.fromMiddle(new double[] {3, 3}, 0, direction)).isEqualTo(3);
    assertThat(direction).containsExactlyInAnyOrder(1, 0);
  }
}

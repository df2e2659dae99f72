package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Claims.bound;
import static dev.roundcut.engine.checker.Claims.packing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.model.result.CertificateData.Argument;
import dev.roundcut.engine.model.result.CertificateData.BoxCover;
import dev.roundcut.engine.model.result.CertificateData.Packings;
import dev.roundcut.engine.model.result.CertificateData.Prices;
import dev.roundcut.engine.model.result.CertificateData.SiteCover;
import dev.roundcut.engine.model.result.CertificateData.WeightedPacking;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The checker takes off what the manual says. The allowances are far above the errors that random
 * tests meet, so those tests would not miss a part of one.
 */
class AllowanceTest {
  private static final ServiceCost CUBE = ServiceCost.ofPower(3);

  /** Three clients, 4 apart. Their distances are exact, and so is all else in these tests. */
  private static final Instance TRIANGLE =
      Instance.ofMatrix(new double[] {0, 4, 4, 4, 0, 4, 4, 4, 0}, 3).withWeights(1, 2, 4);

  private static final int[] ALL = {0, 1, 2};
  private static final double OF_PRICES = (3 + 256 * 3 * 16) * 0x1p-50;
  private static final double OF_PACKING = (4 + 256 * 3 * 16) * 0x1p-50;

  private static void assertLoses(Goal goal, Argument argument, double exact, double loss) {
    assertThat(exact - bound(goal, TRIANGLE, 0, argument)).isCloseTo(loss, withinPercentage(0.02));
  }

  private static Prices each(double price) {
    return new Prices(new double[] {price, price, price}, new SiteCover());
  }

  @Test
  void pricesLoseAShareOfTheirSumAndThePeakGainsIt() {
    double loss = 24 * OF_PRICES;
    assertLoses(Goal.sumWithCenters(CUBE, 2), each(8), 8, 3 * loss);
    assertLoses(Goal.sumWithOpeningCost(CUBE, 10), each(8), 26, 2 * loss + 26 * 0x1p-50);
    assertLoses(Goal.sumWithOpeningCost(CUBE, 4), each(8), 12, 2 * loss + 12 * 0x1p-50);
  }

  /** The only site is 3 from each client, so fewer centres than clients would earn little. */
  @Test
  void anOptimumNeedsNoMoreCentresThanClients() {
    Instance far = Instance.ofCosts(new double[] {3, 3.5}, 2, 1);
    Prices prices = new Prices(new double[] {4, 4}, new SiteCover());
    Goal goal = Goal.sumWithOpeningCost(ServiceCost.ofPower(1), 0.5);
    assertThat(bound(goal, far, 0, prices)).isBetween(6 - 1e-9, 6.0);
  }

  @Test
  void packingsLoseAShareOfBothSums() {
    Argument balls = packing(1, ALL, 1.5, 1.5, 1.5);
    assertLoses(Goal.sumWithCenters(CUBE, 2), balls, 1, 5 * OF_PACKING);
    assertLoses(Goal.sumWithOpeningCost(CUBE, 5), balls, 7, 15 * OF_PACKING);
    assertLoses(Goal.sumWithOpeningCost(CUBE, 0.5), balls, 1.5, 3 * OF_PACKING);
  }

  @Test
  void eachSumLosesTheAllowanceForUnderflow() {
    double tiny = 0x1p-1005;
    double loss = 0x1p-1022 * 3 * (3 + 7) * 5 * 5;
    Argument balls = packing(tiny, ALL, 1, 1, 1);
    assertLoses(Goal.sumWithCenters(CUBE, 2), balls, tiny, 3 * loss);
    assertLoses(Goal.sumWithOpeningCost(CUBE, tiny), balls, 3 * tiny, 4 * loss);
  }

  @Test
  void aClientIsServedAtItsRadiusButNotAtTheGuess() {
    assertThat(bound(Goal.radius(1, 0), TRIANGLE, 4, each(1))).isEqualTo(4);
    assertThat(bound(Goal.radius(1, 0), TRIANGLE, Math.nextUp(4.0), each(1))).isZero();
    Goal fair = Goal.sumWithCenters(CUBE.withRadii(new double[] {4, 4, 4}), 1);
    assertThat(bound(fair, TRIANGLE, 0, each(1000))).isBetween(191.99, 192.0);
  }

  @Test
  void aSumThatOnlyMeetsTheLimitProvesNoRadius() {
    assertThat(bound(Goal.radius(1, 0), TRIANGLE, 4, each(0))).isZero();
    assertThat(bound(Goal.radius(1, 0), TRIANGLE, 0, each(1))).isZero();
  }

  @Test
  void eachPackingCountsAsATerm() {
    List<WeightedPacking> packings = new ArrayList<>(packing(1, ALL, 1.5, 1.5, 1.5).packings());
    packings.addAll(Collections.nCopies(1000, new WeightedPacking(0, new int[0], new double[0])));
    double loss = 5 * (OF_PACKING + 1000 * 0x1p-50);
    assertLoses(Goal.sumWithCenters(CUBE, 2), new Packings(packings), 1, loss);
  }

  /** Across a box of length L a line's terms reach 1.5 L, and the allowance covers 32 prices. */
  @Test
  void aLineThatTheAllowanceDoesNotCoverGivesWayToAConstant() {
    Goal median = Goal.sumWithCenters(ServiceCost.ofPower(1), 1);
    Prices prices = new Prices(new double[] {1, 1}, new BoxCover(new double[0], new byte[1]));
    assertThat(bound(median, Claims.line(0, 21), 0, prices)).isBetween(0.999, 1.0);
    assertThat(bound(median, Claims.line(0, 22), 0, prices)).isZero();
  }
}

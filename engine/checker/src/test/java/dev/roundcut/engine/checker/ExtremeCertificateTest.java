package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Claims.bound;
import static dev.roundcut.engine.checker.Claims.packing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Certificates and weights chosen so that rounding errors would add up to a false bound. */
class ExtremeCertificateTest {
  private static final ServiceCost DISTANCE = ServiceCost.ofPower(1);
  private static final Instance TWO =
      Instance.ofPoints(new double[] {0, 1}, 1).withPlacement(Placement.CLIENTS);

  @Test
  void aHugeWeightIsScaledToATinyOpeningCostWithoutUnderflow() {
    Goal goal = Goal.sumWithOpeningCost(DISTANCE, 3e-16);
    assertThat(bound(goal, TWO, 0, packing(1e308, new int[] {0, 1}, 0.4, 0.4)))
        .isBetween(5.99e-16, 6e-16);
  }

  @Test
  void hugePricesAreScaledToATinyOpeningCostWithoutUnderflow() {
    Goal goal = Goal.sumWithOpeningCost(DISTANCE, 3e-29);
    CertificateData.Prices prices =
        new CertificateData.Prices(new double[] {1e295, 0}, new CertificateData.SiteCover());
    Instance oneHeavy = TWO.withWeights(new double[] {1, 1e-40});
    assertThat(bound(goal, oneHeavy, 0, prices)).isBetween(2.99e-29, 3e-29);
  }

  @Test
  void theWeightsOfAMillionEqualRowsAddUpWithoutDrift() {
    double[] places = new double[1_000_000];
    double[] weights = new double[places.length];
    Arrays.fill(weights, 0.1);
    Instance instance = Instance.ofPoints(places, 1).withWeights(weights);
    Goal goal = Goal.sumWithCenters(DISTANCE, 1);
    assertThat(new StatedGoal(goal).on(instance).space().weight(0)).isEqualTo(100_000);
  }

  @Test
  void aLopsidedTreeIsWalkedToEveryLeaf() {
    Goal goal = Goal.sumWithCenters(DISTANCE, 1);
    byte[] lowerChain = {1, 1, 1, 0, 0, 0, 0};
    byte[] upperChain = {1, 0, 1, 0, 1, 0, 0};
    for (double[] prices : new double[][] {{0.3, 0.1}, {0.1, 0.3}}) {
      for (byte[] splits : List.of(lowerChain, upperChain)) {
        // The peak is 0.3, at one end or the other.
        CertificateData.Cover tree = new CertificateData.BoxCover(new double[0], splits);
        assertThat(bound(goal, TWO, 0, new CertificateData.Prices(prices, tree)))
            .isBetween(0.099, 0.1);
      }
    }
  }

  @Test
  void anInfiniteBallIsRefused() {
    Goal goal = Goal.sumWithCenters(ServiceCost.ofCurve(r -> r / (1 + r)), 1);
    assertThatThrownBy(
            () -> bound(goal, TWO, 0, packing(1, new int[] {0}, Double.POSITIVE_INFINITY)))
        .isInstanceOf(InvalidProofException.class);
  }
}

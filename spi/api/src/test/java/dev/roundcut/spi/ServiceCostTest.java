package dev.roundcut.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class ServiceCostTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final ServiceCost limited = ServiceCost.ofPower(2).withRadii(new double[] {3, NEVER});

  @Test
  void aRadiusIsClosedAndAPenaltyCapsTheCost() {
    assertThat(limited.at(0, 3)).isEqualTo(9);
    assertThat(limited.at(0, Math.nextUp(3.0))).isEqualTo(NEVER);
    ServiceCost capped = limited.withPenalties(new double[] {20, 5});
    assertThat(capped.at(0, 4)).isEqualTo(20);
    assertThat(capped.at(1, 2)).isEqualTo(4);
    assertThat(capped.restrictedTo(new int[] {1}).at(0, 4)).isEqualTo(5);
  }

  @Test
  void refusesWhatNoBoundCouldRestOn() {
    assertThatIllegalArgumentException().isThrownBy(() -> ServiceCost.ofPower(0.5));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> limited.withPenalties(new double[] {1, Double.NaN}))
        .withMessageContaining("client 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> limited.withPenalties(new double[] {NEVER, 1}))
        .withMessageContaining("client 0");
  }
}

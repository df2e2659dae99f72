package dev.roundcut.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CostCurveTest {
  private static CostCurve power(double p) {
    return new CostCurve("power", Goal.sumWithCenters(ServiceCost.ofPower(p), 1));
  }

  private static CostCurve plugin(DoubleUnaryOperator curve) {
    return new CostCurve("plugin", Goal.sumWithCenters(ServiceCost.ofCurve(curve), 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 12, 100})
  void aWeightLiftsAPowerThatUnderflows(int p) {
    assertThat(power(p).weighted(0x1p300, Math.scalb(1.0, -1200 / p)))
        .isCloseTo(0x1p-900, withinPercentage(1e-10));
  }

  @Test
  void onlyAClientAtItsCentrePaysNothing() {
    assertThat(power(200).weighted(1, 1e-3)).isEqualTo(Double.MIN_VALUE);
    assertThat(plugin(r -> r).weighted(1e-300, 1e-30)).isEqualTo(Double.MIN_VALUE);
    assertThat(plugin(r -> 0).weighted(1, 1)).isZero();
    assertThat(power(2).weighted(1, 1e-300)).isZero();
    assertThat(power(2).weighted(1, 0)).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-280, 1e-9, 1, 7, 1e50})
  void theReachIsJustBeyondTheInverse(double price) {
    for (CostCurve curve : new CostCurve[] {power(1), power(2), power(7.3), plugin(r -> r * r)}) {
      assertThat(curve.at(curve.reach(price))).isBetween(price, price * (1 + 1e-5));
    }
    assertThat(power(1).reach(price)).isGreaterThan(price * (1 + 745 * 0x1p-53));
    assertThat(plugin(r -> Math.min(r, price / 2)).reach(price)).isInfinite();
  }

  @Test
  void slopesAreTheDerivatives() {
    assertThat(power(1).slope(0)).isOne();
    assertThat(power(2).slope(0)).isZero();
    assertThat(power(3).slope(2)).isEqualTo(12);
    assertThat(plugin(Math::sqrt).slope(4)).isCloseTo(0.25, withinPercentage(1e-3));
  }

  @Test
  void aPluginsCurveMustNeitherFallNorBeNegative() {
    assertThatThrownBy(() -> plugin(r -> r < 7.01 && r > 7 ? 0 : r).requireRising(10))
        .hasMessageContaining("falls");
    assertThatThrownBy(() -> plugin(r -> r < 2e-9 && r > 1e-9 ? 0 : r).requireRising(10))
        .hasMessageContaining("falls");
    assertThatThrownBy(() -> plugin(r -> r < 10 ? r : 0).requireRising(10))
        .hasMessageContaining("falls");
    assertThatThrownBy(() -> plugin(r -> -r).at(1)).hasMessageContaining("is -1.0");
  }
}

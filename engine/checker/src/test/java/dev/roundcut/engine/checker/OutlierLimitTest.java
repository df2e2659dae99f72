package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Claims.bound;
import static dev.roundcut.engine.checker.Claims.line;
import static dev.roundcut.engine.checker.Claims.packing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Verdict;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.model.result.CertificateData.Argument;
import dev.roundcut.spi.Goal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit on a sum forgives a relative 1e-9, and a proof for the exact limit says that it is. */
class OutlierLimitTest {
  private static final Instance TENTHS = line(0, 10, 20, 30).withWeights(1, 0.1, 0.1, 0.1);
  private static final Argument BALLS = packing(1, new int[] {0, 1, 2, 3}, 4.5, 4.5, 4.5, 4.5);

  private static double radius(Instance instance, double outliers) {
    return new Solution(
            new StatedGoal(Goal.radius(1, outliers)).on(instance),
            List.of(Center.at(0)),
            OutlierChoice.NONE,
            StatedGoal.budget())
        .cost();
  }

  @Test
  void threeTenthsFitInTheirSum() {
    assertThat(radius(TENTHS, 0.3)).isZero();
    assertThat(radius(TENTHS, 0.3 * (1 - 0.9e-9))).isZero();
    assertThat(radius(TENTHS, 0.3 * (1 - 1.1e-9))).isEqualTo(10);
    assertThat(radius(TENTHS, Double.MAX_VALUE)).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-6})
  void tenTenthsFitInOneWhetherTheyCoincideOrNot(double step) {
    double[] places = IntStream.range(0, 11).mapToDouble(i -> i == 0 ? 1 : 50 + i * step).toArray();
    double[] weights = IntStream.range(0, 11).mapToDouble(i -> i == 0 ? 5 : 0.1).toArray();
    assertThat(radius(line(places).withWeights(weights), 1)).isEqualTo(1);
  }

  @Test
  void theBoundCoversTheWiderLimit() {
    assertThat(bound(Goal.radius(1, 0.3 * (1 - 0.9e-9)), TENTHS, 4.5, BALLS)).isZero();
    assertThat(bound(Goal.radius(1, 0.3 * (1 - 1.2e-9)), TENTHS, 4.5, BALLS)).isEqualTo(4.5);
  }

  /** A centre at 5 that leaves out two of the tenths, with the bound 4.5. */
  private static Claims twoLeftOut(double outliers) {
    Claims claims =
        new Claims(Goal.radius(1, outliers), TENTHS, List.of(Center.at(5)), 5, 0, 0, -1, -1);
    claims.measures = Map.of("unserved", 0.2);
    claims.certificate = new CertificateData(4.5, BALLS);
    claims.lowerBound = 4.5;
    return claims;
  }

  @Test
  void aBoundThatNeedsTheExactLimitHasACaveat() {
    assertThat(twoLeftOut(0.25).verify()).hasToString("valid: cost 5.0, lower bound 4.5");
    Verdict exact = twoLeftOut(0.2999999999).verify();
    assertThat(exact.valid()).isTrue();
    assertThat(exact.lowerBound()).isEqualTo(4.5);
    assertThat(exact.caveat()).contains("exact limit");
    assertThat(twoLeftOut(0.3000000001).verify().reason()).contains("proves the bound 0.0");
  }

  @Test
  void aCostThatNeedsTheExactLimitHasACaveat() {
    Claims claims =
        new Claims(Goal.radius(1, 0.3), TENTHS, List.of(Center.at(0)), 10, 0, 0, -1, -1);
    assertThat(claims.verify().toString()).startsWith("valid: cost 10.0").contains("exact limit");
  }

  /** This cost holds only for the wider limit, and this bound only for the exact one. */
  @Test
  void theTwoLimitsCannotBeMixed() {
    Claims claims = twoLeftOut(0.2999999999);
    claims.centers = List.of(Center.at(-4.5));
    claims.cost = 4.5;
    claims.assignments = new int[] {0, -1, -1, -1};
    claims.measures = Map.of();
    assertThat(claims.verify().reason()).contains("proves the bound 0.0");
  }
}

package dev.roundcut.engine.checker.eigenvalues;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.engine.checker.InvalidProofException;
import dev.roundcut.engine.model.result.CertificateData.Scatter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScatterFormulaTest {
  /** The corners of a 6 by 2 rectangle, whose scatter matrix is diag(36, 4). Two centres cost 4. */
  private static MeansCase rectangle(double offset) {
    double[] corners = {0, 0, 0, 2, 6, 0, 6, 2};
    return MeansCase.unweighted(2, 2, Arrays.stream(corners).map(x -> x + offset).toArray());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e9, -1e15})
  void provesTheRectanglesOptimumWhereverItLies(double offset) {
    MeansCase sample = rectangle(offset);
    assertThat(sample.check(new Scatter(4.001, new double[] {Math.sqrt(32), 0})))
        .isBetween(3.9989, 3.999);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.125, 8})
  void theSpreadIsTakenAboutAMeanThatNoDoubleHolds(double weight) {
    MeansCase pair =
        new MeansCase(new double[] {0x1p53, 0x1p53 + 2}, 1, new double[] {weight, weight}, 1);
    assertThat(pair.check(new Scatter(5 * weight, new double[0])) / weight).isBetween(1.999, 2.0);
  }

  @Test
  void underflowIsAllowedFor() {
    MeansCase light =
        new MeansCase(new double[] {-1, 1}, 1, new double[] {0x1p-1001, 0x1p-1001}, 1);
    double allowance = 0x1p-1022 * (1 + 2 * 2 * 2);
    assertThat((0x1p-1000 - light.check(new Scatter(0x1p-999, new double[0]))) / allowance)
        .isBetween(1.0, 1.001);
  }

  @Test
  void refusesFalseAndMalformedCertificates() {
    refused("positive definite", 35.999);
    refused("positive definite", 3.999, 6, 0);
    refused("negative", -1, 9, 0, 0, 9);
    refused("the shift", Double.NaN);
    refused("the bound", 1e308);
    refused("the factors", 40, 1, Double.NEGATIVE_INFINITY);
    refused("factors", 40, 1);
    refused("factors", 40, 1, 1, 1, 1, 1, 1);
    refused("pivot", 40, 1e200, 0);
    assertThatThrownBy(
            () ->
                MeansCase.unweighted(1, 2049, new double[2049])
                    .check(new Scatter(1, new double[0])))
        .hasMessageContaining("2048 columns");
  }

  private static void refused(String reason, double shift, double... factors) {
    assertThatThrownBy(() -> rectangle(0).check(new Scatter(shift, factors)))
        .isInstanceOf(InvalidProofException.class)
        .hasMessageContaining(reason);
  }
}

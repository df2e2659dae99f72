package dev.roundcut.engine.solver.bounds.eigenvalues;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.checker.InvalidProofException;
import dev.roundcut.engine.model.result.CertificateData.Scatter;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScatterCheckTest {
  /** The corners of a 6 by 2 rectangle, whose scatter matrix is diag(36, 4). Two centres cost 4. */
  private static Sample rectangle(double offset) {
    double[] corners = {0, 0, 0, 2, 6, 0, 6, 2};
    return Sample.unweighted(2, 2, Arrays.stream(corners).map(x -> x + offset).toArray());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e9, -1e15})
  void provesTheRectanglesOptimumWhereverItLies(double offset) {
    Sample sample = rectangle(offset);
    assertThat(sample.check(sample.scatter())).isBetween(4 - 1e-9, 4.0);
  }

  @Test
  void alteredCertificatesAtTheirBestShiftStayBelowTheOptimum() {
    int positive = 0;
    for (int seed = 0; seed < 200; seed++) {
      Sample sample = Sample.tiny(seed);
      double optimum = sample.optimum();
      Scatter found = sample.scatter();
      Random random = new Random(seed);
      double noise = seed % 3 * 0.1;
      double[] factors =
          Arrays.stream(found.factors())
              .map(x -> x * (1 + noise * random.nextGaussian()))
              .toArray();
      double low = 0;
      double high = 4 * sample.cost(new int[sample.size()]);
      double bound = 0;
      for (int halving = 0; halving < 70; halving++) {
        double shift = (low + high) / 2;
        try {
          bound = Math.max(bound, sample.check(new Scatter(shift, factors)));
          high = shift;
        } catch (InvalidProofException tooLow) {
          low = shift;
        }
      }
      assertThat(bound).as("seed %d", seed).isBetween(0.0, optimum);
      positive += bound > 0 ? 1 : 0;
    }
    assertThat(positive).isGreaterThan(70);
  }
}

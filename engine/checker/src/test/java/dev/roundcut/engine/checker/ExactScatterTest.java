package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Exact.minus;
import static dev.roundcut.engine.checker.Exact.over;
import static dev.roundcut.engine.checker.Exact.plus;
import static dev.roundcut.engine.checker.Exact.sum;
import static dev.roundcut.engine.checker.Exact.times;
import static dev.roundcut.engine.checker.RandomClients.BUDGET;
import static dev.roundcut.engine.checker.RandomClients.SEEDS;
import static dev.roundcut.engine.checker.RandomClients.best;
import static dev.roundcut.engine.checker.RandomClients.isDefinite;
import static dev.roundcut.engine.checker.RandomClients.squares;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.checker.eigenvalues.ScatterCheck;
import dev.roundcut.engine.model.result.CertificateData.Scatter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The scatter certificate of {@code docs/eigenvalues.md} at every scale. The shift is pushed to the
 * last double that the checker accepts. The bound then stands for some exact shift, at which the
 * exact matrix must be positive definite.
 */
class ExactScatterTest {
  @Test
  void aScatterBoundNeverExceedsTheExactOne() {
    assertThat(IntStream.range(0, SEEDS).filter(seed -> checkScatter(new RandomClients(seed))))
        .hasSizeGreaterThan(SEEDS / 5);
  }

  private static boolean checkScatter(RandomClients c) {
    double[] factors = c.factors(c.width);
    RandomClients.Best best =
        best(
            shift ->
                ScatterCheck.bound(
                    c.points, c.width, c.weights, c.k, new Scatter(-shift, factors), BUDGET),
            -1e305,
            -0.0);
    double bound = best.bound();
    BigDecimal[][] matrix = scatter(c);
    BigDecimal trace = sum(c.width, a -> matrix[a][a]);
    BigDecimal most = minus(trace, squares(factors));
    assertThat(new BigDecimal(bound)).isBetween(ZERO, most.max(ZERO));
    if (bound > 0 && c.space.ordinary) {
      BigDecimal given = Exact.of(-best.shift());
      BigDecimal slack = minus(times(c.width, given), most);
      BigDecimal magnitude = plus(plus(trace, squares(factors)), given);
      BigDecimal roundings =
          plus(times(c.width + 1, slack), times(4 * c.size + 4 * c.width + 32, magnitude));
      c.assertAllowance(minus(most, times(c.k - 1, given)), bound, times(0x1p-52, roundings));
    }
    if (c.k == 1) {
      assertThat(bound)
          .isGreaterThanOrEqualTo(
              c.space.ordinary ? most.doubleValue() - 1e-9 * trace.doubleValue() : 0);
      return bound > 0;
    }
    for (BigDecimal[] row : matrix) {
      Arrays.setAll(row, b -> row[b].negate());
    }
    BigDecimal shift = over(minus(most, Exact.of(bound)), Exact.of(c.k - 1));
    assertThat(bound == 0 || isDefinite(matrix, factors, shift)).isTrue();
    BigDecimal lower = minus(shift, times(1e-9, plus(trace, squares(factors))));
    assertThat(c.space.ordinary && lower.signum() > 0 && isDefinite(matrix, factors, lower))
        .isFalse();
    return bound > 0;
  }

  /** From differences of pairs alone, so no mean is rounded. */
  private static BigDecimal[][] scatter(RandomClients c) {
    BigDecimal total = sum(c.size, v -> Exact.of(c.weights[v]));
    BigDecimal[][] offsets = new BigDecimal[c.size][c.width];
    for (int i = 0; i < c.size * c.width; i++) {
      int axis = i % c.width;
      double own = c.points[i];
      offsets[i / c.width][axis] =
          over(
              sum(
                  c.size,
                  u -> times(c.weights[u], Exact.difference(own, c.points[u * c.width + axis]))),
              total);
    }
    BigDecimal[][] matrix = new BigDecimal[c.width][c.width];
    for (int i = 0; i < c.width * c.width; i++) {
      int a = i / c.width;
      int b = i % c.width;
      matrix[a][b] = sum(c.size, v -> times(c.weights[v], times(offsets[v][a], offsets[v][b])));
    }
    return matrix;
  }
}

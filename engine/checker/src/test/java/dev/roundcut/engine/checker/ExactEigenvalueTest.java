package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Exact.minus;
import static dev.roundcut.engine.checker.Exact.over;
import static dev.roundcut.engine.checker.Exact.plus;
import static dev.roundcut.engine.checker.Exact.sum;
import static dev.roundcut.engine.checker.Exact.times;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.checker.eigenvalues.EigenvalueCheck;
import dev.roundcut.engine.checker.eigenvalues.ScatterCheck;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData.EigenvalueBlock;
import dev.roundcut.engine.model.result.CertificateData.Eigenvalues;
import dev.roundcut.engine.model.result.CertificateData.Scatter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The certificates of {@code docs/eigenvalues.md} at every scale. The shift is pushed to the last
 * double that the checker accepts. The bound then stands for some exact shift, at which the exact
 * matrix must be positive definite.
 */
class ExactEigenvalueTest {
  private static final int SEEDS = 200 * Integer.getInteger("roundcut.effort", 1);
  private static final Budget BUDGET = StatedGoal.budget();

  /** The clients of a random cluster, without the far one. A few seeds have many. */
  private static final class Clients {
    final SplittableRandom random;
    final RandomSpace space;
    final int size;
    final int width;
    final int k;
    final double[] points;
    final double[] weights;

    /** About what one client costs. */
    final BigDecimal cost;

    Clients(int seed) {
      random = new SplittableRandom(seed);
      space = new RandomSpace(random, Metric.EUCLIDEAN, 2, false);
      boolean many = seed % 50 == 3;
      size = many ? 23 : space.size - 1;
      width = many ? 19 : space.width();
      k = random.nextInt(1, Math.min(size, 4));
      points =
          many
              ? random.doubles((long) size * width, -1, 1).map(x -> x * space.length).toArray()
              : Arrays.stream(space.points).limit(size).flatMapToDouble(Arrays::stream).toArray();
      weights =
          IntStream.range(0, size).mapToDouble(v -> space.weights[v % (space.size - 1)]).toArray();
      cost = times(space.weights[1], Exact.of(space.length).pow(2));
    }

    double[] factors(int order) {
      double size = Exact.root(cost).doubleValue() / 4;
      return random
          .doubles((long) order * random.nextInt(3 > order ? order + 1 : 3), -1, 1)
          .map(x -> x * size)
          .toArray();
    }
  }

  @Test
  void aScatterBoundNeverExceedsTheExactOne() {
    assertThat(IntStream.range(0, SEEDS).filter(seed -> checkScatter(new Clients(seed))))
        .hasSizeGreaterThan(SEEDS / 5);
  }

  @Test
  void aBlocksBoundNeverExceedsTheExactOne() {
    assertThat(IntStream.range(0, SEEDS).filter(seed -> checkBlock(new Clients(seed))))
        .hasSizeGreaterThan(SEEDS / 8);
  }

  private static boolean checkScatter(Clients c) {
    double[] factors = c.factors(c.width);
    double bound =
        best(
            shift ->
                ScatterCheck.bound(
                    c.points, c.width, c.weights, c.k, new Scatter(-shift, factors), BUDGET),
            -1e305,
            -0.0);
    BigDecimal[][] matrix = scatter(c);
    BigDecimal trace = sum(c.width, a -> matrix[a][a]);
    BigDecimal most = minus(trace, squares(factors));
    assertThat(new BigDecimal(bound)).isBetween(ZERO, most.max(ZERO));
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
  private static BigDecimal[][] scatter(Clients c) {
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

  private static boolean checkBlock(Clients c) {
    EigenvalueBlock block = block(c);
    double bound =
        best(
            shift -> {
              EigenvalueBlock moved =
                  new EigenvalueBlock(
                      block.clients(),
                      block.parts(),
                      block.cap(),
                      block.multipliers(),
                      block.scale(),
                      block.offsets(),
                      shift,
                      block.factors());
              return EigenvalueCheck.bound(
                  c.points, c.width, c.weights, c.k, new Eigenvalues(List.of(moved)), BUDGET);
            },
            -1e305,
            1e305);
    if (bound == 0 && !c.space.ordinary) {
      return false;
    }
    BigDecimal[] s = new BigDecimal[c.size];
    Arrays.setAll(s, i -> Exact.root(Exact.of(partWeight(c, block, i))));
    BigDecimal value = sum(c.size, i -> times(block.offsets()[i], s[i]));
    BigDecimal shift =
        over(plus(minus(Exact.of(bound), value), squares(block.factors())), Exact.of(c.k));
    BigDecimal[][] matrix = blockMatrix(c, block, s);
    assertThat(bound == 0 || isDefinite(matrix, block.factors(), shift.negate())).isTrue();
    BigDecimal higher = plus(shift, times(1e-6, c.cost));
    assertThat(c.space.ordinary && isDefinite(matrix, block.factors(), higher.negate())).isFalse();
    return bound > 0;
  }

  /** Random multipliers, and offsets that roughly centre the matrix. */
  private static EigenvalueBlock block(Clients c) {
    SplittableRandom random = c.random;
    int pairs = c.size * (c.size - 1) / 2;
    char[] numbers = new char[pairs + 4 * random.nextInt(4)];
    for (int at = 0; at < numbers.length; at++) {
      numbers[at] = (char) random.nextInt(1000);
    }
    for (int at = pairs; at < numbers.length; at += 4) {
      numbers[at] = (char) random.nextInt(c.size);
      numbers[at + 1] = (char) ((numbers[at] + random.nextInt(1, c.size)) % c.size);
      numbers[at + 2] = (char) ((numbers[at] + random.nextInt(1, c.size)) % c.size);
    }
    double square = c.space.length * c.space.length;
    int[] clients = IntStream.range(0, c.size).map(i -> c.size - 1 - i).toArray();
    int[] parts =
        IntStream.of(clients).map(v -> c.weights[v] < 1e-322 ? 1 : random.nextInt(1, 3)).toArray();
    double cap = square * c.width * random.nextDouble(0.3, 3);
    double[] y = new double[c.size];
    EigenvalueBlock block =
        new EigenvalueBlock(clients, parts, cap, numbers, square * 1e-7, y, 0, c.factors(c.size));
    double total = IntStream.range(0, c.size).mapToDouble(i -> partWeight(c, block, i)).sum();
    double[] means = new double[c.size];
    Arrays.setAll(
        means,
        i ->
            IntStream.range(0, c.size)
                .mapToDouble(
                    j -> partWeight(c, block, j) / total * capped(c, block, i, j).doubleValue())
                .sum());
    double mean =
        IntStream.range(0, c.size)
            .mapToDouble(i -> partWeight(c, block, i) / total * means[i])
            .sum();
    Arrays.setAll(y, i -> Math.sqrt(partWeight(c, block, i)) * (means[i] + mean / 2));
    return block;
  }

  private static double partWeight(Clients c, EigenvalueBlock block, int i) {
    double weight = c.weights[block.clients()[i]];
    return block.parts()[i] == 1 ? weight : Math.nextDown(weight / block.parts()[i]);
  }

  private static BigDecimal capped(Clients c, EigenvalueBlock block, int i, int j) {
    int u = block.clients()[i] * c.width;
    int v = block.clients()[j] * c.width;
    return sum(
            c.width, a -> Exact.difference(c.points[u + a], c.points[v + a]).pow(2, Exact.DIGITS))
        .min(Exact.of(block.cap()));
  }

  /** {@code A - (y s' + s y') / 2}. */
  private static BigDecimal[][] blockMatrix(Clients c, EigenvalueBlock block, BigDecimal[] s) {
    char[] numbers = block.multipliers();
    double[] y = block.offsets();
    BigDecimal[][] matrix = new BigDecimal[c.size][c.size];
    for (int i = 0; i < c.size; i++) {
      for (int j = 0; j <= i; j++) {
        double q = i == j ? 0 : numbers[i * (i - 1) / 2 + j];
        BigDecimal unit =
            minus(times(0.5, capped(c, block, i, j)), times(block.scale(), Exact.of(q * q)));
        BigDecimal offset = times(0.5, plus(times(y[i], s[j]), times(y[j], s[i])));
        matrix[i][j] = matrix[j][i] = minus(times(times(s[i], s[j]), unit), offset);
      }
    }
    for (int at = c.size * (c.size - 1) / 2; at < numbers.length; at += 4) {
      int i = numbers[at];
      int j = numbers[at + 1];
      int l = numbers[at + 2];
      double q = numbers[at + 3];
      // Any multiplier is sound, and the manual takes the computed one as exact.
      double mean = (partWeight(c, block, j) + partWeight(c, block, l)) / 2;
      double multiplier = block.scale() * (q * q) * mean * partWeight(c, block, i);
      add(matrix, s, i, i, -multiplier);
      add(matrix, s, i, j, multiplier);
      add(matrix, s, i, l, l == j ? 0 : multiplier);
      add(matrix, s, j, l, l == j ? 0 : -multiplier);
    }
    return matrix;
  }

  private static void add(BigDecimal[][] matrix, BigDecimal[] s, int a, int b, double multiple) {
    BigDecimal half = over(Exact.of(multiple), times(2, times(s[a], s[b])));
    matrix[a][b] = plus(matrix[a][b], half);
    matrix[b][a] = plus(matrix[b][a], half);
  }

  private static BigDecimal squares(double[] factors) {
    return sum(factors.length, i -> Exact.of(factors[i]).pow(2, Exact.DIGITS));
  }

  /** Whether {@code matrix + L L' + shift I} is positive definite. */
  private static boolean isDefinite(BigDecimal[][] matrix, double[] factors, BigDecimal shift) {
    int order = matrix.length;
    BigDecimal[][] slack = new BigDecimal[order][order];
    for (int entry = 0; entry < order * order; entry++) {
      int i = entry / order;
      int j = entry % order;
      BigDecimal product =
          sum(
              factors.length / order,
              c -> times(factors[c * order + i], Exact.of(factors[c * order + j])));
      slack[i][j] = plus(plus(matrix[i][j], product), i == j ? shift : ZERO);
    }
    return Exact.isPositiveDefinite(slack);
  }

  /** The highest bound as a bisection over the doubles closes in on the last accepted shift. */
  private static double best(DoubleUnaryOperator check, double accepted, double refused) {
    double best = 0;
    long low = rank(accepted);
    long high = rank(refused) + 1;
    while (low + 1 < high) {
      long middle = (low >> 1) + (high >> 1) + (low & high & 1);
      try {
        best =
            Math.max(
                best,
                check.applyAsDouble(
                    Math.copySign(Double.longBitsToDouble(Math.abs(middle)), (double) middle)));
        low = middle;
      } catch (InvalidProofException tooHigh) {
        high = middle;
      }
    }
    return best;
  }

  private static long rank(double value) {
    return (value < 0 ? -1 : 1) * Double.doubleToLongBits(Math.abs(value));
  }
}

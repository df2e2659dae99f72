package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Exact.minus;
import static dev.roundcut.engine.checker.Exact.over;
import static dev.roundcut.engine.checker.Exact.plus;
import static dev.roundcut.engine.checker.Exact.sum;
import static dev.roundcut.engine.checker.Exact.times;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.model.budget.Budget;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The clients of a random cluster, without the far one. A few seeds have many. */
final class RandomClients {
  static final int SEEDS = (int) (200 * Math.max(1, RandomProblem.EFFORT));
  static final Budget BUDGET = StatedGoal.budget();

  final SplittableRandom random;
  final RandomSpace space;
  final int size;
  final int width;
  final int k;
  final double[] points;
  final double[] weights;

  /** About what one client costs. */
  final BigDecimal cost;

  RandomClients(int seed) {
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

  /** An accepted shift, and its bound. */
  record Best(double shift, double bound) {}

  static BigDecimal squares(double[] factors) {
    return sum(factors.length, i -> Exact.of(factors[i]).pow(2, Exact.DIGITS));
  }

  /** Whether {@code matrix + L L' + shift I} is positive definite. */
  static boolean isDefinite(BigDecimal[][] matrix, double[] factors, BigDecimal shift) {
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
  static Best best(DoubleUnaryOperator check, double accepted, double refused) {
    Best best = new Best(0, 0);
    long low = rank(accepted);
    long high = rank(refused) + 1;
    while (low + 1 < high) {
      long middle = (low >> 1) + (high >> 1) + (low & high & 1);
      try {
        double shift = Math.copySign(Double.longBitsToDouble(Math.abs(middle)), (double) middle);
        double bound = check.applyAsDouble(shift);
        best = bound > best.bound() ? new Best(shift, bound) : best;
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

  /** Asserts that a bound is the formula's value less k times the manual's allowance. */
  void assertAllowance(BigDecimal formula, double bound, BigDecimal allowance) {
    BigDecimal taken = over(minus(formula, Exact.of(bound)), times(k, allowance));
    assertThat(taken.doubleValue()).isBetween(0.96, 1.04);
  }
}

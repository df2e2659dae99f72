package dev.roundcut.engine.checker;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.roundcut.engine.Metric;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Arithmetic to 50 digits with an unlimited exponent. Nothing underflows, and the rounding error is
 * 34 digits below a double's. It shares no code with the checker.
 */
final class Exact {
  static final MathContext DIGITS = new MathContext(50);
  static final BigDecimal TWO = BigDecimal.valueOf(2);

  private static final BigDecimal PI =
      new BigDecimal("3.14159265358979323846264338327950288419716939937510582");
  private static final BigDecimal DEGREE = PI.divide(BigDecimal.valueOf(180), DIGITS);
  private static final BigDecimal EARTH = new BigDecimal("6371.0088");

  private Exact() {}

  static BigDecimal of(double value) {
    return new BigDecimal(value, DIGITS);
  }

  static BigDecimal times(BigDecimal a, BigDecimal b) {
    return a.multiply(b, DIGITS);
  }

  static BigDecimal times(double a, BigDecimal b) {
    return times(of(a), b);
  }

  static BigDecimal over(BigDecimal a, BigDecimal b) {
    return a.divide(b, DIGITS);
  }

  static BigDecimal plus(BigDecimal a, BigDecimal b) {
    return a.signum() == 0 ? b : b.signum() == 0 ? a : a.add(b, DIGITS);
  }

  static BigDecimal minus(BigDecimal a, BigDecimal b) {
    return plus(a, b.negate());
  }

  static BigDecimal difference(double a, double b) {
    return new BigDecimal(a).subtract(new BigDecimal(b)).round(DIGITS);
  }

  static BigDecimal sum(int count, IntFunction<BigDecimal> term) {
    return IntStream.range(0, count).mapToObj(term).reduce(ZERO, Exact::plus);
  }

  /** The largest of some numbers and 0. */
  static BigDecimal largest(int count, IntFunction<BigDecimal> term) {
    return IntStream.range(0, count).mapToObj(term).reduce(ZERO, BigDecimal::max);
  }

  /** Two Newton steps from a double's 16 digits. {@link BigDecimal#sqrt} is much slower. */
  static BigDecimal root(BigDecimal value) {
    if (value.signum() == 0) {
      return ZERO;
    }
    int half = (value.precision() - value.scale()) / 2;
    BigDecimal scaled = value.scaleByPowerOfTen(-2 * half);
    BigDecimal root = of(Math.sqrt(scaled.round(MathContext.DECIMAL64).doubleValue()));
    for (int step = 0; step < 2; step++) {
      root = times(0.5, plus(root, over(scaled, root)));
    }
    return root.scaleByPowerOfTen(half);
  }

  /** A power whose exponent is a multiple of a half. */
  static BigDecimal power(BigDecimal base, double exponent) {
    BigDecimal whole = base.pow((int) exponent, DIGITS);
    return exponent % 1 == 0 ? whole : times(whole, root(base));
  }

  static BigDecimal distance(Metric metric, double[] a, double[] b) {
    IntFunction<BigDecimal> side = axis -> difference(a[axis], b[axis]).abs();
    return switch (metric) {
      case EUCLIDEAN -> root(sum(a.length, axis -> side.apply(axis).pow(2, DIGITS)));
      case MANHATTAN -> sum(a.length, side);
      case CHEBYSHEV -> largest(a.length, side);
      case GREAT_CIRCLE -> {
        BigDecimal north = sine(times(0.5, side.apply(0))).pow(2, DIGITS);
        BigDecimal east = sine(times(0.5, side.apply(1))).pow(2, DIGITS);
        BigDecimal parallels =
            times(sine(difference(90, Math.abs(a[0]))), sine(difference(90, Math.abs(b[0]))));
        yield times(2, times(EARTH, halfAngle(plus(north, times(parallels, east)).min(ONE))));
      }
    };
  }

  private static BigDecimal sine(BigDecimal degrees) {
    BigDecimal term = times(degrees, DEGREE);
    BigDecimal square = times(term, term).negate();
    BigDecimal sum = term;
    for (long n = 2; matters(term, sum); n += 2) {
      term = over(times(term, square), BigDecimal.valueOf(n * (n + 1)));
      sum = plus(sum, term);
    }
    return sum;
  }

  /** The angle with this squared sine, by the arctangent's series at a sixteenth of it. */
  private static BigDecimal halfAngle(BigDecimal haversine) {
    BigDecimal tangent = over(root(haversine), plus(ONE, root(minus(ONE, haversine))));
    for (int halving = 0; halving < 3; halving++) {
      tangent = over(tangent, plus(ONE, root(plus(ONE, times(tangent, tangent)))));
    }
    BigDecimal square = times(tangent, tangent).negate();
    BigDecimal sum = tangent;
    for (long n = 3; matters(tangent, sum); n += 2) {
      tangent = times(tangent, square);
      sum = plus(sum, over(tangent, BigDecimal.valueOf(n)));
    }
    return times(16, sum);
  }

  private static boolean matters(BigDecimal term, BigDecimal sum) {
    return term.abs().scaleByPowerOfTen(DIGITS.getPrecision()).compareTo(sum.abs()) > 0;
  }

  /** Whether every pivot of a symmetric matrix is positive. */
  static boolean isPositiveDefinite(BigDecimal[][] matrix) {
    for (int pivot = 0; pivot < matrix.length; pivot++) {
      if (matrix[pivot][pivot].signum() <= 0) {
        return false;
      }
      for (int i = pivot + 1; i < matrix.length; i++) {
        BigDecimal multiple = over(matrix[i][pivot], matrix[pivot][pivot]);
        for (int j = pivot + 1; j < matrix.length; j++) {
          matrix[i][j] = minus(matrix[i][j], times(multiple, matrix[pivot][j]));
        }
      }
    }
    return true;
  }
}

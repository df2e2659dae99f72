package dev.roundcut.cli.report;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/**
 * The two directions in which rows spread most. Power iteration on a sample finds them without a
 * covariance matrix, so the work is bounded at any size and dimension.
 */
final class PrincipalAxes {
  private static final int SAMPLE_VALUES = 400_000;
  private static final int LEAST_SAMPLE = 50;
  private static final int ROUNDS = 60;

  private final SplittableRandom random = new SplittableRandom(0);
  private final double[] mean;
  private final double[] first;
  private final double[] second;
  private final double share;

  PrincipalAxes(int rows, IntFunction<double[]> row) {
    mean = new double[row.apply(0).length];
    double[][] sample = new double[Math.min(rows, LEAST_SAMPLE + SAMPLE_VALUES / mean.length)][];
    Arrays.setAll(sample, i -> row.apply(sample.length == rows ? i : random.nextInt(rows)));
    for (double[] point : sample) {
      add(mean, 1.0 / sample.length, point);
    }
    double largest = Double.MIN_NORMAL;
    for (double[] point : sample) {
      add(point, -1, mean);
      largest = Math.max(largest, Arrays.stream(point).map(Math::abs).max().orElse(0));
    }
    for (double[] point : sample) {
      divide(point, largest); // Or squares of squares could overflow.
    }
    double spread = spread(sample);
    first = removeWidestAxis(sample);
    second = removeWidestAxis(sample);
    share = spread > 0 ? 1 - spread(sample) / spread : 1;
  }

  /** A point's two coordinates along the axes. */
  double[] project(double[] point) {
    double[] centred = point.clone();
    add(centred, -1, mean);
    return new double[] {dot(centred, first), dot(centred, second)};
  }

  /** The share of the sample's variance that the two axes show. */
  double share() {
    return share;
  }

  private double[] removeWidestAxis(double[][] sample) {
    double[] axis = random.doubles(mean.length, -1, 1).toArray();
    for (int round = 0; round < ROUNDS; round++) {
      double[] next = new double[mean.length];
      for (double[] point : sample) {
        add(next, dot(point, axis), point);
      }
      double length = Math.sqrt(dot(next, next));
      if (length < 1e-20) {
        return new double[mean.length];
      }
      divide(next, length);
      axis = next;
    }
    for (double[] point : sample) {
      add(point, -dot(point, axis), axis);
    }
    return axis;
  }

  private static double spread(double[][] sample) {
    return Arrays.stream(sample).mapToDouble(point -> dot(point, point)).sum();
  }

  private static void divide(double[] vector, double divisor) {
    Arrays.setAll(vector, i -> vector[i] / divisor);
  }

  private static void add(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}

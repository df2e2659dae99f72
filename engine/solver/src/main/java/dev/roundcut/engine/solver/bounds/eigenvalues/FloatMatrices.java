package dev.roundcut.engine.solver.bounds.eigenvalues;

import java.util.Arrays;

/**
 * Products of single-precision matrices stored as rows.
 *
 * <p>The inner loops index every array alike, so that the compiler vectorises them. It keeps the
 * order of the operations, so the results are the same on every machine.
 */
final class FloatMatrices {
  /** So many target rows stay in the cache while the right matrix passes by. */
  private static final int TILE = 32;

  /** A shorter vector counts as 0, as its inverse length would overflow a float. */
  private static final double LEAST_LENGTH = 1e-30;

  private FloatMatrices() {}

  /** Adds {@code left * right} to the target. */
  static void addProduct(float[][] target, float[][] left, float[][] right) {
    int whole = right.length & -4;
    for (int first = 0; first < target.length; first += TILE) {
      int end = Math.min(target.length, first + TILE);
      for (int inner = 0; inner < whole; inner += 4) {
        for (int i = first; i < end; i++) {
          addFour(target[i], left[i], right, inner);
        }
      }
      for (int inner = whole; inner < right.length; inner++) {
        for (int i = first; i < end; i++) {
          addMultiple(target[i], left[i][inner], right[inner]);
        }
      }
    }
  }

  static float[][] product(float[][] left, float[][] right) {
    float[][] target = new float[left.length][right[0].length];
    addProduct(target, left, right);
    return target;
  }

  /** The dot products of a vector with the rows of a matrix. */
  static float[] dots(float[] vector, float[][] rows) {
    int count = rows.length;
    float[] dots = new float[count + 3];
    for (int first = 0; first < count; first += 4) {
      float[] a = rows[first];
      float[] b = rows[Math.min(first + 1, count - 1)];
      float[] c = rows[Math.min(first + 2, count - 1)];
      float[] d = rows[Math.min(first + 3, count - 1)];
      float withA = 0;
      float withB = 0;
      float withC = 0;
      float withD = 0;
      for (int j = 0; j < vector.length; j++) {
        float entry = vector[j];
        withA += entry * a[j];
        withB += entry * b[j];
        withC += entry * c[j];
        withD += entry * d[j];
      }
      dots[first] = withA;
      dots[first + 1] = withB;
      dots[first + 2] = withC;
      dots[first + 3] = withD;
    }
    return Arrays.copyOf(dots, count);
  }

  static float dot(float[] first, float[] second) {
    return dots(first, new float[][] {second})[0];
  }

  /** The larger of a number and 0, without a branch. */
  static float positive(float value) {
    return 0.5f * (value + Math.abs(value));
  }

  /** A copy in single precision, times a factor. */
  static float[] single(double[] vector, double factor) {
    float[] copy = new float[vector.length];
    for (int j = 0; j < copy.length; j++) {
      copy[j] = (float) (factor * vector[j]);
    }
    return copy;
  }

  static float[][] single(double[][] matrix, double factor) {
    return Arrays.stream(matrix).map(row -> single(row, factor)).toArray(float[][]::new);
  }

  /** Scales a vector to length 1 unless it is 0, and returns the length that it had. */
  static double normalise(float[] vector) {
    double squares = 0;
    for (float entry : vector) {
      squares += (double) entry * entry;
    }
    double length = Math.sqrt(squares);
    float factor = length > LEAST_LENGTH ? (float) (1 / length) : 0;
    for (int j = 0; j < vector.length; j++) {
      vector[j] *= factor;
    }
    return length;
  }

  private static void addFour(float[] target, float[] multiples, float[][] rows, int first) {
    float[] a = rows[first];
    float[] b = rows[first + 1];
    float[] c = rows[first + 2];
    float[] d = rows[first + 3];
    float ofA = multiples[first];
    float ofB = multiples[first + 1];
    float ofC = multiples[first + 2];
    float ofD = multiples[first + 3];
    for (int j = 0; j < target.length; j++) {
      target[j] += ofA * a[j] + ofB * b[j] + ofC * c[j] + ofD * d[j];
    }
  }

  static void addMultiple(float[] target, float multiple, float[] row) {
    for (int j = 0; j < target.length; j++) {
      target[j] += multiple * row[j];
    }
  }
}

package dev.roundcut.engine.solver.locate;

/**
 * Shor's r-algorithm, which minimises a convex function that need not be smooth. It descends along
 * subgradients, and after each line search dilates the space along their difference. See Shor,
 * Minimization Methods for Non-Differentiable Functions (1985), section 3.6.
 */
final class ShorAlgorithm {
  /** A function that also writes one of its subgradients. */
  interface ConvexFunction {
    double at(double[] point, double[] subgradient);
  }

  /** The factor of each dilation. More adapts sooner to a narrow valley, and is less stable. */
  private static final double DILATION = 3;

  /** After so many strides of a line search, each further one grows by this factor. */
  private static final int STRIDES_BEFORE_GROWTH = 2;

  private static final double STEP_GROWTH = 1.5;

  /** The step shrinks by this factor whenever its first stride passes the line's minimum. */
  private static final double STEP_SHRINKAGE = 0.85;

  /** A line search ends after so many strides, in case the function keeps falling. */
  private static final int MAX_STRIDES = 60;

  /** Above this dimension the metric's matrix is too large to keep, and only the step shrinks. */
  private static final int MAX_DILATED_WIDTH = 400;

  private ShorAlgorithm() {}

  /** Moves the point to the best one met, until a move is below the tolerance. */
  static void minimise(
      ConvexFunction function, double[] best, double step, double tolerance, int iterations) {
    int width = best.length;
    double[][] matrix = new double[width <= MAX_DILATED_WIDTH ? width : 0][width];
    for (int axis = 0; axis < matrix.length; axis++) {
      matrix[axis][axis] = 1;
    }
    double[] point = best.clone();
    double[] before = new double[width];
    double[] after = new double[width];
    double least = function.at(point, before);
    for (int iteration = 0; iteration < iterations; iteration++) {
      double[] direction = times(matrix, unitTransposed(matrix, before));
      double length = Math.sqrt(dot(direction, direction));
      double travelled = 0;
      int strides = 0;
      do {
        for (int axis = 0; axis < width; axis++) {
          point[axis] -= step * direction[axis];
        }
        travelled += step * length;
        double value = function.at(point, after);
        if (value < least) {
          least = value;
          System.arraycopy(point, 0, best, 0, width);
        }
        step *= ++strides > STRIDES_BEFORE_GROWTH ? STEP_GROWTH : 1;
      } while (strides < MAX_STRIDES && dot(direction, after) > 0);
      if (!(travelled > tolerance)) {
        return;
      }
      step *= strides == 1 ? STEP_SHRINKAGE : 1;
      for (int axis = 0; axis < width; axis++) {
        before[axis] -= after[axis];
      }
      dilate(matrix, unitTransposed(matrix, before));
      System.arraycopy(after, 0, before, 0, width);
    }
  }

  private static void dilate(double[][] matrix, double[] along) {
    for (double[] row : matrix) {
      double change = (1 / DILATION - 1) * dot(row, along);
      for (int axis = 0; axis < row.length; axis++) {
        row[axis] += change * along[axis];
      }
    }
  }

  /** The transposed matrix times a vector, scaled to length 1 unless it is 0. */
  private static double[] unitTransposed(double[][] matrix, double[] vector) {
    double[] result = matrix.length == 0 ? vector.clone() : new double[vector.length];
    for (int row = 0; row < matrix.length; row++) {
      for (int axis = 0; axis < result.length; axis++) {
        result[axis] += matrix[row][axis] * vector[row];
      }
    }
    double largest = 0;
    for (double value : result) {
      largest = Math.max(largest, Math.abs(value));
    }
    if (largest > 0) {
      divide(result, largest);
      divide(result, Math.sqrt(dot(result, result)));
    }
    return result;
  }

  private static double[] times(double[][] matrix, double[] vector) {
    double[] result = vector.clone();
    for (int row = 0; row < matrix.length; row++) {
      result[row] = dot(matrix[row], vector);
    }
    return result;
  }

  private static void divide(double[] vector, double divisor) {
    for (int axis = 0; axis < vector.length; axis++) {
      vector[axis] /= divisor;
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int axis = 0; axis < a.length; axis++) {
      sum += a[axis] * b[axis];
    }
    return sum;
  }
}

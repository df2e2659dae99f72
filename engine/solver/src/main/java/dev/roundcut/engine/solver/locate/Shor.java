package dev.roundcut.engine.solver.locate;

/**
 * Shor's r-algorithm, which minimises a convex function that need not be smooth. It descends along
 * subgradients, and after each line search shrinks the space along their difference. See Shor,
 * Minimization Methods for Non-Differentiable Functions (1985), section 3.6.
 */
final class Shor {
  /** A function that also writes one of its subgradients. */
  interface Convex {
    double at(double[] point, double[] subgradient);
  }

  private static final double DILATION = 3;

  /** Above this dimension the shape is too large to keep, and only the step shrinks. */
  private static final int WIDEST = 400;

  private Shor() {}

  /** Moves the point to the best one met, until a step is below the precision. */
  static void minimise(Convex function, double[] best, double step, double precision, int steps) {
    int width = best.length;
    double[][] shape = new double[width <= WIDEST ? width : 0][width];
    for (int axis = 0; axis < shape.length; axis++) {
      shape[axis][axis] = 1;
    }
    double[] point = best.clone();
    double[] before = new double[width];
    double[] after = new double[width];
    double least = function.at(point, before);
    for (int round = 0; round < steps; round++) {
      double[] direction = times(shape, unitTransposed(shape, before));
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
        step *= ++strides > 2 ? 1.5 : 1;
      } while (strides < 60 && dot(direction, after) > 0);
      if (!(travelled > precision)) {
        return;
      }
      step *= strides == 1 ? 0.85 : 1;
      for (int axis = 0; axis < width; axis++) {
        before[axis] -= after[axis];
      }
      double[] along = unitTransposed(shape, before);
      for (double[] row : shape) {
        double change = (1 / DILATION - 1) * dot(row, along);
        for (int axis = 0; axis < width; axis++) {
          row[axis] += change * along[axis];
        }
      }
      System.arraycopy(after, 0, before, 0, width);
    }
  }

  /** The transposed shape times a vector, scaled to length 1 unless it is 0. */
  private static double[] unitTransposed(double[][] shape, double[] vector) {
    double[] result = shape.length == 0 ? vector.clone() : new double[vector.length];
    for (int row = 0; row < shape.length; row++) {
      for (int axis = 0; axis < result.length; axis++) {
        result[axis] += shape[row][axis] * vector[row];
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

  private static double[] times(double[][] shape, double[] vector) {
    double[] result = vector.clone();
    for (int row = 0; row < shape.length; row++) {
      result[row] = dot(shape[row], vector);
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

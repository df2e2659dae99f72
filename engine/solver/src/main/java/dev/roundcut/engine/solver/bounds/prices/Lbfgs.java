package dev.roundcut.engine.solver.bounds.prices;

import java.util.ArrayList;
import java.util.List;

/** The limited-memory BFGS method, for a smooth convex function. */
final class Lbfgs {
  /** A function that also writes its gradient. */
  interface Smooth {
    double at(double[] point, double[] gradient);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Secant(double[] step, double[] change, double product) {}

  /** More secants model the curvature better, and each costs four passes over the variables. */
  private static final int MEMORY = 8;

  /** A slope below this share of the value is rounding error. */
  private static final double FLAT = 1e-15;

  /** Armijo's rule: a step must gain this share of what the slope promises. */
  private static final double SUFFICIENT_DECREASE = 1e-4;

  /** A step that fails shrinks to a parabola's minimum, but by a factor between these. */
  private static final double LEAST_SHRINKAGE = 0.1;

  private static final double MOST_SHRINKAGE = 0.5;

  /** The last line search may run so many evaluations over. */
  private static final int SPARE_EVALUATIONS = 20;

  private Lbfgs() {}

  /** Descends from 0 with about so many evaluations, the last of them at the point returned. */
  static double[] minimise(Smooth function, int size, double firstScale, int evaluations) {
    List<Secant> history = new ArrayList<>();
    double[] point = new double[size];
    double[] gradient = new double[size];
    double value = function.at(point, gradient);
    double scale = firstScale;
    for (int used = 1; used < evaluations; ) {
      double[] direction = direction(history, gradient, scale);
      double slope = dot(direction, gradient);
      if (!(slope > FLAT * Math.abs(value))) {
        break;
      }
      double[] next = new double[size];
      double[] nextGradient = new double[size];
      double length = 1;
      while (true) {
        for (int i = 0; i < size; i++) {
          next[i] = point[i] - length * direction[i];
        }
        double reached = function.at(next, nextGradient);
        if (reached <= value - SUFFICIENT_DECREASE * length * slope) {
          value = reached;
          break;
        }
        if (++used > evaluations + SPARE_EVALUATIONS) {
          function.at(point, gradient);
          return point;
        }
        double parabola = length * slope / (2 * (reached - value + length * slope));
        length *= parabola > LEAST_SHRINKAGE ? Math.min(MOST_SHRINKAGE, parabola) : LEAST_SHRINKAGE;
      }
      used++;
      for (int i = 0; i < size; i++) {
        point[i] = next[i] - point[i];
        gradient[i] = nextGradient[i] - gradient[i];
      }
      double product = dot(point, gradient);
      if (product > 0) {
        history.add(new Secant(point, gradient, product));
        scale = product / dot(gradient, gradient);
      }
      if (history.size() > MEMORY) {
        history.remove(0);
      }
      point = next;
      gradient = nextGradient;
    }
    return point;
  }

  /** The two-loop recursion. */
  private static double[] direction(List<Secant> history, double[] gradient, double scale) {
    double[] direction = gradient.clone();
    double[] shares = new double[history.size()];
    for (int i = shares.length - 1; i >= 0; i--) {
      Secant secant = history.get(i);
      shares[i] = dot(secant.step(), direction) / secant.product();
      add(direction, -shares[i], secant.change());
    }
    for (int i = 0; i < direction.length; i++) {
      direction[i] *= scale;
    }
    for (int i = 0; i < shares.length; i++) {
      Secant secant = history.get(i);
      add(direction, shares[i] - dot(secant.change(), direction) / secant.product(), secant.step());
    }
    return direction;
  }

  private static void add(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  private static double dot(double[] a, double[] b) {
    double even = 0;
    double odd = 0;
    for (int i = 0; i + 1 < a.length; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd + (a.length % 2 == 1 ? a[a.length - 1] * b[a.length - 1] : 0);
  }
}

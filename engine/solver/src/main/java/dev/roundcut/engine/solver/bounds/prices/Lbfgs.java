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

  private static final int MEMORY = 8;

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
      if (!(slope > 1e-15 * Math.abs(value))) {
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
        if (reached <= value - 1e-4 * length * slope) {
          value = reached;
          break;
        }
        if (++used > evaluations + 20) {
          function.at(point, gradient);
          return point;
        }
        double parabola = length * slope / (2 * (reached - value + length * slope));
        length *= parabola > 0.1 ? Math.min(0.5, parabola) : 0.1;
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

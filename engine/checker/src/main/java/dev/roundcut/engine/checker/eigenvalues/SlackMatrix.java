package dev.roundcut.engine.checker.eigenvalues;

import static dev.roundcut.engine.model.RoundingError.EPSILON;
import static dev.roundcut.engine.model.RoundingError.UNDERFLOW;

import dev.roundcut.engine.checker.InvalidProofException;
import dev.roundcut.engine.model.budget.Budget;

/**
 * The symmetric matrix that an eigenvalue or scatter certificate claims to be positive definite.
 *
 * <p>If Cholesky's method completes in floating point on a matrix M of order m, in any order of
 * summation, its factor has {@code R'R = M + E} with {@code |E| <= g |R'||R|} entry by entry, where
 * {@code g = (m+1)u / (1 - (m+1)u)} and {@code u = 2^-53}. So no eigenvalue of M is below {@code -g
 * / (1 - g) * trace(M)}.
 */
final class SlackMatrix {
  /** The roundings of a term that do not grow with the size: its products, and the bound's own. */
  static final int FIXED_ROUNDINGS = 32;

  /** So many products in a vectorised loop count as the work of one distance. */
  static final int PRODUCTS_A_DISTANCE = 16;

  /** Rows that are eliminated together, and stay in the cache. A multiple of four. */
  private static final int PANEL = 16;

  private final String name;
  private final double[][] upper;
  private final Budget budget;

  /** Takes over a square array, of which only the diagonal and the entries above it count. */
  SlackMatrix(String name, double[][] upper, Budget budget) {
    this.name = name;
    this.upper = upper;
    this.budget = budget;
  }

  /** Adds {@code L L' + shift I}, and returns the sum of the squares of L's entries. */
  double add(double[] factors, double shift) {
    int order = upper.length;
    if (factors.length % order != 0 || factors.length / order > order) {
      throw new InvalidProofException(
          name + " has " + factors.length + " factors, not up to " + order + " whole columns");
    }
    double squares = 0;
    double[] column = new double[order];
    for (int start = 0; start < factors.length; start += order) {
      System.arraycopy(factors, start, column, 0, order);
      double ofColumn = 0;
      for (int i = 0; i < order; i++) {
        addMultiple(upper[i], column[i], column, i);
        ofColumn += column[i] * column[i];
      }
      squares += ofColumn;
      budget.spend((long) order * order / PRODUCTS_A_DISTANCE);
    }
    for (int i = 0; i < order; i++) {
      upper[i][i] += shift;
    }
    return squares;
  }

  /**
   * Factorises the matrix in place, and returns how far below 0 an eigenvalue can still be.
   *
   * @throws InvalidProofException if a pivot is not a finite positive number
   */
  double deficit() {
    int order = upper.length;
    double trace = 0;
    for (int i = 0; i < order; i++) {
      trace += upper[i][i];
    }
    for (int first = 0; first < order; first += PANEL) {
      int end = Math.min(order, first + PANEL);
      for (int done = 0; done < first; done += 4) {
        for (int i = first; i < end; i++) {
          eliminateFour(done, i);
        }
      }
      for (int i = first; i < end; i++) {
        for (int done = first; done < i; done++) {
          addMultiple(upper[i], -upper[done][i], upper[done], i);
        }
        divideByPivot(i);
      }
      budget.spend((long) end * (order - first));
    }
    return (order + 1) * EPSILON * trace + UNDERFLOW;
  }

  private void eliminateFour(int done, int i) {
    double[] row = upper[i];
    double[] a = upper[done];
    double[] b = upper[done + 1];
    double[] c = upper[done + 2];
    double[] d = upper[done + 3];
    double ai = a[i];
    double bi = b[i];
    double ci = c[i];
    double di = d[i];
    for (int j = i; j < row.length; j++) {
      row[j] -= ai * a[j] + bi * b[j] + ci * c[j] + di * d[j];
    }
  }

  private void divideByPivot(int i) {
    double[] row = upper[i];
    if (!(row[i] > 0 && Double.isFinite(row[i]))) {
      throw new InvalidProofException(
          name + " does not give a positive definite matrix: pivot " + i + " is " + row[i]);
    }
    double root = Math.sqrt(row[i]);
    row[i] = root;
    for (int j = i + 1; j < row.length; j++) {
      row[j] /= root;
    }
  }

  /** Adds {@code multiple * source} to the target's entries from the given index on. */
  static void addMultiple(double[] target, double multiple, double[] source, int from) {
    for (int j = from; j < target.length; j++) {
      target[j] += multiple * source[j];
    }
  }

  /** Refuses NaN and the infinities. */
  static void requireFinite(String what, double... numbers) {
    for (double number : numbers) {
      if (!Double.isFinite(number)) {
        throw new InvalidProofException(what + " must be finite, but there is " + number);
      }
    }
  }
}

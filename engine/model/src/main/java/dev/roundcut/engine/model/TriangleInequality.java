package dev.roundcut.engine.model;

import dev.roundcut.engine.model.budget.Budget;
import java.util.Optional;
import java.util.function.Supplier;

/** Tests whether a square matrix is a metric, to within {@link #TOLERANCE}. */
public final class TriangleInequality {
  /** Sums of path lengths break the triangle inequality by rounding, so this much is let pass. */
  public static final double TOLERANCE = 1e-12;

  /** The rows of one task. */
  private static final int ROWS_A_BAND = 32;

  private TriangleInequality() {}

  /** How the matrix fails to be a metric, naming the points; empty if it is one. */
  static Optional<String> violation(double[] matrix, int size, Budget budget) {
    double largest = Numbers.largest(matrix);
    int bands = (size + ROWS_A_BAND - 1) / ROWS_A_BAND;
    // Batches double, as a matrix that is no metric mostly shows it in its first rows.
    for (int done = 0; done < bands; done = 2 * done + 2) {
      int start = done;
      Optional<String> found =
          budget
              .map(
                  Math.min(done + 2, bands - done),
                  i -> inBand(matrix, size, largest, (start + i) * ROWS_A_BAND, budget))
              .stream()
              .flatMap(Optional::stream)
              .findFirst();
      if (found.isPresent()) {
        return found;
      }
    }
    return asymmetry(matrix, size, budget);
  }

  /** Tests each triangle whose first point is in a band, on the entries above the diagonal. */
  private static Optional<String> inBand(
      double[] matrix, int size, double largest, int first, Budget budget) {
    int end = Math.min(size, first + ROWS_A_BAND);
    TriangleFilter sieve = new TriangleFilter(matrix, size, largest, first, end);
    for (int b = first + 1; b < size; b++) {
      budget.spend((long) ROWS_A_BAND / 8 * (size - b));
      for (int a = sieve.clears(b) ? end : first; a < Math.min(end, b); a++) {
        Optional<String> found = onSide(matrix, size, a, b);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> onSide(double[] matrix, int size, int a, int b) {
    double ab = matrix[a * size + b];
    for (int c = b + 1; c < size; c++) {
      double ac = matrix[a * size + c];
      double bc = matrix[b * size + c];
      if (Math.abs(ac - bc) > ab || ac + bc < ab) {
        Optional<String> found =
            shortcut(matrix, size, a, b, c)
                .or(shortcutLater(matrix, size, a, c, b))
                .or(shortcutLater(matrix, size, b, a, c));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static Supplier<Optional<String>> shortcutLater(
      double[] matrix, int size, int from, int via, int to) {
    return () -> shortcut(matrix, size, from, via, to);
  }

  private static Optional<String> shortcut(double[] matrix, int size, int from, int via, int to) {
    double direct = matrix[Math.min(from, to) * size + Math.max(from, to)];
    double first = matrix[Math.min(from, via) * size + Math.max(from, via)];
    double second = matrix[Math.min(via, to) * size + Math.max(via, to)];
    if (direct <= (first + second) * (1 + TOLERANCE)) {
      return Optional.empty();
    }
    return Optional.of(
        ("counting from 1, points %d, %d and %d break the triangle inequality: %d and %d are %s"
                + " apart, but only %s + %s by way of %d")
            .formatted(
                from + 1,
                via + 1,
                to + 1,
                from + 1,
                to + 1,
                Numbers.show(direct),
                Numbers.show(first),
                Numbers.show(second),
                via + 1));
  }

  private static Optional<String> asymmetry(double[] matrix, int size, Budget budget) {
    for (int a = 0; a < size; a++) {
      budget.check();
      if (matrix[a * size + a] != 0) {
        return Optional.of(
            "counting from 1, point %d is %s from itself, not 0"
                .formatted(a + 1, Numbers.show(matrix[a * size + a])));
      }
      for (int b = a + 1; b < size; b++) {
        double there = matrix[a * size + b];
        double back = matrix[b * size + a];
        if (Math.abs(there - back) > TOLERANCE * there) {
          return Optional.of(
              ("it is not symmetric, as the triangle inequality for a centre anywhere needs:"
                      + " counting from 1, point %d is %s from point %d, and the way back is %s")
                  .formatted(a + 1, Numbers.show(there), b + 1, Numbers.show(back)));
        }
      }
    }
    return Optional.empty();
  }
}

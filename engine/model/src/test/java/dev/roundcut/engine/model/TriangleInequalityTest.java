package dev.roundcut.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.model.budget.Budget;
import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The test for a metric, against a plain loop over all triples. */
class TriangleInequalityTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-6, 1, 1e100})
  void agreesWithAPlainLoopWhenOneDistanceIsNudged(double scale) {
    SplittableRandom random = new SplittableRandom(7);
    double[] nudges = {0, 4e-13, -4e-13, 1.5e-12, -1e-9, 1e-9, 0.5, -0.5};
    int broken = 0;
    int trials = 160;
    for (int trial = 0; trial < trials; trial++) {
      int size = 3 + random.nextInt(110);
      double[] matrix = onALine(size, scale, random);
      int a = random.nextInt(size);
      int b = random.nextInt(size);
      matrix[a * size + b] *= 1 + nudges[trial % nudges.length];
      matrix[b * size + a] = matrix[a * size + b];
      boolean expected = hasShortcut(matrix, size);
      assertThat(violation(matrix, size).isPresent()).as("trial %d", trial).isEqualTo(expected);
      broken += expected ? 1 : 0;
    }
    assertThat(broken).isBetween(trials / 4, 3 * trials / 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30, 31, 63, 97})
  void findsALoneTinyBreachAmongLongDistances(int first) {
    int size = 100;
    double[] matrix = new double[size * size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        boolean close = Math.min(a, b) >= first && Math.max(a, b) <= first + 2;
        matrix[a * size + b] = close || a == b ? 1e-20 * (a - b) * (a - b) : 1e9;
      }
    }
    assertThat(violation(matrix, size).orElseThrow())
        .contains("points %d, %d and %d".formatted(first + 1, first + 2, first + 3));
  }

  /** Sides of 2 to 3 hold any triangle, so a breach is the only one, and on any of its sides. */
  @Test
  void findsEachSingleBrokenTriangle() {
    SplittableRandom random = new SplittableRandom(8);
    int size = 7;
    for (int trial = 0; trial < 1000; trial++) {
      double[] matrix = new double[size * size];
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < a; b++) {
          matrix[a * size + b] = matrix[b * size + a] = random.nextDouble(2, 3);
        }
      }
      int[] corners = random.ints(0, size).distinct().limit(3).toArray();
      double[] sides = {1.2, 1.3, 2.6};
      for (int i = 0; i < 3; i++) {
        int a = corners[i];
        int b = corners[(i + 1) % 3];
        matrix[a * size + b] = matrix[b * size + a] = sides[i];
      }
      assertThat(violation(matrix, size).orElseThrow())
          .contains("2.6 apart", "by way of " + (corners[1] + 1));
    }
  }

  /** Every triangle is tight. Places repeat, and lie at many orders of magnitude. */
  private static double[] onALine(int size, double scale, SplittableRandom random) {
    double[] places =
        random
            .doubles(size)
            .map(u -> Math.scalb((double) random.nextInt(40), (int) (30 * u)))
            .toArray();
    double[] matrix = new double[size * size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        matrix[a * size + b] = scale * Math.abs(places[a] - places[b]);
      }
    }
    return matrix;
  }

  private static boolean hasShortcut(double[] matrix, int size) {
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        for (int via = 0; via < size; via++) {
          double detour = matrix[a * size + via] + matrix[via * size + b];
          if (matrix[a * size + b] > detour * (1 + TriangleInequality.TOLERANCE)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static Optional<String> violation(double[] matrix, int size) {
    Options options = Options.defaults().withTimeLimit(Duration.ofHours(1));
    try (Budget budget = new Budget(options, new Control(), Optional.empty())) {
      return TriangleInequality.violation(matrix, size, budget);
    }
  }
}

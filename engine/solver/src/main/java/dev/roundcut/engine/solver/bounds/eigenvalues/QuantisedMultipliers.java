package dev.roundcut.engine.solver.bounds.eigenvalues;

import java.util.Arrays;
import java.util.List;

/**
 * A block's multipliers, rounded as a certificate holds them: q stands for {@code scale * q * q}.
 *
 * @param numbers q for each pair j below i, row by row, and then i, j, l and q for each triangle
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier of a large array, never compared.
record QuantisedMultipliers(char[] numbers, double scale) {
  /** No useful multiplier exceeds so many caps, plus the next number of units for each client. */
  private static final double MOST_CAPS = 4;

  private static final double MOST_UNITS_A_CLIENT = 16;

  /** Rounds the state's negative part and the triangles' multipliers, both times the penalty. */
  static QuantisedMultipliers of(
      SdpBlock block, float[][] state, List<TriangleCut> triangles, double penalty) {
    int size = block.size();
    int pairs = size * (size - 1) / 2;
    float[] wanted = new float[pairs + triangles.size()];
    for (int i = 0, pair = 0; i < size; i++) {
      for (int j = 0; j < i; j++, pair++) {
        wanted[pair] =
            (float)
                (FloatMatrices.positive(-state[i][j]) / (block.direction[i] * block.direction[j]));
      }
    }
    for (int index = 0; index < triangles.size(); index++) {
      TriangleCut triangle = triangles.get(index);
      wanted[pairs + index] =
          (float) (2 * triangle.diagonal() / (block.share(triangle.j) + block.share(triangle.l)));
    }
    double largest = 1;
    for (float multiplier : wanted) {
      largest = multiplier > largest ? multiplier : largest;
    }
    // Noise on clients of almost no weight must not coarsen everyone else's multipliers.
    largest = Math.min(largest, MOST_CAPS * block.cap / block.unit + MOST_UNITS_A_CLIENT * size);
    char[] numbers = new char[pairs + 4 * triangles.size()];
    for (int pair = 0; pair < pairs; pair++) {
      numbers[pair] = code(wanted[pair] / largest);
    }
    int end = pairs;
    for (int index = 0; index < triangles.size(); index++) {
      TriangleCut triangle = triangles.get(index);
      char code = code(wanted[pairs + index] / largest);
      if (code > 0) {
        numbers[end++] = (char) triangle.i;
        numbers[end++] = (char) triangle.j;
        numbers[end++] = (char) triangle.l;
        numbers[end++] = code;
      }
    }
    double step = largest * penalty / Character.MAX_VALUE / Character.MAX_VALUE;
    return new QuantisedMultipliers(Arrays.copyOf(numbers, end), step * block.unit);
  }

  private static char code(double part) {
    return part >= 1 ? Character.MAX_VALUE : (char) (Math.sqrt(part) * Character.MAX_VALUE + 0.5);
  }

  /** Subtracts the multipliers from the block's scaled costs. */
  void reduce(SdpBlock block, double[][] costs) {
    double[] s = block.direction;
    double step = scale / block.unit;
    int next = 0;
    for (int i = 0; i < costs.length; i++) {
      for (int j = 0; j < i; j++, next++) {
        subtract(costs, i, j, step * s[i] * s[j] * numbers[next] * numbers[next]);
      }
    }
    for (; next < numbers.length; next += 4) {
      int i = numbers[next];
      int j = numbers[next + 1];
      int l = numbers[next + 2];
      double mean = (block.share(j) + block.share(l)) / 2;
      double diagonal = step * mean * numbers[next + 3] * numbers[next + 3];
      costs[i][i] -= diagonal;
      subtract(costs, i, j, -diagonal / 2 * (s[i] / s[j]));
      if (l != j) {
        subtract(costs, i, l, -diagonal / 2 * (s[i] / s[l]));
        subtract(costs, j, l, diagonal / 2 * (s[i] / s[j]) * (s[i] / s[l]));
      }
    }
  }

  private static void subtract(double[][] symmetric, int i, int j, double amount) {
    symmetric[i][j] -= amount;
    symmetric[j][i] = symmetric[i][j];
  }
}

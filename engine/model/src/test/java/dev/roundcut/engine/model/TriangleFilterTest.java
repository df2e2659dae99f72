package dev.roundcut.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In a metric with room to spare, one triangle is made nearly flat, or just broken. */
class TriangleFilterTest {
  private static final int SIZE = 8;
  private static final int FIRST = 2;
  private static final int END = 5;

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e-9, 1, 1e9, 1e99})
  void clearsAllButTheBrokenTriangleOfItsBand(double scale) {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 500; trial++) {
      double[] matrix = random.doubles(SIZE * SIZE, 2 * scale, 2.4 * scale).toArray();
      int[] corners = random.ints(0, SIZE).distinct().limit(3).sorted().toArray();
      int[] sides = {
        corners[0] * SIZE + corners[1],
        corners[1] * SIZE + corners[2],
        corners[0] * SIZE + corners[2]
      };
      boolean broken = random.nextBoolean();
      matrix[sides[trial % 3]] = 2.5 * scale * (broken ? 1 + 1.1e-12 : 1);
      matrix[sides[(trial + 1) % 3]] = 1.2 * scale;
      matrix[sides[(trial + 2) % 3]] = 1.3 * scale;

      TriangleFilter filter = new TriangleFilter(matrix, SIZE, Numbers.largest(matrix), FIRST, END);

      boolean inBand = corners[0] >= FIRST && corners[0] < END;
      for (int b = FIRST + 1; b < SIZE; b++) {
        assertThat(filter.clears(b))
            .as("trial %d, middle point %d", trial, b)
            .isEqualTo(!(broken && inBand && b == corners[1]));
      }
    }
  }
}

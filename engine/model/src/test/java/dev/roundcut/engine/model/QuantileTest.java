package dev.roundcut.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuantileTest {
  @Test
  void agreesWithTryingEveryRadius() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 500; trial++) {
      int size = random.nextInt(1, 12);
      double[] distances = random.ints(size, 0, 8).asDoubleStream().toArray();
      double[] weights = random.ints(size, 1, 5).asDoubleStream().toArray();
      int limit = random.nextInt(20);
      int least =
          IntStream.range(0, 8)
              .filter(
                  r ->
                      IntStream.range(0, size)
                              .mapToDouble(v -> distances[v] > r ? weights[v] : 0)
                              .sum()
                          <= limit)
              .min()
              .orElseThrow();
      assertThat(Quantile.beyond(distances, weights, limit)).isEqualTo(least);
    }
  }
}

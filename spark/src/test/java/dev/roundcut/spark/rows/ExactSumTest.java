package dev.roundcut.spark.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExactSumTest {
  @Test
  void floorAndCeilingAreTheNeighboursOfTheExactSum() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      ExactSum[] halves = {new ExactSum(), new ExactSum()};
      BigDecimal exact = BigDecimal.ZERO;
      for (int term = 0; term < trial % 20; term++) {
        double value = Math.scalb(random.nextGaussian(), random.nextInt(1 + trial % 150));
        halves[term % 2].add(value);
        exact = exact.add(new BigDecimal(value));
      }
      ExactSum sum = halves[0].add(halves[1]);
      assertThat(exact).isBetween(new BigDecimal(sum.floor()), new BigDecimal(sum.ceiling()));
      assertThat(sum.ceiling()).isLessThanOrEqualTo(Math.nextUp(sum.floor()));
    }
  }
}

package dev.roundcut.engine.solver.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutlierKnapsackTest {
  @Test
  void fewClientsAreChosenAsEnumerationWould() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      double[] weights = random.ints(10, 1, 9).asDoubleStream().toArray();
      double[] costs = random.ints(10, 0, 50).asDoubleStream().toArray();
      double allowance = random.nextInt(30) + 1e-6;
      double most =
          IntStream.range(0, 1 << weights.length)
              .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
              .filter(set -> sum(weights, set) <= allowance)
              .mapToDouble(set -> sum(costs, set))
              .max()
              .orElseThrow();
      BitSet chosen = OutlierKnapsack.choose(costs, weights, allowance, 10_000);
      assertThat(sum(weights, chosen)).isLessThanOrEqualTo(allowance);
      assertThat(sum(costs, chosen)).isEqualTo(most);
    }
  }

  @Test
  void ofManyAlikeTheDearestGoAndThoseOutOfReachFirst() {
    double[] weights = new double[1000];
    Arrays.fill(weights, 1);
    double[] costs = IntStream.range(0, 1000).asDoubleStream().toArray();
    costs[3] = Double.POSITIVE_INFINITY;
    assertThat(OutlierKnapsack.choose(costs, weights, 200.5, 0).stream().toArray())
        .isEqualTo(IntStream.concat(IntStream.of(3), IntStream.range(801, 1000)).toArray());
  }

  private static double sum(double[] values, BitSet set) {
    return set.stream().mapToDouble(v -> values[v]).sum();
  }
}

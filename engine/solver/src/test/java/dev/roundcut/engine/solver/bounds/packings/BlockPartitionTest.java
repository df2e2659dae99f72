package dev.roundcut.engine.solver.bounds.packings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.spi.Clients;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DealTest {
  private static Clients weighing(double[] weights) {
    return new Clients() {
      @Override
      public int size() {
        return weights.length;
      }

      @Override
      public double weight(int client) {
        return weights[client];
      }

      @Override
      public double distance(int from, int to) {
        return Math.abs(from - to);
      }
    };
  }

  @Test
  void blocksHoldEachClientsWeightOnceAndNoClientTwice() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int count = random.nextInt(1, 9);
      double[] weights = random.doubles(random.nextInt(9, 60), 0, 12).map(Math::exp).toArray();
      BlockPartition deal = new BlockPartition(weighing(weights), count);
      double[] dealt = new double[weights.length];
      for (BlockPartition.ClientBlock part :
          deal.into(count, IntStream.range(0, weights.length).toArray())) {
        assertThat(part.members())
            .doesNotHaveDuplicates()
            .hasSizeBetween(deal.size() / count, deal.size() / count + 1);
        for (int i = 0; i < part.members().length; i++) {
          dealt[part.members()[i]] += part.weights()[i];
        }
      }
      assertThat(dealt).containsExactly(weights, within(1e-9));
      assertThat(deal.size()).isLessThan(2 * weights.length);
    }
  }

  @Test
  void aHeavyClientIsInEveryBlock() {
    BlockPartition deal = new BlockPartition(weighing(new double[] {1, 1, 90, 1, 1, 1}), 3);
    assertThat(deal.into(3, new int[] {0, 1, 2, 3, 4, 5}))
        .allSatisfy(part -> assertThat(part.weights()).contains(30));
  }
}

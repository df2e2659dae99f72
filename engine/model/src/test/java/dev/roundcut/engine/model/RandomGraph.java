package dev.roundcut.engine.model;

import dev.roundcut.engine.Instance;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A seeded graph with loops, parallel edges, and edges of length 0 or infinity. Its lengths are
 * whole numbers of a unit, so Floyd and Warshall's algorithm finds its distances without rounding.
 */
final class RandomGraph {
  final SplittableRandom random;
  final int nodes;
  final boolean directed;

  /** 1, so that every sum is exact, or just over a tenth. */
  final double unit;

  private final int[] tails;
  private final int[] heads;
  private final double[] lengths;
  private final double[][] units;

  RandomGraph(int seed, int mostNodes) {
    this.random = new SplittableRandom(seed);
    this.nodes = random.nextInt(1, mostNodes + 1);
    this.directed = random.nextBoolean();
    this.unit = random.nextBoolean() ? 1 : 0.1;
    this.tails = random.ints(random.nextInt(4 * nodes), 0, nodes).toArray();
    this.heads = random.ints(tails.length, 0, nodes).toArray();
    this.lengths = new double[tails.length];
    this.units = new double[nodes][nodes];
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(units[node], Double.POSITIVE_INFINITY);
      units[node][node] = 0;
    }
    // A power of 2 times the unit is exactly a double.
    double[] multiples = {0, 1, 1, 2, 2, 4, 8, 16, Double.POSITIVE_INFINITY};
    for (int edge = 0; edge < tails.length; edge++) {
      double multiple = multiples[random.nextInt(multiples.length)];
      lengths[edge] = multiple * unit;
      shorten(tails[edge], heads[edge], multiple);
      if (!directed) {
        shorten(heads[edge], tails[edge], multiple);
      }
    }
    for (int via = 0; via < nodes; via++) {
      for (int from = 0; from < nodes; from++) {
        for (int to = 0; to < nodes; to++) {
          shorten(from, to, units[from][via] + units[via][to]);
        }
      }
    }
  }

  /** The true distance, rounded once. */
  double distance(int from, int to) {
    return units[from][to] * unit;
  }

  Instance instance() {
    return directed
        ? Instance.ofDirectedGraph(nodes, tails, heads, lengths)
        : Instance.ofGraph(nodes, tails, heads, lengths);
  }

  private void shorten(int from, int to, double length) {
    units[from][to] = Math.min(units[from][to], length);
  }
}

package dev.roundcut.spi.contract;

import dev.roundcut.spi.Clients;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Up to eight weighted clients on a small Manhattan grid, so that ties and duplicates abound. */
final class GridClients implements Clients {
  private final int[] xs;
  private final int[] ys;
  private final double[] weights;

  GridClients(Random random) {
    int size = 1 + random.nextInt(8);
    this.xs = random.ints(size, 0, 10).toArray();
    this.ys = random.ints(size, 0, 1 + random.nextInt(10)).toArray();
    this.weights = random.ints(size, 1, 2 + random.nextInt(8)).asDoubleStream().toArray();
  }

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
    return Math.abs(xs[from] - xs[to]) + Math.abs(ys[from] - ys[to]);
  }

  /** Each client's distance to the nearest of some clients. */
  double[] distancesTo(int[] centers) {
    return IntStream.range(0, size())
        .mapToDouble(
            v -> Arrays.stream(centers).mapToDouble(c -> distance(v, c)).min().orElseThrow())
        .toArray();
  }

  @Override
  public String toString() {
    return "x %s, y %s, weights %s"
        .formatted(Arrays.toString(xs), Arrays.toString(ys), Arrays.toString(weights));
  }
}

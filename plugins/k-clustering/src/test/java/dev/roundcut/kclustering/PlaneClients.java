package dev.roundcut.kclustering;

import dev.roundcut.spi.Clients;
import java.util.Arrays;
import java.util.Random;

/** Clients in the Euclidean plane, as rows of x, y and weight. */
final class PlaneClients implements Clients {
  private final double[][] rows;

  PlaneClients(double[][] rows) {
    this.rows = rows;
  }

  /** Distinct whole coordinates, so that distances tie, and weights from 1 to 9. */
  static PlaneClients random(Random random, int size) {
    int side = 5 + random.nextInt(30);
    return new PlaneClients(
        random
            .ints(0, side * side)
            .distinct()
            .limit(size)
            .mapToObj(i -> new double[] {Math.floorDiv(i, side), i % side, random.nextInt(1, 10)})
            .toArray(double[][]::new));
  }

  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public double weight(int client) {
    return rows[client][2];
  }

  @Override
  public double distance(int from, int to) {
    double dx = rows[from][0] - rows[to][0];
    double dy = rows[from][1] - rows[to][1];
    return Math.sqrt(dx * dx + dy * dy);
  }

  double distance(int from, int[] centers) {
    return Arrays.stream(centers).mapToDouble(c -> distance(from, c)).min().orElseThrow();
  }
}

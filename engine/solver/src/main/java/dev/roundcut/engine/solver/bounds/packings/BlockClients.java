package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.spi.Clients;
import java.util.Arrays;

/** The clients of one block. A small block remembers its distances. */
final class BlockClients implements Clients {
  /** The ellipsoid's blocks are this small, and ask for each distance thousands of times. */
  private static final int MOST_REMEMBERED = 160;

  private final Clients all;
  private final int[] members;
  private final double[] weights;
  private final double[] distances;

  BlockClients(Clients all, BlockPartition.ClientBlock part) {
    this.all = all;
    this.members = part.members();
    this.weights = part.weights();
    int n = members.length;
    this.distances = new double[n <= MOST_REMEMBERED ? n * n : 0];
    Arrays.setAll(distances, pair -> all.distance(members[pair / n], members[pair % n]));
  }

  @Override
  public int size() {
    return members.length;
  }

  @Override
  public double weight(int client) {
    return weights[client];
  }

  @Override
  public double distance(int from, int to) {
    return distances.length > 0
        ? distances[from * members.length + to]
        : all.distance(members[from], members[to]);
  }
}

package dev.roundcut.engine.solver.bounds.eigenvalues;

import java.util.Arrays;

/**
 * Some clients, in the terms of the Peng-Wei relaxation.
 *
 * <p>Matrices over a block are multiplied by {@code direction[i] * direction[j] / unit}, so that
 * the incumbent's clusters cost about 1 each, whatever the data's units are.
 */
final class SdpBlock {
  /** The cap is this multiple of a squared radius, which makes it the square of a diameter. */
  private static final double DIAMETER_SQUARED = 4;

  final WeightedPoints points;
  final int k;
  final int[] clients;
  final int[] parts;
  final double weight;

  /** The square roots of the weights, scaled to length 1. */
  final double[] direction;

  /** The incumbent's mean squared distance on this block, divided by k. */
  final double unit;

  /** The part of the block's weight that is in each of the incumbent's clusters. */
  final double[] clusterShare;

  /**
   * The most that a squared distance counts for. Clients any further apart would not share a
   * cluster anyway, and short multipliers could not cancel their distance precisely enough.
   */
  final double cap;

  /** Takes points whose weights are already divided by the numbers of parts. */
  SdpBlock(WeightedPoints points, int[] parts, int k, int[] clients, ReferenceClusters reference) {
    this.points = points;
    this.k = k;
    this.clients = clients;
    this.parts = Arrays.stream(clients).map(client -> parts[client]).toArray();
    this.weight = points.weight(clients);
    this.direction =
        Arrays.stream(clients).mapToDouble(c -> Math.sqrt(points.weights()[c] / weight)).toArray();
    this.clusterShare = new double[k];
    double served = 0;
    for (int client : clients) {
      double share = points.weights()[client] / weight;
      clusterShare[reference.cluster()[client]] += share;
      served += share * reference.squaredDistance()[client];
    }
    this.unit = served / k;
    double costliest = 0;
    for (int client : clients) {
      double opening = served / clusterShare[reference.cluster()[client]];
      costliest = Math.max(costliest, reference.squaredDistance()[client] + opening);
    }
    this.cap = DIAMETER_SQUARED * Math.min(costliest, points.squaredRadius(clients));
  }

  int size() {
    return clients.length;
  }

  /** The cost that 1 stands for in the block's matrices. */
  double costUnit() {
    return unit * weight;
  }

  /** Client i's part of the block's weight. */
  double share(int i) {
    return direction[i] * direction[i];
  }

  /** The work of forming a matrix over the block, and passing over it a few times. */
  long matrixWork() {
    return (long) size() * size() * (points.dimension() + 64) / 8;
  }

  /** The scaled matrix of half the capped squared distances. */
  double[][] costs() {
    double[][] costs = points.halfSquaredDistances(clients);
    for (int i = 0; i < costs.length; i++) {
      double[] row = costs[i];
      double own = direction[i];
      for (int j = 0; j < row.length; j++) {
        row[j] = Math.min(row[j], cap / 2) / unit * (own * direction[j]);
      }
    }
    return costs;
  }

  /** The product of a vector with the direction. */
  double along(double[] vector) {
    double sum = 0;
    for (int j = 0; j < vector.length; j++) {
      sum += vector[j] * direction[j];
    }
    return sum;
  }
}

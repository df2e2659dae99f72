package dev.roundcut.engine.spectral;

import java.util.Arrays;

/**
 * Some clients, in the terms of the Peng-Wei relaxation.
 *
 * <p>Matrices over a block are multiplied by {@code direction[i] * direction[j] / unit}, so that
 * the incumbent's clusters cost about 1 each, whatever the data's units are.
 */
final class Block {
  final Cloud cloud;
  final int k;
  final int[] clients;
  final double weight;

  /** The square roots of the weights, scaled to length 1. */
  final double[] direction;

  /** The incumbent's mean squared distance on this block, divided by k. */
  final double unit;

  /** No two clients' squared distance is more than four times this many units. */
  final double reach;

  Block(Cloud cloud, int k, int[] clients, double[] squaredDistance) {
    this.cloud = cloud;
    this.k = k;
    this.clients = clients;
    this.weight = cloud.weight(clients);
    this.direction =
        Arrays.stream(clients).mapToDouble(c -> Math.sqrt(cloud.weights()[c] / weight)).toArray();
    double[] mean = cloud.mean(clients);
    double served = 0;
    double farthest = 0;
    for (int client : clients) {
      served += cloud.weights()[client] / weight * squaredDistance[client];
      double squares = 0;
      for (int axis = 0; axis < mean.length; axis++) {
        squares += Math.pow(cloud.at(client, axis) - mean[axis], 2);
      }
      farthest = Math.max(farthest, squares);
    }
    this.unit = served / k;
    this.reach = farthest / unit;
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
    return (long) size() * size() * (cloud.dimension() + 64) / 8;
  }

  /** The scaled matrix of half the squared distances. */
  double[][] costs() {
    double[][] costs = cloud.halfSquaredDistances(clients);
    for (int i = 0; i < costs.length; i++) {
      double[] row = costs[i];
      double own = direction[i];
      for (int j = 0; j < row.length; j++) {
        row[j] = row[j] / unit * (own * direction[j]);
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

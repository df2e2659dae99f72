package dev.roundcut.engine.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Some clients, in the terms of the Peng-Wei relaxation.
 *
 * <p>Matrices over a block are scaled by {@code direction[i] * direction[j]} and divided by {@link
 * #unit}, so that the incumbent's clusters cost about 1 each, whatever the data's units are.
 */
final class Block {
  final Cloud cloud;
  final int k;
  final int[] clients;
  final double weight;

  /** The square roots of the weights, scaled to length 1. */
  final double[] direction;

  /** The incumbent's cost on this block, divided by k and by the block's weight. */
  final double unit;

  Block(Cloud cloud, int k, int[] clients, double[] squaredDistance) {
    this.cloud = cloud;
    this.k = k;
    this.clients = clients;
    this.weight = cloud.weight(clients);
    this.direction =
        Arrays.stream(clients).mapToDouble(c -> Math.sqrt(cloud.weights()[c] / weight)).toArray();
    this.unit =
        IntStream.range(0, clients.length)
                .mapToDouble(i -> direction[i] * direction[i] * squaredDistance[clients[i]])
                .sum()
            / k;
  }

  int size() {
    return clients.length;
  }

  /** The cost that 1 stands for in the block's matrices. */
  double costUnit() {
    return unit * weight;
  }

  /** The scaled matrix of half the squared distances. */
  double[][] costs() {
    double[][] costs = cloud.halfSquaredDistances(clients);
    for (int i = 0; i < costs.length; i++) {
      double[] row = costs[i];
      double own = direction[i] / unit;
      for (int j = 0; j < row.length; j++) {
        row[j] *= own * direction[j];
      }
    }
    return costs;
  }

  /** A copy in single precision, times a factor. */
  static float[] single(double[] vector, double factor) {
    float[] copy = new float[vector.length];
    for (int j = 0; j < copy.length; j++) {
      copy[j] = (float) (factor * vector[j]);
    }
    return copy;
  }

  static float[][] single(double[][] matrix, double factor) {
    return Arrays.stream(matrix).map(row -> single(row, factor)).toArray(float[][]::new);
  }
}

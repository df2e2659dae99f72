package dev.roundcut.engine.solver.bounds.eigenvalues;

import java.util.Arrays;

/**
 * Into how many equal parts each client's weight is cut, to go into as many blocks.
 *
 * <p>A block resembles the whole only if no one client decides much. So a client has parts in
 * proportion to its share of the incumbent's cost plus its share of its cluster's weight. That cuts
 * heavy clients, outliers and the members of small clusters, and at most doubles the total.
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier of a large array, never compared.
record WeightParts(int[] wanted) {
  static WeightParts of(WeightedPoints points, int k, ReferenceClusters reference) {
    double[] weights = points.weights();
    double[] clusterWeights = new double[k];
    for (int client = 0; client < points.size(); client++) {
      clusterWeights[reference.cluster()[client]] += weights[client];
    }
    double cost = reference.cost(points);
    int[] wanted = new int[points.size()];
    for (int client = 0; client < wanted.length; client++) {
      double ofCost = weights[client] * reference.squaredDistance()[client] / cost;
      double ofWeight = weights[client] / clusterWeights[reference.cluster()[client]] / k;
      wanted[client] = Math.max(1, (int) ((ofCost + ofWeight) / 2 * wanted.length));
    }
    return new WeightParts(wanted);
  }

  /** Each client's number of parts, given the number of blocks. */
  int[] among(int blocks) {
    return Arrays.stream(wanted).map(parts -> Math.min(parts, blocks)).toArray();
  }

  long total(int blocks) {
    return Arrays.stream(wanted).mapToLong(parts -> Math.min(parts, blocks)).sum();
  }
}

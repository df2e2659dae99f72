package dev.roundcut.engine.solver.bounds.eigenvalues;

/** The best solution known: each client's centre, from 0 to k - 1, and squared distance to it. */
@SuppressWarnings("ArrayRecordComponent") // A carrier of large arrays, never compared.
record ReferenceClusters(int[] cluster, double[] squaredDistance) {
  double cost(WeightedPoints cloud) {
    double total = 0;
    for (int client = 0; client < cloud.size(); client++) {
      total += cloud.weights()[client] * squaredDistance[client];
    }
    return total;
  }
}

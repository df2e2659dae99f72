package dev.roundcut.engine.spectral;

/** The best solution known: each client's centre, from 0 to k - 1, and squared distance to it. */
@SuppressWarnings("ArrayRecordComponent") // A carrier of large arrays, never compared.
record Incumbent(int[] cluster, double[] squaredDistance) {
  double cost(Cloud cloud) {
    double total = 0;
    for (int client = 0; client < cloud.size(); client++) {
      total += cloud.weights()[client] * squaredDistance[client];
    }
    return total;
  }
}

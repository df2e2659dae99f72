package dev.roundcut.engine.solver.bounds.eigenvalues;

import dev.roundcut.engine.checker.Solution;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The best solution known: each client's centre, from 0 to k - 1, and squared distance to it. */
@SuppressWarnings("ArrayRecordComponent") // A carrier of large arrays, never compared.
record ReferenceClusters(int[] cluster, double[] squaredDistance) {
  static ReferenceClusters of(Solution solution) {
    double[] distances = solution.distances();
    return new ReferenceClusters(
        IntStream.range(0, distances.length).map(solution::centerOf).toArray(),
        Arrays.stream(distances).map(distance -> distance * distance).toArray());
  }

  double cost(WeightedPoints points) {
    double total = 0;
    for (int client = 0; client < points.size(); client++) {
      total += points.weights()[client] * squaredDistance[client];
    }
    return total;
  }
}

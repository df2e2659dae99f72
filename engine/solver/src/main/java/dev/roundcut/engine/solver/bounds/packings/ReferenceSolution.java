package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.spi.Clients;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A known solution: each client's distance to its nearest centre, and the number of centres. */
@SuppressWarnings("ArrayRecordComponent") // Never written or compared.
record ReferenceSolution(double[] distances, int centers) {
  static ReferenceSolution of(RoundOrCutState ledger) {
    return new ReferenceSolution(ledger.distances(), ledger.centerCount());
  }

  ReferenceSolution restrictedTo(int[] members) {
    return new ReferenceSolution(
        Arrays.stream(members).mapToDouble(v -> distances[v]).toArray(), centers);
  }

  /** The same centres, with every distance multiplied. */
  ReferenceSolution scaled(double factor) {
    return new ReferenceSolution(Arrays.stream(distances).map(d -> d * factor).toArray(), centers);
  }

  /**
   * Its point in a program; or that of a centre at every client, if that is allowed and cheaper.
   */
  double[] pointIn(Oracle oracle) {
    CoveringProgram program = oracle.program();
    double[] own = program.pointOf(distances, centers);
    if (oracle.task().k() < distances.length) {
      return own;
    }
    double[] everywhere = program.pointOf(new double[distances.length], distances.length);
    return CoveringProgram.value(everywhere) < CoveringProgram.value(own) ? everywhere : own;
  }

  /** The clients, sorted by their nearest of the given centres, and then by distance. */
  int[] byCluster(Clients clients, int[] around) {
    int[] clusters = new int[distances.length];
    double[] nearest = new double[distances.length];
    double[] row = new double[distances.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int center : around) {
      clients.distancesFrom(center, row);
      for (int v = 0; v < row.length; v++) {
        if (row[v] < nearest[v]) {
          nearest[v] = row[v];
          clusters[v] = center;
        }
      }
    }
    return IntStream.range(0, distances.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(v -> clusters[v])
                .thenComparingDouble(v -> distances[v]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}

package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.checker.Solution;
import java.util.Arrays;

/** A known solution: each client's distance to its nearest centre, and the number of centres. */
@SuppressWarnings("ArrayRecordComponent") // Never written or compared.
record ReferenceSolution(double[] distances, int centers) {
  static ReferenceSolution of(Solution solution) {
    return new ReferenceSolution(solution.distances(), solution.sites().size());
  }

  /** A radius just beyond that of every client. */
  double beyondAll() {
    return Math.nextUp(Arrays.stream(distances).max().orElseThrow());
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
}

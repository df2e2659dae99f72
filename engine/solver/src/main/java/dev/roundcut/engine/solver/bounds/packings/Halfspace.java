package dev.roundcut.engine.solver.bounds.packings;

/** The points x with {@code Σ coefficients[i] x[variables[i]] >= least}. */
@SuppressWarnings("ArrayRecordComponent") // Never written or compared.
record Halfspace(int[] variables, double[] coefficients, double least) {
  /** The left side at a point. */
  double at(double[] point) {
    double sum = 0;
    for (int i = 0; i < variables.length; i++) {
      sum += coefficients[i] * point[variables[i]];
    }
    return sum;
  }

  /** The share of a positive right side that a point falls short by. */
  double depth(double[] point) {
    return 1 - at(point) / least;
  }
}

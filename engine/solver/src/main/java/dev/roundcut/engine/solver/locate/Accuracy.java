package dev.roundcut.engine.solver.locate;

/**
 * How far Shor's algorithm goes for one centre.
 *
 * @param firstStep as a share of the cluster's size
 * @param tolerance the move, as such a share, below which it stops
 * @param baseIterations the most iterations, before those for the axes
 * @param iterationsPerAxis further iterations, since it converges more slowly in more axes
 * @param maxAxes the most axes that add iterations, which keeps wide data affordable
 */
record Accuracy(
    double firstStep, double tolerance, int baseIterations, int iterationsPerAxis, int maxAxes) {
  int maxIterations(int width) {
    return baseIterations + iterationsPerAxis * Math.min(width, maxAxes);
  }
}

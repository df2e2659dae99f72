package dev.roundcut.engine.solver.bounds.packings;

/**
 * The deep-cut ellipsoid method. The set is {@code center + Σ u[j] axes[j]} for |u| &lt;= 1.
 * Keeping these factors, and not their product, keeps the shape positive definite under round-off.
 * A cut takes O(n²) steps, and shrinks the volume by at least e^(-1/(2n+2)).
 */
final class Ellipsoid {
  private final int n;
  private final double[] center;
  private final double[][] axes;
  private double logMeanRadius;

  /** A ball. */
  Ellipsoid(double[] center, double radius) {
    this.n = center.length;
    this.center = center.clone();
    this.axes = new double[n][n];
    for (int j = 0; j < n; j++) {
      axes[j][j] = radius;
    }
    this.logMeanRadius = StrictMath.log(radius);
  }

  double[] center() {
    return center.clone();
  }

  /** The radius of a ball of the same volume. */
  double meanRadius() {
    return StrictMath.exp(logMeanRadius);
  }

  /**
   * Becomes the least ellipsoid around its part within a half-space whose interior misses the
   * centre.
   *
   * @return false, leaving all as it was, if that part has no volume
   */
  boolean cut(Halfspace kept) {
    double[] normal = new double[n];
    double squares = 0;
    for (int j = 0; j < n; j++) {
      normal[j] = kept.at(axes[j]);
      squares += normal[j] * normal[j];
    }
    double width = Math.sqrt(squares);
    double depth = Math.max(0, kept.least() - kept.at(center)) / width;
    if (!(depth < 1 && Double.isFinite(width))) {
      return false;
    }
    double[] towards = new double[n];
    for (int j = 0; j < n; j++) {
      normal[j] /= width;
      mix(towards, 1, axes[j], normal[j]);
    }
    double along = n * (1 - depth) / (n + 1);
    double across = n == 1 ? 1 : n * Math.sqrt((1 - depth * depth) / ((double) n * n - 1));
    mix(center, 1, towards, 1 - along);
    for (int j = 0; j < n; j++) {
      mix(axes[j], across, towards, (along - across) * normal[j]);
    }
    logMeanRadius += (StrictMath.log(along) + (n - 1) * StrictMath.log(across)) / n;
    return true;
  }

  /** A loop that the compiler turns into vector instructions. */
  private static void mix(double[] target, double keep, double[] source, double add) {
    for (int i = 0; i < target.length; i++) {
      target[i] = keep * target[i] + add * source[i];
    }
  }
}

package dev.roundcut.engine.solver.bounds.eigenvalues;

/**
 * An inequality that every partition meets, with its multiplier.
 *
 * <p>Let {@code X[i][j] = Z[i][j] / (s[i] s[j])}, which is 1 over the weight of the cluster that
 * holds both clients, or else 0. Then {@code X[i][j] + X[i][l] <= X[i][i] + X[j][l]}. The case
 * {@code l = j} stands for {@code X[i][j] <= X[i][i]}. The inequality is held as a symmetric matrix
 * of length 1 whose product with Z is at least 0.
 */
final class TriangleCut {
  final int i;
  final int j;
  final int l;
  private final float ii;
  private final float ij;
  private final float il;
  private final float jl;
  private float multiplier;

  TriangleCut(int i, int j, int l, double[] s) {
    this.i = i;
    this.j = j;
    this.l = l;
    double toJ = s[i] / s[j] / 2;
    double toL = j == l ? 0 : s[i] / s[l] / 2;
    double across = 2 * toJ * toL;
    double length = Math.sqrt(1 + 2 * (toJ * toJ + toL * toL + across * across));
    this.ii = (float) (1 / length);
    this.ij = (float) (-toJ / length);
    this.il = (float) (-toL / length);
    this.jl = (float) (across / length);
  }

  boolean isIdle() {
    return multiplier == 0;
  }

  /** What {@link #addTo(float[][])} adds at (i, i). */
  double diagonal() {
    return (double) multiplier * ii;
  }

  /** Adds the inequality's matrix times its multiplier. */
  void addTo(float[][] matrix) {
    add(matrix, multiplier);
  }

  /** Moves the multiplier, and the state with it, towards meeting the inequality (Hildreth). */
  void enforce(float[][] state) {
    float[] row = state[i];
    float slack =
        ii * FloatMatrices.positive(row[i])
            + 2 * ij * FloatMatrices.positive(row[j])
            + 2 * il * FloatMatrices.positive(row[l])
            + 2 * jl * FloatMatrices.positive(state[j][l]);
    float change = -Math.min(multiplier, slack);
    if (change != 0) {
      multiplier += change;
      add(state, change);
    }
  }

  private void add(float[][] matrix, float times) {
    float[] row = matrix[i];
    row[i] += times * ii;
    row[j] += times * ij;
    row[l] += times * il;
    matrix[j][l] += times * jl;
    matrix[j][i] = row[j];
    matrix[l][i] = row[l];
    matrix[l][j] = matrix[j][l];
  }
}

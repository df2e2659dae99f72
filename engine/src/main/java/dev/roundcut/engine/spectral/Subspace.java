package dev.roundcut.engine.spectral;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;

/**
 * Follows the largest eigenpairs of a changing symmetric matrix, on the complement of one vector.
 *
 * <p>A step is the Rayleigh-Ritz method on the present vectors and their images. For r vectors of
 * length b it takes O(b^2 r) time, against O(b^3) for a full decomposition.
 */
final class Subspace {
  private final float[] excluded;
  private final Random random = new Random(1);
  private float[][] vectors;
  private double[] values = {};
  private long work;

  /** Starts from guesses, which need not be independent. The excluded vector has length 1. */
  Subspace(float[] excluded, float[][] guesses) {
    this.excluded = excluded;
    this.vectors = Arrays.copyOf(guesses, Math.min(guesses.length, excluded.length - 1));
  }

  /** The unit vectors, in the order of their values. They are never written. */
  float[][] vectors() {
    return vectors;
  }

  /** Lower estimates of the largest eigenvalues at the last step, largest first. */
  double[] values() {
    return values;
  }

  /** The work of the last step. */
  long work() {
    return work;
  }

  /** Improves the vectors, and keeps as many as are wanted, or as the step has found. */
  void step(float[][] matrix, int wanted) {
    int size = excluded.length;
    int old = vectors.length;
    int order = Math.min(2 * old, size - 1);
    float[][] basis = new float[1 + order][];
    basis[0] = excluded;
    float[][] images = extend(basis, 1, vectors, old, matrix);
    float[][] further = extend(basis, 1 + old, images, order - old, matrix);
    float[][] span = Arrays.copyOfRange(basis, 1, 1 + order);
    DMatrixRMaj projected = new DMatrixRMaj(order, order);
    for (int i = 0; i < order; i++) {
      float[] dots = Kernels.dots(i < old ? images[i] : further[i - old], span, i + 1);
      for (int j = 0; j <= i; j++) {
        projected.set(i, j, dots[j]);
        projected.set(j, i, dots[j]);
      }
    }
    Eigenpairs pairs = Eigenpairs.of(projected);
    float[][] mixtures = new float[Math.min(wanted, order)][order];
    for (int i = 0; i < mixtures.length; i++) {
      for (int j = 0; j < order; j++) {
        mixtures[i][j] = (float) pairs.vectors()[i][j];
      }
    }
    vectors = Kernels.product(mixtures, span);
    values = Arrays.copyOf(pairs.values(), mixtures.length);
    work = order * ((long) size * size / 16 + (long) size * order / 2 + 2L * order * order);
  }

  /** Appends directions to an orthonormal basis, and returns the images of the new vectors. */
  private float[][] extend(
      float[][] basis, int filled, float[][] directions, int count, float[][] matrix) {
    for (int i = 0; i < count; i++) {
      float[] direction = directions[i].clone();
      while (!orthonormalise(direction, Arrays.copyOf(basis, filled + i))) {
        for (int j = 0; j < direction.length; j++) {
          direction[j] = random.nextFloat() - 0.5f;
        }
      }
      basis[filled + i] = direction;
    }
    return Kernels.product(Arrays.copyOfRange(basis, filled, filled + count), matrix);
  }

  /** Gram-Schmidt, repeated while it cancels much. False if nothing is left of the vector. */
  private static boolean orthonormalise(float[] vector, float[][] basis) {
    Kernels.normalise(vector);
    for (int pass = 0; pass < 3; pass++) {
      float[] dots = Kernels.dots(vector, basis, basis.length);
      for (int i = 0; i < dots.length; i++) {
        dots[i] = -dots[i];
      }
      Kernels.addProduct(new float[][] {vector}, new float[][] {dots}, basis);
      if (Kernels.normalise(vector) > 0.5) {
        return true;
      }
    }
    return false;
  }
}

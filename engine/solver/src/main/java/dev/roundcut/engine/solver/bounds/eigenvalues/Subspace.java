package dev.roundcut.engine.solver.bounds.eigenvalues;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;

/**
 * Follows the largest eigenpairs of a changing symmetric matrix, on the complement of one vector.
 *
 * <p>A step multiplies the vectors by the matrix, shifted so that the unwanted eigenvalues lie
 * around 0. It adds the images of the last few, by which the subspace can grow, and takes the best
 * vectors of that span (Rayleigh-Ritz). For r vectors of length b that takes O(b^2 r) time, against
 * O(b^3) for a full decomposition.
 */
final class Subspace {
  /** The directions that a step adds. More converge in fewer steps, and longer ones. */
  private static final int GROWTH = 8;

  /**
   * Gram-Schmidt is repeated, up to so often, while less than the next share of a vector is left.
   */
  private static final int MOST_PASSES = 3;

  private static final double LEAST_LEFT = 0.5;

  private final float[] excluded;
  private final Random random = new Random(1);
  private float[][] vectors;
  private float[] smallest;
  private double[] values = {};

  /** Starts from guesses, which need not be independent. The excluded vector has length 1. */
  Subspace(float[] excluded, float[][] guesses) {
    this.excluded = excluded;
    this.vectors = extension(new float[0][], guesses);
    this.smallest = extension(new float[0][], new float[1][excluded.length])[0];
  }

  /** Starts where another is. They share arrays that neither writes. */
  Subspace(Subspace other) {
    this.excluded = other.excluded;
    this.vectors = other.vectors;
    this.smallest = other.smallest;
  }

  /** The unit vectors, in the order of their values. */
  float[][] vectors() {
    return vectors;
  }

  /** Lower estimates of the largest eigenvalues at the last step, largest first. */
  double[] values() {
    return values;
  }

  /** The work of a step. */
  long work() {
    long size = excluded.length;
    long order = (long) vectors.length + GROWTH;
    return order * (size * size / 8 + size * order / 2 + 3 * order * order);
  }

  /** Improves the vectors, and keeps as many as are wanted, or as the step has found. */
  void step(float[][] matrix, int wanted) {
    float[][] filtered = extension(new float[0][], filter(matrix));
    float[][] images = FloatMatrices.product(filtered, matrix);
    int first = Math.max(0, images.length - GROWTH);
    float[][] added = extension(filtered, Arrays.copyOfRange(images, first, images.length));
    float[][] span = join(filtered, added);
    Eigenpairs pairs =
        Eigenpairs.of(dots(join(images, FloatMatrices.product(added, matrix)), span));
    int kept = Math.min(wanted, span.length);
    vectors =
        FloatMatrices.product(FloatMatrices.single(Arrays.copyOf(pairs.vectors(), kept), 1), span);
    values = Arrays.copyOf(pairs.values(), kept);
  }

  private float[][] filter(float[][] matrix) {
    float[][] images = FloatMatrices.product(vectors, matrix);
    int last = vectors.length - 1;
    float largest = FloatMatrices.dot(images[0], vectors[0]);
    float least = 0;
    for (int pass = 0; pass < 2; pass++) {
      float[][] image = FloatMatrices.product(new float[][] {smallest}, matrix);
      least = FloatMatrices.dot(image[0], smallest);
      FloatMatrices.addMultiple(image[0], -largest, smallest);
      smallest = extension(new float[0][], image)[0];
    }
    float middle = (least + FloatMatrices.dot(images[last], vectors[last])) / 2;
    for (int i = 0; i <= last; i++) {
      FloatMatrices.addMultiple(images[i], -middle, vectors[i]);
    }
    return images;
  }

  private static DMatrixRMaj dots(float[][] images, float[][] span) {
    DMatrixRMaj symmetric = new DMatrixRMaj(span.length, span.length);
    for (int i = 0; i < span.length; i++) {
      float[] dots = FloatMatrices.dots(images[i], Arrays.copyOf(span, i + 1));
      for (int j = 0; j <= i; j++) {
        symmetric.set(i, j, dots[j]);
        symmetric.set(j, i, dots[j]);
      }
    }
    return symmetric;
  }

  /** The unit vectors that directions add to an orthonormal basis, as far as there is room. */
  private float[][] extension(float[][] known, float[][] directions) {
    int filled = 1 + known.length;
    int end = Math.min(excluded.length, filled + directions.length);
    float[][] basis = Arrays.copyOf(join(new float[][] {excluded}, known), end);
    for (int i = filled; i < end; i++) {
      basis[i] = directions[i - filled].clone();
      while (!orthonormalise(basis[i], Arrays.copyOf(basis, i))) {
        for (int j = 0; j < excluded.length; j++) {
          basis[i][j] = random.nextFloat() - 0.5f;
        }
      }
    }
    return Arrays.copyOfRange(basis, filled, end);
  }

  /** Gram-Schmidt, repeated while it cancels much. False if nothing is left of the vector. */
  private static boolean orthonormalise(float[] vector, float[][] basis) {
    FloatMatrices.normalise(vector);
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      float[] dots = FloatMatrices.dots(vector, basis);
      for (int i = 0; i < dots.length; i++) {
        dots[i] = -dots[i];
      }
      FloatMatrices.addProduct(new float[][] {vector}, new float[][] {dots}, basis);
      if (FloatMatrices.normalise(vector) > LEAST_LEFT) {
        return true;
      }
    }
    return false;
  }

  private static float[][] join(float[][] first, float[][] second) {
    float[][] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}

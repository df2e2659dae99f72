package dev.roundcut.engine.model;

import java.util.Arrays;

/**
 * Clears triangles of a square matrix in bulk, for a band of its rows. It compares distances in
 * fixed point, in loops without branches that the compiler turns into vector instructions.
 */
final class TriangleFilter {
  /**
   * A side may be off by 2 to the minus this, which is under half of {@link
   * TriangleInequality#TOLERANCE}.
   */
  private static final int TOLERANCE_BITS = 41;

  /** The largest entry is scaled to this power of 2, so that sums of two still fit a long. */
  private static final int FIXED_POINT_BITS = 60;

  private final double[] matrix;
  private final int size;
  private final int first;
  private final double scale;
  private final long[][] band;
  private final long[] outer;

  /** Negative at each third point of a triangle that was not cleared. */
  private final long[] margins;

  /** Takes the rows from {@code first} to before {@code end}, of entries up to the largest. */
  TriangleFilter(double[] matrix, int size, double largest, int first, int end) {
    this.matrix = matrix;
    this.size = size;
    this.first = first;
    this.scale =
        Math.scalb(
            1.0, Math.min(Double.MAX_EXPONENT, FIXED_POINT_BITS - Math.getExponent(largest)));
    this.band = new long[end - first][size];
    this.outer = new long[size];
    this.margins = new long[size];
    for (int a = first; a < end; a++) {
      roundDown(a, band[a - first]);
    }
  }

  /** Whether all triangles a &lt; b &lt; c with a in the band surely hold. */
  boolean clears(int b) {
    roundDown(b, outer);
    Arrays.fill(margins, b + 1, size, 0);
    for (int a = 0; a < Math.min(band.length, b - first); a++) {
      long ab = band[a][b];
      // Rounding down may have taken almost 1 from the longest side.
      long slack = (ab >> TOLERANCE_BITS) - 1;
      mark(band[a], outer, ab + slack, ab - slack, margins, b + 1);
    }
    long all = 0;
    for (int c = b + 1; c < size; c++) {
      all |= margins[c];
    }
    return all >= 0;
  }

  private static void mark(long[] ac, long[] bc, long more, long less, long[] margins, int from) {
    for (int c = from; c < margins.length; c++) {
      long apart = ac[c] - bc[c];
      margins[c] |= (more - apart) | (more + apart) | (ac[c] + bc[c] - less);
    }
  }

  private void roundDown(int row, long[] into) {
    for (int c = row + 1; c < size; c++) {
      into[c] = (long) (matrix[row * size + c] * scale);
    }
  }
}

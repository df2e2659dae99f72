package dev.roundcut.engine.model;

/**
 * A place for a centre.
 *
 * @param point its embedded coordinates, never written; empty for a matrix
 * @param index its row among the listed sites, or -1 if it is none of them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Site(double[] point, int index) {
  /** A place that is not listed. */
  public static Site at(double[] point) {
    return new Site(point, -1);
  }
}

package dev.roundcut.engine.model;

/**
 * Bounds on the error of arithmetic in doubles. One operation with the exact result x is off by at
 * most {@code u (|x| + UNDERFLOW)}, where u is 2^-53, and every margin in the checker follows from
 * that. "Rounding error" in {@code docs/certificates.md} has the argument.
 */
public final class RoundingError {
  /** Twice u. The spare half pays for all terms of second order. */
  public static final double EPSILON = 0x1p-52;

  /** The least normal double, 2^-1022: more than the underflows of 2^52 operations add up to. */
  public static final double UNDERFLOW = Double.MIN_NORMAL;

  /**
   * The length that a bound cannot tell from 0. Its square exceeds {@link #UNDERFLOW}, so it covers
   * the underflow in any sum of squares, and a longer length has a small relative error.
   */
  public static final double RESOLUTION = 0x1p-500;

  /** The relative error of up to eight operations. */
  private static final double FEW_OPERATIONS = 4 * EPSILON;

  /** The operations of a length besides one for each axis: its root, and on the sphere its arc. */
  private static final int LENGTH_OPERATIONS = 64;

  /** The operations of one term of a sum, for each axis and each unit of the power. */
  private static final int TERM_OPERATIONS = 256;

  /** What a term needs in any dimension, such as for 400 levels of boxes, counted in axes. */
  private static final int FIXED_AXES = 16;

  private RoundingError() {}

  /** At most the exact value, for a result of a few operations that is positive and normal. */
  public static double down(double value) {
    return value * (1 - FEW_OPERATIONS);
  }

  /** At least the exact value, for a result of a few operations that is positive and normal. */
  public static double up(double value) {
    return value * (1 + FEW_OPERATIONS);
  }

  /** More than the relative error of a length in so many coordinates. */
  public static double ofLength(int width) {
    return (width + LENGTH_OPERATIONS) * EPSILON;
  }

  /** More than the relative error of a sum of costs, each a power of a length. */
  public static double ofSum(long terms, int width, double power) {
    return (terms + TERM_OPERATIONS * Math.max(1, power) * (width + FIXED_AXES)) * FEW_OPERATIONS;
  }

  /**
   * More than the absolute error that underflow puts into one sum over the clients. What has
   * underflowed is later multiplied by no more than the power, a weight and two lengths.
   *
   * @param weight the clients' total weight
   * @param span no length is greater
   */
  public static double ofUnderflow(int clients, double weight, double span, double power) {
    return UNDERFLOW * Math.max(1, power) * (clients + weight) * (1 + span) * (1 + span);
  }
}

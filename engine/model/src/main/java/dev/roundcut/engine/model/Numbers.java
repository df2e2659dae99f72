package dev.roundcut.engine.model;

/** Small routines on numbers, with the one definition of the gap. */
public final class Numbers {
  /** Every whole number below this is exactly a double, and short enough to read in full. */
  private static final double LARGEST_WHOLE = 1e15;

  private Numbers() {}

  /** The number as text that reads back exactly, a whole one without its fraction. */
  public static String show(double value) {
    return value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** The share of the cost that the bound leaves open. */
  public static double gap(double cost, double lowerBound) {
    return cost > 0 ? Math.max(0, cost - lowerBound) / cost : 0;
  }

  /** The largest of numbers that are not negative. Several times as quick as a stream. */
  public static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      if (value > largest) {
        largest = value;
      }
    }
    return largest;
  }
}

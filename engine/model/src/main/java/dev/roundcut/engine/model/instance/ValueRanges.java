package dev.roundcut.engine.model.instance;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.model.Numbers;
import dev.roundcut.spi.InvalidInputException;

/** Refuses values that an instance may not hold. */
public final class ValueRanges {
  /** The largest size of any value. Squares, weighted and summed, then still fit a double. */
  static final double LARGEST = 1e100;

  private ValueRanges() {}

  /** Refuses packed coordinates that are no place in the space. */
  public static void coordinates(double[] values, int width, Metric metric, String field) {
    for (int i = 0; i < values.length; i++) {
      double value = values[i];
      if (!(Math.abs(value) <= LARGEST)) {
        throw outOfRange(field, i / width, "coordinate " + (i % width + 1), value);
      }
      if (metric == Metric.GREAT_CIRCLE && Math.abs(value) > (i % 2 == 0 ? 90 : 360)) {
        throw new InvalidInputException(
            field,
            i / 2,
            i % 2 == 0
                ? "the latitude is %s; give -90 to 90, with latitude before longitude"
                    .formatted(Numbers.show(value))
                : "the longitude is %s; give degrees from -360 to 360"
                    .formatted(Numbers.show(value)));
      }
    }
  }

  /** Refuses packed values that end within a row. */
  static void wholeRows(double[] packed, int width, String field) {
    if (packed.length % width != 0) {
      throw new InvalidInputException(
          field,
          packed.length / width,
          "it is cut short at %d values; give every row %d"
              .formatted(packed.length % width, width));
    }
  }

  /** Refuses numbers that name none of so many things. */
  static void indices(int[] values, int count, String field, String what) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] < 0 || values[i] >= count) {
        throw new InvalidInputException(
            field, i, "the %s is %d; give one from 0 to %d".formatted(what, values[i], count - 1));
      }
    }
  }

  /** Refuses what is neither an amount nor infinite, in rows of so many values. */
  static void distances(double[] values, int width, String field) {
    for (int i = 0; i < values.length; i++) {
      if (!isAmount(values[i]) && values[i] != Double.POSITIVE_INFINITY) {
        String name = width == 1 ? "the distance" : "the distance in column " + i % width;
        throw noAmount(field, i / width, name, values[i]);
      }
    }
  }

  static void amounts(double[] values, String field, String what) {
    for (int i = 0; i < values.length; i++) {
      if (!isAmount(values[i])) {
        throw noAmount(field, i, "the " + what, values[i]);
      }
    }
  }

  private static boolean isAmount(double value) {
    return value >= 0 && value <= LARGEST;
  }

  private static InvalidInputException noAmount(String field, int row, String what, double value) {
    return value < 0 && Double.isFinite(value)
        ? new InvalidInputException(
            field, row, what + " is " + Numbers.show(value) + ", which is negative; give 0 or more")
        : outOfRange(field, row, what, value);
  }

  private static InvalidInputException outOfRange(
      String field, int row, String what, double value) {
    String fix =
        Double.isNaN(value)
            ? "give a number"
            : Double.isInfinite(value)
                ? "give a finite number"
                : "rescale the data, so that no value is beyond 1e100";
    return new InvalidInputException(field, row, what + " is " + value + "; " + fix);
  }
}

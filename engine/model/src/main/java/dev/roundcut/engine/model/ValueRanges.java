package dev.roundcut.engine.model;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.spi.InvalidInputException;
import java.util.Arrays;

/** Refuses values that an instance may not hold. */
public final class ValueRanges {
  /** The largest size of any value. Squares, weighted and summed, then still fit a double. */
  static final double LARGEST = 1e100;

  private ValueRanges() {}

  static void check(InstanceData rows) {
    Metric metric = rows.metric();
    if (rows.count() == 0) {
      throw new InvalidInputException(
          InstanceData.COORDINATES, "there are no clients; give at least one row");
    }
    if (metric == null) {
      amounts(rows.values(), rows.width(), InstanceData.MATRIX, "distance");
    } else {
      if (metric == Metric.GREAT_CIRCLE && rows.width() != 2) {
        throw new InvalidInputException(
            "problem.instance.points.dimension",
            "it is " + rows.width() + "; great-circle takes two columns: latitude, then longitude");
      }
      coordinates(rows.values(), rows.width(), metric, InstanceData.COORDINATES);
      coordinates(rows.sites(), rows.width(), metric, InstanceData.SITES);
    }
    amounts(rows.weights(), 1, InstanceData.WEIGHTS, "weight");
    if (rows.weights().length > 0 && Arrays.stream(rows.weights()).allMatch(w -> w == 0)) {
      throw new InvalidInputException(
          InstanceData.WEIGHTS, "every weight is 0; give at least one client a positive weight");
    }
    if (rows.siteCount() > 0 != (rows.placement() == Placement.SITES)) {
      throw new InvalidInputException(
          InstanceData.PLACEMENT,
          rows.siteCount() > 0
              ? "sites are listed, so centres can open only there; leave the placement out"
              : "no sites are listed; give some, or open centres anywhere or at the clients");
    }
  }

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

  private static void amounts(double[] values, int width, String field, String what) {
    for (int i = 0; i < values.length; i++) {
      if (!(values[i] >= 0 && values[i] <= LARGEST)) {
        String name = width == 1 ? "the " + what : "the " + what + " in column " + i % width;
        throw values[i] < 0 && Double.isFinite(values[i])
            ? new InvalidInputException(
                field,
                i / width,
                name + " is " + Numbers.show(values[i]) + ", which is negative; give 0 or more")
            : outOfRange(field, i / width, name, values[i]);
      }
    }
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

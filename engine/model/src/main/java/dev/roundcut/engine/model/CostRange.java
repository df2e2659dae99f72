package dev.roundcut.engine.model;

import dev.roundcut.spi.InvalidInputException;
import java.util.Arrays;

/** Refuses a problem whose costs would not fit doubles. */
final class CostRange {
  /** The cost of serving everyone across the whole span leaves room for sums of prices. */
  private static final double LARGEST_COST = 1e290;

  /** That cost, and the span, leave room for much smaller optima above the underflow allowance. */
  private static final double SMALLEST_COST = 1e-200;

  private static final double SMALLEST_SPAN = 1e-100;

  private CostRange() {}

  static void check(Space space, CostCurve curve, double openingCost) {
    double span = space.span();
    curve.requireRising(span);
    double weight = Arrays.stream(space.weights()).sum();
    double unit = curve.at(span);
    double total = unit * weight + openingCost * space.size();
    boolean tiny =
        span > 0
            && (span < SMALLEST_SPAN
                || (curve.power() > 0 && Math.min(unit, unit * weight) < SMALLEST_COST));
    if (tiny || !(unit <= LARGEST_COST && total <= LARGEST_COST)) {
      throw new InvalidInputException(
          "problem.instance",
          "distances of up to %s and a total weight of %s make the cost %s; rescale the data"
              .formatted(
                  Numbers.show(span), Numbers.show(weight), tiny ? "underflow" : "overflow"));
    }
  }
}

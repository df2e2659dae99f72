package dev.roundcut.engine.checker.boxes;

import dev.roundcut.engine.checker.UnitCost;
import dev.roundcut.engine.model.CostCurve;
import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.RoundingError;
import org.jspecify.annotations.Nullable;

/** Lines under the service cost, as a function of a length in a {@link BoxFrame}. */
final class CostMinorant {
  /** A line, by its value and slope at one length, and an estimate of the cost there. */
  static final class CostLine {
    double value;
    double slope;
    double middle;
  }

  /**
   * The allowance for rounding is a share of the prices, and covers a line whose terms are at most
   * this multiple of the price, for each unit of the power.
   */
  private static final double LARGEST_TERM = 32;

  /** More than the relative error of an arc, given its chord. */
  private static final double ARC_ERROR = 16 * RoundingError.EPSILON;

  private final CostCurve curve;

  /** Whether service is free within reach, as it is for a radius or a cover. */
  private final boolean free;

  private final boolean sphere;
  private final double lengthError;
  private final double relativeError;
  private final double largestTerm;
  private final @Nullable CurveTable table;

  private CostMinorant(
      UnitCost unitCost, BoxFrame frame, boolean sphere, @Nullable CurveTable table) {
    this.curve = unitCost.curve();
    this.free = unitCost.isFree();
    this.sphere = sphere;
    this.lengthError = frame.lengthError;
    this.relativeError = RoundingError.ofLength(frame.width);
    this.largestTerm = LARGEST_TERM * Math.max(1, curve.power());
    this.table = table;
  }

  static CostMinorant of(UnitCost unitCost, BoxFrame frame, boolean sphere) {
    if (unitCost.curve().power() > 0 || unitCost.isFree()) {
      return new CostMinorant(unitCost, frame, sphere, null);
    }
    double sides = 0;
    for (int axis = 0; axis < frame.width; axis++) {
      sides += frame.high[axis] - frame.low[axis];
    }
    double longest = sphere ? Geometry.arc(2 * sides) : sides;
    return new CostMinorant(unitCost, frame, sphere, new CurveTable(unitCost.curve(), longest));
  }

  /** Service costs at least this much at this length or beyond. */
  double at(double length) {
    return free ? 0 : curve.at(distance(lower(length)));
  }

  /** Fits a line with a slope of at least 0, which holds within {@code radius} of the length. */
  void fit(double length, double radius, CostLine line) {
    double least = lower(length);
    if (free || least == 0) {
      line.value = line.middle = at(0);
      line.slope = 0;
      return;
    }
    double distance = distance(least);
    line.middle = curve.at(distance);
    if (table == null) {
      // A value that has underflowed says nothing about the slope.
      boolean underflows = line.middle < RoundingError.UNDERFLOW;
      line.value = underflows ? 0 : line.middle;
      line.slope = curve.power() == 1 ? 1 : curve.power() * line.value / distance;
    } else {
      double widened = radius + (length + radius) * relativeError;
      table.fit(distance(lower(length - widened)), distance, distance(length + widened), line);
    }
    if (sphere) {
      // The arc is a convex function of the chord, so its tangent lies under it.
      line.slope *= Geometry.EARTH / Math.sqrt((1 - least / 2) * (1 + least / 2));
    }
  }

  /** Whether the allowance for rounding covers a line, up to a length, for a client's rate. */
  boolean isAccurate(CostLine line, double longest, double rate) {
    return Math.abs(line.value) + line.slope * longest <= largestTerm * rate;
  }

  private double lower(double length) {
    return Box.positive(length * (1 - relativeError) - lengthError);
  }

  private double distance(double length) {
    return sphere ? Geometry.arc(length) * (1 - ARC_ERROR) : length;
  }
}

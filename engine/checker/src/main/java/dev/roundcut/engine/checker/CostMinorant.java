package dev.roundcut.engine.checker;

import dev.roundcut.engine.model.CostCurve;
import dev.roundcut.engine.model.Geometry;
import org.jspecify.annotations.Nullable;

/** Lines under the service cost, as a function of a length in a {@link BoxFrame}. */
final class CostMinorant {
  /** A line, by its value and slope at one length, and an estimate of the cost there. */
  static final class Line {
    double value;
    double slope;
    double middle;
  }

  /** A line may be used for a client while its terms stay below this multiple of the rate. */
  final double tameness;

  private final CostCurve curve;
  private final boolean free;
  private final boolean sphere;
  private final double slop;
  private final double shrink;
  private final @Nullable CurveTable table;

  private CostMinorant(
      UnitCost unitCost, BoxFrame frame, boolean sphere, @Nullable CurveTable table) {
    this.curve = unitCost.curve();
    this.free = unitCost.goal().isRadius();
    this.sphere = sphere;
    this.slop = frame.slop;
    this.shrink = 1 - (frame.width + 64) * 0x1p-52;
    this.tameness = 32 * Math.max(1, curve.power());
    this.table = table;
  }

  static CostMinorant of(UnitCost unitCost, BoxFrame frame, boolean sphere) {
    if (unitCost.curve().power() > 0) {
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
    return free ? 0 : curve.at(distance(surely(length)));
  }

  /** Fits a line with a slope of at least 0, which holds within {@code radius} of the length. */
  void fit(double length, double radius, Line line) {
    double sure = surely(length);
    if (free || sure == 0) {
      line.value = line.middle = at(0);
      line.slope = 0;
      return;
    }
    double distance = distance(sure);
    line.middle = curve.at(distance);
    if (table == null) {
      line.value = line.middle;
      line.slope = curve.power() == 1 ? 1 : curve.power() * line.middle / distance;
    } else {
      double nearest = distance(surely(length - radius * (1 + 1e-12)));
      table.fit(nearest, distance, distance((length + radius) * (1 + 1e-12)), line);
    }
    if (sphere) {
      // The arc is a convex function of the chord, so its tangent lies under it.
      line.slope *= Geometry.EARTH / Math.sqrt((1 - sure / 2) * (1 + sure / 2));
    }
  }

  private double surely(double length) {
    return Box.positive(length * shrink - slop);
  }

  private double distance(double length) {
    return sphere ? Geometry.arc(length) * (1 - 0x1p-48) : length;
  }
}

package dev.roundcut.engine.checker.boxes;

import dev.roundcut.engine.model.CostCurve;
import dev.roundcut.engine.model.RoundingError;
import java.util.Arrays;

/**
 * Lines under a curve of which only one thing is known: it never falls. Between two points of a
 * fine grid it is at least its value at the lower one, so a line under those steps is under the
 * curve. There is a line for every range of 2^(level+1) steps that starts at a multiple of 2^level.
 */
final class CurveTable {
  /** A step spans this many bits of a double, which makes 4096 steps for each doubling. */
  private static final int STEP_BITS = 40;

  /** The grid spans 24 doublings. Shorter distances get the constant line. */
  private static final int STEPS = 24 << 12;

  /** The shortest range has 16 steps, since fewer give a poor slope. */
  private static final int FINEST = 3;

  /** The longest range spans four doublings. Beyond that a line gains little on a constant. */
  private static final int COARSEST = 13;

  /** More than the error of a line, as a share of the curve's highest value on its range. */
  private static final double LINE_ERROR = 16 * RoundingError.EPSILON;

  private final CostCurve curve;
  private final long first;
  private final double[][] values = new double[COARSEST + 1][];
  private final double[][] slopes = new double[COARSEST + 1][];

  CurveTable(CostCurve curve, double longest) {
    this.curve = curve;
    long last =
        Double.doubleToRawLongBits(Math.max(RoundingError.RESOLUTION, 2 * longest)) >> STEP_BITS;
    this.first = last - STEPS;
    double[] heights = new double[STEPS + 1];
    Arrays.setAll(heights, step -> curve.at(gridPoint(step)));
    for (int level = FINEST; level <= COARSEST; level++) {
      int ranges = (STEPS >> level) - 1;
      values[level] = new double[ranges];
      slopes[level] = new double[ranges];
      for (int range = 0; range < ranges; range++) {
        int start = range << level;
        int end = start + (2 << level);
        double origin = gridPoint(start);
        double slope = Math.max(0, (heights[end] - heights[start]) / (gridPoint(end) - origin));
        double value = heights[start];
        for (int step = start; step < end; step++) {
          value = Math.min(value, heights[step] - slope * (gridPoint(step + 1) - origin));
        }
        values[level][range] = value - heights[end] * LINE_ERROR;
        slopes[level][range] = slope;
      }
    }
  }

  /** Fits a line that holds from {@code low} to {@code high}, given by its value at {@code at}. */
  void fit(double low, double at, double high, CostMinorant.CostLine line) {
    long start = (Double.doubleToRawLongBits(low) >> STEP_BITS) - first;
    long end = (Double.doubleToRawLongBits(high) >> STEP_BITS) - first;
    int level = Math.max(FINEST, 64 - Long.numberOfLeadingZeros(end - start));
    if (start < 0 || level > COARSEST || start >> level >= values[level].length) {
      line.value = curve.at(low);
      line.slope = 0;
      return;
    }
    int range = (int) (start >> level);
    line.slope = slopes[level][range];
    line.value = values[level][range] + line.slope * (at - gridPoint(range << level));
  }

  private double gridPoint(int step) {
    return Double.longBitsToDouble((first + step) << STEP_BITS);
  }
}

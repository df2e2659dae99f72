package dev.roundcut.engine.checker.boxes;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.model.RoundingError;

/** A box with sides along the axes, under the Euclidean, Manhattan or Chebyshev metric. */
final class Box implements Region {
  final double[] middle;
  final double[] halfSides;
  private final Metric metric;
  private final double[] low;
  private final double[] high;

  Box(Metric metric, double[] low, double[] high) {
    this.metric = metric;
    this.low = low;
    this.high = high;
    this.middle = new double[low.length];
    this.halfSides = new double[low.length];
    for (int axis = 0; axis < low.length; axis++) {
      middle[axis] = (low[axis] + high[axis]) / 2;
      double half = Math.max(high[axis] - middle[axis], middle[axis] - low[axis]);
      halfSides[axis] = RoundingError.up(half);
    }
  }

  @Override
  public int axes() {
    return low.length;
  }

  @Override
  public int widestAxis() {
    int widest = 0;
    for (int axis = 1; axis < Math.min(low.length, BoxFrame.MOST_AXES); axis++) {
      widest = halfSides[axis] > halfSides[widest] ? axis : widest;
    }
    return widest;
  }

  @Override
  public Box half(int axis, boolean upper) {
    double[] side = (upper ? low : high).clone();
    side[axis] = middle[axis];
    return upper ? new Box(metric, side, high) : new Box(metric, low, side);
  }

  @Override
  public double[] middle() {
    return middle;
  }

  @Override
  public double radius() {
    double sum = 0;
    for (double half : halfSides) {
      sum = add(sum, half);
    }
    return finish(sum);
  }

  @Override
  public double lengthTo(double[] records, int at) {
    double sum = 0;
    for (int axis = 0; axis < low.length; axis++) {
      double value = records[at + axis];
      sum = add(sum, positive(low[axis] - value) + positive(value - high[axis]));
    }
    return finish(sum);
  }

  @Override
  public double fromMiddle(double[] records, int at, double[] direction) {
    double sum = 0;
    for (int axis = 0; axis < low.length; axis++) {
      direction[axis] = records[at + axis] - middle[axis];
      sum = add(sum, Math.abs(direction[axis]));
    }
    double length = finish(sum);
    if (metric == Metric.EUCLIDEAN) {
      double inverse = length > RoundingError.RESOLUTION ? 1 / length : 0;
      for (int axis = 0; axis < low.length; axis++) {
        direction[axis] *= inverse;
      }
      return length;
    }
    boolean taken = false;
    for (int axis = 0; axis < low.length; axis++) {
      boolean counts =
          metric == Metric.MANHATTAN || (!taken && Math.abs(direction[axis]) == length);
      direction[axis] = counts ? Math.signum(direction[axis]) : 0;
      taken |= counts;
    }
    return length;
  }

  @Override
  public double support(double[] vector) {
    double sum = 0;
    for (int axis = 0; axis < low.length; axis++) {
      sum += Math.abs(vector[axis]) * halfSides[axis];
    }
    return sum;
  }

  /** The larger of a number and 0, exactly and without a branch. */
  static double positive(double value) {
    return (value + Math.abs(value)) * 0.5;
  }

  private double add(double sum, double side) {
    return metric == Metric.EUCLIDEAN
        ? sum + side * side
        : metric == Metric.MANHATTAN ? sum + side : Math.max(sum, side);
  }

  private double finish(double sum) {
    return metric == Metric.EUCLIDEAN ? Math.sqrt(sum) : sum;
  }
}

package dev.roundcut.engine.checker.boxes;

import dev.roundcut.engine.model.RoundingError;

/**
 * A box for squared Euclidean distances. A client's surplus t lies between low and high on the box.
 * If low is positive, it is a quadratic there, and joins a sum that all smaller boxes inherit.
 * Otherwise
 *
 * <pre>max(0, t) &lt;= (t - low) high / (high - low)</pre>
 *
 * <p>and the total is one concave quadratic, whose maximum on a box is found axis by axis. The
 * plane has loops of its own, for speed.
 */
final class SquareCell extends Cell {
  private final Box box;

  /**
   * The clients that pay on the whole box earn c + 2 b . y - a |y|^2 at the offset y. This holds b,
   * then a, then c.
   */
  private final double[] inherited;

  SquareCell(BoxFrame frame, Box box, int[] clients, int count, double[] inherited) {
    super(frame, box, clients, count);
    this.box = box;
    this.inherited = inherited;
  }

  @Override
  public Cell half(int axis, boolean upper) {
    Box part = box.half(axis, upper);
    int width = frame.width;
    double[] records = frame.records;
    double[] sum = inherited.clone();
    double shift = part.middle[axis] - box.middle[axis];
    sum[width + 1] += (2 * sum[axis] - sum[width] * shift) * shift;
    sum[axis] -= sum[width] * shift;
    int[] kept = new int[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      int at = clients[i];
      double near = 0;
      double far = 0;
      if (width == 2) {
        double x = Math.abs(records[at] - part.middle[0]);
        double y = Math.abs(records[at + 1] - part.middle[1]);
        near = inner(x, part.halfSides[0]) + inner(y, part.halfSides[1]);
        far = square(x + part.halfSides[0]) + square(y + part.halfSides[1]);
      } else {
        for (int j = 0; j < width; j++) {
          double offset = Math.abs(records[at + j] - part.middle[j]);
          near += inner(offset, part.halfSides[j]);
          far += square(offset + part.halfSides[j]);
        }
      }
      // The reach includes the frame's error, so its square stands in for the rate.
      double rate = records[at + width + 2] * records[at + width + 2];
      if (far <= rate) {
        add(sum, part, at, records[at + width + 1], rate);
      } else {
        kept[size] = at;
        size += near < rate ? 1 : 0;
      }
    }
    return new SquareCell(frame, part, kept, size, sum);
  }

  @Override
  public Revenue revenue() {
    int width = frame.width;
    double[] records = frame.records;
    double[] sum = inherited.clone();
    double sample = inherited[width + 1];
    double highest = 0;
    for (int i = 0; i < count; i++) {
      int at = clients[i];
      double near = 0;
      double far = 0;
      double middle = 0;
      if (width == 2) {
        double x = Math.abs(records[at] - box.middle[0]);
        double y = Math.abs(records[at + 1] - box.middle[1]);
        near = inner(x, box.halfSides[0]) + inner(y, box.halfSides[1]);
        far = square(x + box.halfSides[0]) + square(y + box.halfSides[1]);
        middle = x * x + y * y;
      } else {
        for (int j = 0; j < width; j++) {
          double offset = Math.abs(records[at + j] - box.middle[j]);
          near += inner(offset, box.halfSides[j]);
          far += square(offset + box.halfSides[j]);
          middle += offset * offset;
        }
      }
      double weight = records[at + width + 1];
      double rate = records[at + width + 2] * records[at + width + 2];
      double high = Box.positive(rate - near);
      double below = Box.positive(far - rate);
      sample += weight * Box.positive(rate - middle);
      highest += weight * high;
      if (high > 0) {
        add(sum, box, at, weight * (high / (high + below)), rate + below);
      }
    }
    return new Revenue(Math.min(maximum(sum), maximum(inherited) + highest), sample);
  }

  /** Adds {@code weight * (level - squared distance to the client)} to a quadratic. */
  private void add(double[] sum, Box around, int at, double weight, double level) {
    int width = frame.width;
    double squared = 0;
    if (width == 2) {
      double x = frame.records[at] - around.middle[0];
      double y = frame.records[at + 1] - around.middle[1];
      squared = x * x + y * y;
      sum[0] += weight * x;
      sum[1] += weight * y;
    } else {
      for (int j = 0; j < width; j++) {
        double offset = frame.records[at + j] - around.middle[j];
        squared += offset * offset;
        sum[j] += weight * offset;
      }
    }
    sum[width] += weight;
    sum[width + 1] += weight * (level - squared);
  }

  /** The squared distance along one axis, rounded down. */
  private static double inner(double offset, double half) {
    return square(Box.positive(RoundingError.down(offset) - half));
  }

  private static double square(double value) {
    return value * value;
  }

  private double maximum(double[] sum) {
    int width = frame.width;
    double value = sum[width + 1];
    for (int j = 0; j < width && sum[width] > 0; j++) {
      double linear = Math.abs(sum[j]);
      double offset = Math.min(box.halfSides[j], linear / sum[width]);
      value += (2 * linear - sum[width] * offset) * offset;
    }
    return value;
  }
}

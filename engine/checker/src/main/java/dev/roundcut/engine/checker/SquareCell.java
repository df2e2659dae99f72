package dev.roundcut.engine.checker;

/**
 * A box for squared Euclidean distances. A client's surplus t lies between low and high on the box.
 * If low is positive, it is a quadratic there, and is folded into a sum for good. Otherwise
 *
 * <pre>max(0, t) &lt;= (t - low) high / (high - low)</pre>
 *
 * <p>and the total is one concave quadratic, whose maximum on a box is found axis by axis. The
 * plane has loops of its own, for speed.
 */
final class SquareCell extends Cell {
  private final Box box;

  /**
   * The folded clients earn c + 2 b . y - a |y|^2 at the offset y. This holds b, then a, then c.
   */
  private final double[] folded;

  SquareCell(BoxFrame frame, Box box, int[] clients, int count, double[] folded) {
    super(frame, box, clients, count);
    this.box = box;
    this.folded = folded;
  }

  @Override
  public Cell half(int axis, boolean upper) {
    Box part = box.half(axis, upper);
    int width = frame.width;
    double[] records = frame.records;
    double[] sum = folded.clone();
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
        near = inner(x, part.halves[0]) + inner(y, part.halves[1]);
        far = square(x + part.halves[0]) + square(y + part.halves[1]);
      } else {
        for (int j = 0; j < width; j++) {
          double offset = Math.abs(records[at + j] - part.middle[j]);
          near += inner(offset, part.halves[j]);
          far += square(offset + part.halves[j]);
        }
      }
      // The reach includes the frame's slop, so its square stands in for the rate.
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
    double[] sum = folded.clone();
    double sample = folded[width + 1];
    double highest = 0;
    for (int i = 0; i < count; i++) {
      int at = clients[i];
      double near = 0;
      double far = 0;
      double middle = 0;
      if (width == 2) {
        double x = Math.abs(records[at] - box.middle[0]);
        double y = Math.abs(records[at + 1] - box.middle[1]);
        near = inner(x, box.halves[0]) + inner(y, box.halves[1]);
        far = square(x + box.halves[0]) + square(y + box.halves[1]);
        middle = x * x + y * y;
      } else {
        for (int j = 0; j < width; j++) {
          double offset = Math.abs(records[at + j] - box.middle[j]);
          near += inner(offset, box.halves[j]);
          far += square(offset + box.halves[j]);
          middle += offset * offset;
        }
      }
      double weight = records[at + width + 1];
      double rate = records[at + width + 2] * records[at + width + 2];
      double high = Box.positive(rate - near);
      double below = Box.positive(far - rate);
      sample += weight * Box.positive(rate - middle);
      highest += weight * high;
      double share = high > 0 ? weight * (high / (high + below)) : 0;
      if (share > 1e-290) {
        add(sum, box, at, share, rate + below);
      } else {
        sum[width + 1] += weight * high;
      }
    }
    return new Revenue(Math.min(maximum(sum), maximum(folded) + highest), sample);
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

  /** The squared gap along one axis, rounded down. */
  private static double inner(double offset, double half) {
    return square(Box.positive(offset * (1 - 0x1p-50) - half));
  }

  private static double square(double value) {
    return value * value;
  }

  private double maximum(double[] sum) {
    int width = frame.width;
    double value = sum[width + 1];
    for (int j = 0; j < width && sum[width] > 0; j++) {
      double pull = Math.abs(sum[j]);
      double offset = Math.min(box.halves[j], pull / sum[width]);
      value += (2 * pull - sum[width] * offset) * offset;
    }
    return value;
  }
}

package dev.roundcut.engine.check;

/**
 * A box for squared Euclidean distances. A client's surplus t lies between low and high on the box.
 * If low is positive, it is a quadratic there, and is folded into a sum for good. Otherwise
 *
 * <pre>max(0, t) &lt;= (t - low) high / (high - low)</pre>
 *
 * <p>and the total is one concave quadratic, whose maximum on a box is found axis by axis.
 */
final class SquareCell extends Cell {
  private final Box box;

  /**
   * The folded clients earn c + 2 b . y - a |y|^2 at the offset y. This holds b, then a, then c.
   */
  private final double[] folded;

  SquareCell(Frame frame, Box box, int[] clients, int count, double[] folded) {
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
      for (int j = 0; j < width; j++) {
        double offset = Math.abs(records[at + j] - part.middle[j]);
        double inner = Box.positive(offset * (1 - 0x1p-50) - part.halves[j]);
        double outer = offset + part.halves[j];
        near += inner * inner;
        far += outer * outer;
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
      for (int j = 0; j < width; j++) {
        double offset = Math.abs(records[at + j] - box.middle[j]);
        double inner = Box.positive(offset * (1 - 0x1p-50) - box.halves[j]);
        double outer = offset + box.halves[j];
        near += inner * inner;
        far += outer * outer;
        middle += offset * offset;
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
    for (int j = 0; j < width; j++) {
      double offset = frame.records[at + j] - around.middle[j];
      squared += offset * offset;
      sum[j] += weight * offset;
    }
    sum[width] += weight;
    sum[width + 1] += weight * (level - squared);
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

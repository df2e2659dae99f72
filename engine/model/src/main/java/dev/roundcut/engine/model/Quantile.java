package dev.roundcut.engine.model;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.PriorityQueue;

/** The radius that leaves a given weight out. */
public final class Quantile {
  private Quantile() {}

  /** The least radius, 0 or one of the distances, beyond which at most {@code allowance} lies. */
  public static double beyond(double[] distances, double[] weights, double allowance) {
    if (allowance == 0) {
      double largest = 0;
      for (double distance : distances) {
        largest = Math.max(largest, distance);
      }
      return largest;
    }
    // The heap holds the farthest clients, down to the first that the allowance cannot cover.
    PriorityQueue<Integer> far = new PriorityQueue<>(Comparator.comparingDouble(v -> distances[v]));
    BigDecimal room = new BigDecimal(allowance);
    for (int v = 0; v < distances.length; v++) {
      if (room.signum() >= 0 || distances[v] > distances[far.element()]) {
        far.add(v);
        room = room.subtract(new BigDecimal(weights[v]));
        while (room.add(new BigDecimal(weights[far.element()])).signum() < 0) {
          room = room.add(new BigDecimal(weights[far.remove()]));
        }
      }
    }
    return room.signum() >= 0 ? 0 : distances[far.element()];
  }
}

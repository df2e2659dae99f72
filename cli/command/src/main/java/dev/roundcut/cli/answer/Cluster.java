package dev.roundcut.cli.answer;

import java.util.List;
import java.util.stream.Stream;

/**
 * The clients of one centre, or the unserved.
 *
 * @param meanDistance their weighted mean distance to the centre; 0 without weight
 * @param farthest the largest distance of a client that has weight
 * @param nearestRow the client nearest to the centre, or -1 if there is none
 */
public record Cluster(
    int size, double weight, double meanDistance, double farthest, int nearestRow) {

  /** The unserved, and then the cluster of each centre. */
  static List<Cluster> allOf(Answer answer) {
    List<RunningTotals> tallies =
        Stream.generate(RunningTotals::new).limit(answer.centerCount() + 1L).toList();
    for (int row = 0; row < answer.result().getAssignmentsCount(); row++) {
      tallies.get(answer.centerOf(row) + 1).add(row, answer.weight(row), answer.distance(row));
    }
    return tallies.stream().map(RunningTotals::toCluster).toList();
  }

  private static final class RunningTotals {
    private int size;
    private double weight;
    private double weightedDistance;
    private double farthest;
    private double nearest = Double.POSITIVE_INFINITY;
    private int nearestRow = -1;

    void add(int row, double rowWeight, double distance) {
      size++;
      if (rowWeight > 0) {
        weight += rowWeight;
        weightedDistance += rowWeight * distance;
        farthest = Math.max(farthest, distance);
      }
      if (distance < nearest) {
        nearest = distance;
        nearestRow = row;
      }
    }

    Cluster toCluster() {
      double mean = weight > 0 ? weightedDistance / weight : 0;
      return new Cluster(size, weight, mean, farthest, nearestRow);
    }
  }
}

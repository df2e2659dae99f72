package dev.roundcut.engine.checker;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A few weighted points, with exact distances. All but the last lie within about {@link #length} of
 * each other. The last is far and heavy enough to keep the problem in the allowed range, so the
 * others can be as close and as light as a double allows.
 */
final class RandomSpace {
  final Metric metric;
  final int size;
  final double[][] points;
  final double[] weights;

  /** The size of the cluster, as a distance. */
  final double length;

  /** Whether all numbers are near 1, so that a bound must also be tight. */
  final boolean ordinary;

  /** Whether the checker is given the distances, rounded to doubles, in place of the points. */
  final boolean matrix;

  private final BigDecimal[][] distances;

  /** The scales crowd where lengths, their squares, their powers and the weights underflow. */
  RandomSpace(SplittableRandom random, Metric metric, double power, boolean matrix) {
    boolean sphere = metric == Metric.GREAT_CIRCLE;
    this.metric = metric;
    this.matrix = matrix;
    this.size = random.nextInt(3, 8);
    this.ordinary = random.nextInt(3) == 0;
    double most = sphere ? 1.9 : Math.min(99, 180 / power);
    double exponent =
        switch (ordinary ? 0 : random.nextInt(1, 7)) {
          case 0 -> sphere ? random.nextDouble(-1, most) : random.nextDouble(-3, 3) / power;
          case 1 -> random.nextDouble(-165, -135);
          case 2 -> random.nextDouble(-324, -305) / power;
          case 3 -> most - random.nextDouble(3);
          case 4 -> random.nextDouble(sphere ? -16 : -most, most);
          default -> random.nextDouble(-323 / power, most);
        };
    double side = Math.pow(10, exponent);
    this.length = sphere ? 111 * side : side;
    this.points = new double[size][sphere ? 2 : random.nextInt(1, 5)];
    double origin = random.nextInt(3) > 0 ? 0 : sphere ? 90 - side : side * (ordinary ? 9 : 0.1);
    boolean grid = random.nextInt(4) == 0;
    for (double[] point : points) {
      Arrays.setAll(point, axis -> origin + side * coordinate(random, grid));
    }
    double least = Math.pow(10, sphere ? 0 : -90 / power);
    if (side < least && !ordinary) {
      points[size - 1][0] = least;
    }
    this.weights = weights(random);
    this.distances = new BigDecimal[size][size];
  }

  private double coordinate(SplittableRandom random, boolean grid) {
    if (!ordinary && random.nextInt(6) == 0) {
      return Math.pow(10, -random.nextDouble(330));
    }
    return grid ? random.nextInt(-4, 5) / 4.0 : random.nextDouble(-1, 1);
  }

  private double[] weights(SplittableRandom random) {
    double exponent =
        switch (ordinary ? 0 : random.nextInt(4)) {
          case 0 -> 0;
          case 1 -> random.nextDouble(-323, -318);
          case 2 -> random.nextDouble(40, 99);
          default -> random.nextDouble(-323, 99);
        };
    double[] drawn = random.doubles(size, 1, 4).map(w -> w * Math.pow(10, exponent)).toArray();
    if (!ordinary && random.nextInt(4) == 0) {
      drawn[0] = Math.pow(10, random.nextDouble(-323, 99));
    }
    // A long distance lifts even a very light client into range.
    drawn[size - 1] = Math.max(drawn[size - 1], length > 1e90 ? 1e-280 : 1e-90);
    return drawn;
  }

  int width() {
    return points[0].length;
  }

  BigDecimal distance(int u, int v) {
    if (distances[u][v] == null) {
      BigDecimal exact = distance(u, points[v]);
      distances[u][v] = distances[v][u] = matrix ? Exact.of(exact.doubleValue()) : exact;
    }
    return distances[u][v];
  }

  BigDecimal distance(int client, double[] point) {
    return Exact.distance(metric, points[client], point);
  }

  Instance instance(Placement placement) {
    double[] entries = new double[matrix ? size * size : 0];
    Arrays.setAll(entries, i -> distance(i / size, i % size).doubleValue());
    Instance instance =
        matrix ? Instance.ofMatrix(entries, size) : Instance.ofPoints(points).withMetric(metric);
    return instance.withWeights(weights).withPlacement(placement);
  }
}

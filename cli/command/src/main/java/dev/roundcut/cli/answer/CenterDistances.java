package dev.roundcut.cli.answer;

import dev.roundcut.v1.Center;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Matrix;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Points;

/** Distances from rows to centres, as the contract defines them. A result does not carry them. */
final class CenterDistances {
  private static final double EARTH_RADIUS_KM = 6371.0088;

  private CenterDistances() {}

  static double between(Instance instance, int row, Center center) {
    if (instance.hasMatrix()) {
      Matrix matrix = instance.getMatrix();
      int width = matrix.getSites() > 0 ? matrix.getSites() : matrix.getClients();
      return matrix.getValues(row * width + center.getSite());
    }
    Points points = instance.getPoints();
    int first = row * points.getDimension();
    if (points.getMetric() == Metric.METRIC_GREAT_CIRCLE) {
      return greatCircle(points.getCoordinates(first), points.getCoordinates(first + 1), center);
    }
    double sum = 0;
    double squares = 0;
    double largest = 0;
    for (int axis = 0; axis < points.getDimension(); axis++) {
      double difference =
          Math.abs(points.getCoordinates(first + axis) - center.getCoordinates(axis));
      sum += difference;
      squares += difference * difference;
      largest = Math.max(largest, difference);
    }
    return switch (points.getMetric()) {
      case METRIC_MANHATTAN -> sum;
      case METRIC_CHEBYSHEV -> largest;
      default -> Math.sqrt(squares);
    };
  }

  private static double greatCircle(double latitude, double longitude, Center center) {
    double north = Math.sin(Math.toRadians(latitude - center.getCoordinates(0)) / 2);
    double east = Math.sin(Math.toRadians(longitude - center.getCoordinates(1)) / 2);
    double cosines =
        Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(center.getCoordinates(0)));
    double haversine = north * north + cosines * east * east;
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
  }
}

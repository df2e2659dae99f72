package dev.roundcut.cli.answer;

import dev.roundcut.formats.input.GraphSearch;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Graph;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Matrix;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Pairs;
import dev.roundcut.v1.Points;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Distances from rows to centres, as the contract defines them. A result does not carry them. */
final class CenterDistances {
  private static final double EARTH_RADIUS_KM = 6371.0088;

  private CenterDistances() {}

  /**
   * Each row's distance to the nearest of some centres; infinite if none can serve it. Pairs take
   * one pass, and a graph one search, at once. Other spaces work out a row when it is asked for.
   *
   * @param nearest a row's nearest centre where that is known, and otherwise -1
   */
  static IntToDoubleFunction toNearest(
      Instance instance, List<Center> centers, IntUnaryOperator nearest) {
    if (instance.hasPairs()) {
      return inPairs(instance.getPairs(), centers);
    }
    if (instance.hasGraph()) {
      return inGraph(instance.getGraph(), centers);
    }
    return row -> {
      int known = nearest.applyAsInt(row);
      if (known >= 0) {
        return between(instance, row, centers.get(known));
      }
      double least = Double.POSITIVE_INFINITY;
      for (Center center : centers) {
        least = Math.min(least, between(instance, row, center));
      }
      return least;
    };
  }

  private static IntToDoubleFunction inPairs(Pairs pairs, List<Center> centers) {
    BitSet open = new BitSet();
    centers.forEach(center -> open.set(center.getSite()));
    double[] least = new double[pairs.getClients()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int pair = 0; pair < pairs.getDistancesCount(); pair++) {
      if (open.get(pairs.getPairSites(pair))) {
        int row = pairs.getPairClients(pair);
        least[row] = Math.min(least[row], pairs.getDistances(pair));
      }
    }
    return row -> least[row];
  }

  private static IntToDoubleFunction inGraph(Graph graph, List<Center> centers) {
    IntUnaryOperator nodeOfRow =
        graph.getClientNodesCount() > 0 ? graph::getClientNodes : IntUnaryOperator.identity();
    IntUnaryOperator nodeOfSite = graph.getSiteNodesCount() > 0 ? graph::getSiteNodes : nodeOfRow;
    int[] nodes = centers.stream().mapToInt(Center::getSite).map(nodeOfSite).toArray();
    double[] least = new GraphSearch(graph).distancesTo(nodes);
    return row -> least[nodeOfRow.applyAsInt(row)];
  }

  private static double between(Instance instance, int row, Center center) {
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

package dev.roundcut.engine.checker;

import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Finds the nearest of some centres. Thread-safe. */
final class NearestCenter {
  /** Up to so many centres are tried in turn. More are sorted along their widest axis. */
  private static final int FEW = 24;

  private final CoordinateSpace clients;
  private final List<Site> sites;
  private final Geometry geometry;
  private final int axis;
  private final int[] order;
  private final double[] along;
  private final double[] packed;

  /** For each row of a space, the index of its nearest centre. */
  static IntUnaryOperator among(Space space, List<Site> sites) {
    if (space instanceof CoordinateSpace coordinates) {
      return new NearestCenter(coordinates, sites)::to;
    }
    return row -> byDistance(space, sites, row);
  }

  private static int byDistance(Space space, List<Site> sites, int row) {
    int best = 0;
    for (int c = 1; c < sites.size(); c++) {
      if (space.fromRow(row, sites.get(c)) < space.fromRow(row, sites.get(best))) {
        best = c;
      }
    }
    return best;
  }

  private NearestCenter(CoordinateSpace clients, List<Site> sites) {
    this.clients = clients;
    this.sites = sites;
    this.geometry = clients.geometry();
    int width = geometry.width();
    int widest =
        IntStream.range(0, sites.size() > FEW ? width : 0)
            .boxed()
            .max(Comparator.comparingDouble(a -> extent(sites, a)))
            .orElse(-1);
    this.axis = widest;
    this.order =
        IntStream.range(0, sites.size())
            .boxed()
            .sorted(Comparator.comparingDouble(c -> widest < 0 ? 0 : sites.get(c).point()[widest]))
            .mapToInt(c -> c)
            .toArray();
    this.along = new double[order.length];
    this.packed = new double[order.length * width];
    for (int i = 0; i < order.length; i++) {
      double[] point = sites.get(order[i]).point();
      System.arraycopy(point, 0, packed, i * width, width);
      along[i] = axis < 0 ? 0 : point[axis];
    }
  }

  private int to(int row) {
    // The centres are sorted along one axis, and the gap on that axis is at most the distance.
    double[] points = clients.rowPoints();
    double own = axis < 0 ? 0 : points[row * geometry.width() + axis];
    int found = axis < 0 ? 0 : Arrays.binarySearch(along, own);
    int start = found < 0 ? -found - 1 : found;
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int step = 1; step >= -1; step -= 2) {
      for (int i = step > 0 ? start : start - 1; i >= 0 && i < order.length; i += step) {
        double gap = Math.abs(along[i] - own);
        if ((geometry.isStraight() ? gap * gap : gap) > least) {
          break;
        }
        double key = geometry.key(points, row, packed, i);
        if (key < least) {
          least = key;
          best = i;
        }
      }
    }
    // Keys that have underflowed do not order the centres.
    return geometry.underflows(least) && geometry.between(points, row, packed, best) > 0
        ? byDistance(clients, sites, row)
        : order[best];
  }

  private static double extent(List<Site> sites, int axis) {
    var range = sites.stream().mapToDouble(site -> site.point()[axis]).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}

package dev.roundcut.engine.model;

import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Finds the nearest of one or more centres. Thread-safe. */
final class NearestCenter {
  /** Up to so many centres are tried in turn. More are sorted along their widest axis. */
  private static final int FEW = 24;

  /** A task takes about so many distances, in rows between the two limits below. */
  private static final int DISTANCES_A_TASK = 1 << 22;

  private static final int FEWEST_ROWS_A_TASK = 16;
  private static final int MOST_ROWS_A_TASK = 8192;

  /** The work of a row is counted as at most so many distances, as most centres are skipped. */
  private static final int MOST_DISTANCES_A_ROW = 64;

  private final CoordinateSpace clients;
  private final List<Site> sites;
  private final Geometry geometry;
  private final int axis;
  private final int[] order;
  private final double[] along;
  private final double[] packed;

  static Nearest ofEachRow(Space space, List<Site> sites, Budget budget) {
    IntUnaryOperator finder = among(space, sites);
    int[] centers = new int[space.rowCount()];
    double[] distances = new double[centers.length];
    int chunk =
        Math.max(FEWEST_ROWS_A_TASK, Math.min(MOST_ROWS_A_TASK, DISTANCES_A_TASK / sites.size()));
    budget.inParallel(
        (centers.length + chunk - 1) / chunk,
        part -> {
          int end = (int) Math.min(centers.length, (part + 1L) * chunk);
          budget.spend(
              space.effort() * (end - part * chunk) * Math.min(sites.size(), MOST_DISTANCES_A_ROW));
          for (int row = part * chunk; row < end; row++) {
            centers[row] = finder.applyAsInt(row);
            distances[row] = space.fromRow(row, sites.get(centers[row]));
          }
        });
    return new Nearest(centers, distances);
  }

  private static IntUnaryOperator among(Space space, List<Site> sites) {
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
    // Keys do not order the centres where they underflow, or where the chord hardly changes.
    boolean unordered =
        geometry.underflows(least)
            ? geometry.between(points, row, packed, best) > 0
            : geometry.isBeyondQuarterCircle(least);
    return unordered ? byDistance(clients, sites, row) : order[best];
  }

  private static double extent(List<Site> sites, int axis) {
    var range = sites.stream().mapToDouble(site -> site.point()[axis]).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}

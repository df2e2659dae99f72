package dev.roundcut.engine.model;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.instance.CoordinateData;
import dev.roundcut.engine.model.instance.InstanceData;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Clients and sites at coordinates, under a metric. No array that it returns may be written. */
public final class CoordinateSpace extends Space {
  private final Geometry geometry;
  private final double[] rowPoints;
  private final double[] points;
  private final double[] sitePoints;
  private final int dimension;
  private final double span;

  CoordinateSpace(InstanceData data, CoordinateData given, MergedRows merged) {
    super(data, merged);
    this.geometry = new Geometry(given.metric(), given.dimension());
    this.rowPoints = geometry.embed(given.coordinates());
    this.sitePoints = placement() == Placement.SITES ? geometry.embed(given.sites()) : rowPoints;
    int width = geometry.width();
    boolean distinct = size() == rowCount();
    this.points = distinct ? rowPoints : new double[size() * width];
    for (int v = 0; v < size() && !distinct; v++) {
      System.arraycopy(rowPoints, firstRow(v) * width, points, v * width, width);
    }
    this.dimension = given.dimension();
    double[] existing = geometry.embed(data.constraints().existingCoordinates());
    this.span =
        diagonal(isListed() ? List.of(points, existing, sitePoints) : List.of(points, existing));
  }

  public Geometry geometry() {
    return geometry;
  }

  /** The clients' embedded coordinates. */
  public double[] points() {
    return points;
  }

  /** The embedded coordinates of all rows. */
  public double[] rowPoints() {
    return rowPoints;
  }

  /** The embedded coordinates of all sites. */
  public double[] sitePoints() {
    return sitePoints;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public int width() {
    return geometry.width();
  }

  @Override
  public Site site(int index) {
    return new Site(Arrays.copyOfRange(sitePoints, index * width(), (index + 1) * width()), index);
  }

  @Override
  public double distance(int from, int to) {
    return geometry.between(points, from, points, to);
  }

  @Override
  public double fromRow(int row, Site site) {
    return geometry.between(rowPoints, row, site.point(), 0);
  }

  /** A key is quicker to compute than a distance, and rules most clients out. */
  @Override
  public Nearby within(double[] reach, Budget budget) {
    int[] asked = IntStream.range(0, size()).filter(v -> reach[v] >= 0).toArray();
    double[] farthest = new double[asked.length];
    for (int i = 0; i < asked.length; i++) {
      double length = geometry.lengthBeyond(reach[asked[i]], geometry.lengthError());
      farthest[i] = geometry.isStraight() ? length * length : length;
    }
    return (site, visitor) -> {
      budget.spend(asked.length * effort());
      for (int i = 0; i < asked.length; i++) {
        if (geometry.key(points, asked[i], sitePoints, site) <= farthest[i]) {
          double distance = geometry.between(points, asked[i], sitePoints, site);
          if (lower(distance) <= reach[asked[i]]) {
            visitor.visit(asked[i], distance);
          }
        }
      }
    };
  }

  @Override
  public long effort() {
    return geometry.isSphere() ? 3 : 1 + width() / 4;
  }

  @Override
  public double lower(double distance) {
    return geometry.lower(distance);
  }

  @Override
  public double separation(int from, int to) {
    return RoundingError.down(lower(distance(from, to)));
  }

  @Override
  public double span() {
    return span;
  }

  @Override
  public String metricViolation() {
    return "";
  }

  @Override
  public boolean isKnownMetric() {
    return true;
  }

  /** The diagonal of the box around some packed points, or its longest side if that underflows. */
  private double diagonal(List<double[]> arrays) {
    int width = width();
    double[] low = Arrays.copyOf(points, width);
    double[] high = low.clone();
    for (double[] packed : arrays) {
      for (int start = 0; start < packed.length; start += width) {
        for (int axis = 0; axis < width; axis++) {
          low[axis] = Math.min(low[axis], packed[start + axis]);
          high[axis] = Math.max(high[axis], packed[start + axis]);
        }
      }
    }
    double side = new Geometry(Metric.CHEBYSHEV, width).key(low, 0, high, 0);
    return Math.max(side, geometry.distanceOf(geometry.key(low, 0, high, 0)));
  }
}

package dev.roundcut.engine.model;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Clients and sites at coordinates, under a metric. No array that it returns may be written. */
public final class CoordinateSpace extends Space {
  private final Geometry geometry;
  private final double[] rowPoints;
  private final double[] points;
  private final double[] sitePoints;
  private final double span;

  CoordinateSpace(InstanceData data, MergedRows merged) {
    super(data, merged);
    this.geometry = new Geometry(Objects.requireNonNull(data.metric()), data.width());
    this.rowPoints = geometry.embed(data.values());
    this.sitePoints = placement() == Placement.SITES ? geometry.embed(data.sites()) : rowPoints;
    int width = geometry.width();
    boolean distinct = size() == rowCount();
    this.points = distinct ? rowPoints : new double[size() * width];
    for (int v = 0; v < size() && !distinct; v++) {
      System.arraycopy(rowPoints, firstRow(v) * width, points, v * width, width);
    }
    this.span = diagonal(isListed() ? List.of(points, sitePoints) : List.of(points));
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
    return data.width();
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

package dev.roundcut.engine.model;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.instance.InstanceData;
import dev.roundcut.engine.model.instance.MatrixData;
import org.jspecify.annotations.Nullable;

/** Clients given by their distances to each other, or by their costs to listed sites. */
public final class MatrixSpace extends Space {
  private static final double[] NO_POINT = {};

  /** A triangle uses the tolerance once, and each side once for symmetry. One is for rounding. */
  private static final int TOLERANCES = 5;

  private final double[] entries;
  private final int columns;
  private final double span;
  private final Budget budget;
  private volatile @Nullable String violation;

  MatrixSpace(InstanceData data, MatrixData matrix, MergedRows merged, Budget budget) {
    super(data, merged);
    this.budget = budget;
    this.entries = matrix.entries();
    this.columns = matrix.width();
    this.span = Numbers.largest(entries);
  }

  /** The distance from a row to the site of an index. */
  public double entry(int row, int site) {
    return entries[row * columns + site];
  }

  @Override
  public int dimension() {
    return 0;
  }

  @Override
  public int width() {
    return 0;
  }

  @Override
  public Site site(int index) {
    return new Site(NO_POINT, index);
  }

  @Override
  public double distance(int from, int to) {
    if (placement() == Placement.SITES) {
      throw noDistancesBetweenClients();
    }
    return entry(firstRow(from), firstRow(to));
  }

  @Override
  public double fromRow(int row, Site site) {
    return entry(row, site.index());
  }

  @Override
  public long effort() {
    return 1;
  }

  @Override
  public double lower(double distance) {
    return distance;
  }

  @Override
  public double separation(int from, int to) {
    double distance = distance(from, to);
    double relative = distance * (1 - TOLERANCES * TriangleInequality.TOLERANCE);
    // Among subnormal entries, the test rounds each tolerance to a multiple of the least double.
    return Math.max(0, Math.min(relative, distance - TOLERANCES * Double.MIN_VALUE));
  }

  @Override
  public double span() {
    return span;
  }

  @Override
  public String metricViolation() {
    String found = violation;
    if (found == null) {
      found =
          placement() == Placement.SITES
              ? "it holds costs from clients to sites"
              : TriangleInequality.violation(entries, rowCount(), budget).orElse("");
      violation = found;
    }
    return found;
  }

  @Override
  public boolean isKnownMetric() {
    return "".equals(violation);
  }
}

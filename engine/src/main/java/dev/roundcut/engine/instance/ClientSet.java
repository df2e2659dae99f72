package dev.roundcut.engine.instance;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.run.Budget;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The distinct clients of an instance, with their distances to each other and to sites. */
public final class ClientSet implements Clients {
  private static final double[] NONE = {};

  private final Rows rows;
  private final Merging merging;
  private final Ruler ruler;
  private final double[] rowPoints;
  private final double[] points;
  private final double[] sitePoints;
  private final Budget budget;

  ClientSet(Rows rows, Merging merging, Budget budget) {
    this.rows = rows;
    this.merging = merging;
    this.budget = budget;
    this.ruler =
        rows.isMatrix()
            ? new Ruler(Metric.EUCLIDEAN, 0)
            : new Ruler(Objects.requireNonNull(rows.metric()), rows.width());
    this.rowPoints = rows.isMatrix() ? NONE : ruler.embed(rows.values());
    this.sitePoints = rows.placement() == Placement.SITES ? ruler.embed(rows.sites()) : rowPoints;
    int width = ruler.width();
    int[] first = merging.firstRow();
    this.points = first.length == rows.count() ? rowPoints : new double[first.length * width];
    for (int v = 0; v < first.length && first.length < rows.count(); v++) {
      System.arraycopy(rowPoints, first[v] * width, points, v * width, width);
    }
  }

  @Override
  public int size() {
    return merging.weights().length;
  }

  @Override
  public double weight(int client) {
    return merging.weights()[client];
  }

  @Override
  public double distance(int from, int to) {
    if (!rows.isMatrix()) {
      return ruler.between(points, from, points, to);
    }
    if (rows.siteCount() > 0) {
      throw new InvalidInputException(
          Rows.MATRIX,
          "it holds costs to sites, but distances between clients are needed; give a square"
              + " matrix, or give what is derived from them, such as radii, as a column");
    }
    return rows.values()[firstRow(from) * rows.width() + firstRow(to)];
  }

  @Override
  public void distancesFrom(int from, double[] distances) {
    budget.spend(size() * effort());
    Clients.super.distancesFrom(from, distances);
  }

  /** These clients with every single distance charged, so that a cancellation reaches a plugin. */
  Clients metered() {
    return new Clients() {
      @Override
      public int size() {
        return ClientSet.this.size();
      }

      @Override
      public double weight(int client) {
        return ClientSet.this.weight(client);
      }

      @Override
      public double distance(int from, int to) {
        budget.spend(effort());
        return ClientSet.this.distance(from, to);
      }

      @Override
      public void distancesFrom(int from, double[] distances) {
        ClientSet.this.distancesFrom(from, distances);
      }
    };
  }

  /** The work that one distance counts for. */
  public long effort() {
    return ruler.isSphere() ? 3 : 1 + ruler.width() / 4;
  }

  /** The weights, which must not be written. */
  public double[] weights() {
    return merging.weights();
  }

  /** The ruler of the coordinates. For a matrix its width is 0. */
  public Ruler ruler() {
    return ruler;
  }

  /** The clients' embedded coordinates, which must not be written. */
  public double[] points() {
    return points;
  }

  /** The embedded coordinates of all rows, which must not be written. */
  public double[] rowPoints() {
    return rowPoints;
  }

  public int firstRow(int client) {
    return merging.firstRow()[client];
  }

  /** A row's client, or -1 if its weight is 0. */
  public int clientOf(int row) {
    return merging.clientOfRow()[row];
  }

  /** A listed site, or where none are listed the place of a row. */
  public Site site(int index) {
    int width = ruler.width();
    return new Site(Arrays.copyOfRange(sitePoints, index * width, (index + 1) * width), index);
  }

  /** The embedded coordinates of every {@link #site}, which must not be written. */
  public double[] sitePoints() {
    return sitePoints;
  }

  /** The distance from a row to a site. */
  public double fromRow(int row, Site site) {
    return rows.isMatrix()
        ? rows.values()[row * rows.width() + site.index()]
        : ruler.between(rowPoints, row, site.point(), 0);
  }

  /** A number that is not above the true distance, given the computed one. */
  public double lower(double distance) {
    return rows.isMatrix() ? distance : ruler.lower(distance);
  }

  /** The distance between two clients, rounded down so far that the triangle inequality is safe. */
  public double surelyApart(int from, int to) {
    return lower(distance(from, to)) * (1 - (rows.isMatrix() ? 5 * Triangles.SLACK : 0x1p-50));
  }

  /** No client is farther than this from another client, or from a listed site. */
  public double span() {
    if (rows.isMatrix()) {
      return Numbers.largest(rows.values());
    }
    int width = ruler.width();
    double[] low = Arrays.copyOf(points, width);
    double[] high = low.clone();
    for (double[] packed : rows.isListed() ? List.of(points, sitePoints) : List.of(points)) {
      for (int start = 0; start < packed.length; start += width) {
        for (int axis = 0; axis < width; axis++) {
          low[axis] = Math.min(low[axis], packed[start + axis]);
          high[axis] = Math.max(high[axis], packed[start + axis]);
        }
      }
    }
    double sides = new Ruler(Metric.CHEBYSHEV, width).key(low, 0, high, 0);
    return Math.max(sides, ruler.distanceOf(ruler.key(low, 0, high, 0)));
  }
}

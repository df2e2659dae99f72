package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.function.Function;

/**
 * Clients at coordinates, stored in tiles of near neighbours. Each tile has a ball around it, which
 * lets a scan skip it. A length is a distance in the embedding space. No array may be written.
 */
public final class PointSet extends ClientSet {
  public final Geometry geometry;
  public final int width;
  public final double[] points;
  public final int tiles;

  /** Where each tile starts, and then the size. */
  public final int[] tileStarts;

  public final double[] tileMiddles;
  private final double[] tileRadii;

  PointSet(
      ValidatedProblem problem,
      double[] points,
      double[] weights,
      ServiceCost service,
      int[] starts) {
    super(problem, weights, service);
    this.geometry = problem.coordinates().geometry();
    this.width = geometry.width();
    this.points = points;
    this.tiles = starts.length - 1;
    this.tileStarts = starts;
    this.tileMiddles = new double[tiles * width];
    this.tileRadii = new double[tiles];
    for (int tile = 0; tile < tiles; tile++) {
      for (int axis = 0; axis < width; axis++) {
        double low = points[starts[tile] * width + axis];
        double high = low;
        for (int v = starts[tile]; v < starts[tile + 1]; v++) {
          low = Math.min(low, points[v * width + axis]);
          high = Math.max(high, points[v * width + axis]);
        }
        tileMiddles[tile * width + axis] = (low + high) / 2;
      }
      double farthest = 0;
      for (int v = starts[tile]; v < starts[tile + 1]; v++) {
        farthest = Math.max(farthest, geometry.key(points, v, tileMiddles, tile));
      }
      tileRadii[tile] = length(farthest) * (1 + 1e-9);
    }
  }

  /** A copy of a client's point. */
  public double[] point(int client) {
    return Arrays.copyOfRange(points, client * width, (client + 1) * width);
  }

  /** The length that one of the ruler's keys stands for. */
  public double length(double key) {
    return geometry.isStraight() ? Math.sqrt(key) : key;
  }

  /** From a point with a larger key to the tile's middle, all its clients lie beyond this key. */
  public double pruningKey(int tile, double key) {
    double length = length(key) + tileRadii[tile];
    return geometry.isStraight() ? length * length : length;
  }

  @Override
  public double distance(int client, Site site) {
    return geometry.distanceOf(geometry.key(points, client, site.point(), 0));
  }

  @Override
  public Function<Site, SiteColumn> within(double[] reach, Budget budget) {
    double[] keys = new double[size];
    double[] horizons = new double[tiles];
    for (int tile = 0; tile < tiles; tile++) {
      double largest = 0;
      for (int v = tileStarts[tile]; v < tileStarts[tile + 1]; v++) {
        keys[v] = geometry.keyOf(reach[v]) * (1 + 1e-14);
        largest = Math.max(largest, keys[v]);
      }
      horizons[tile] = pruningKey(tile, largest);
    }
    return site -> gather(site, keys, horizons, budget);
  }

  private SiteColumn gather(Site site, double[] keys, double[] horizons, Budget budget) {
    double[] point = site.point();
    SiteColumnBuilder column = new SiteColumnBuilder();
    long work = tiles;
    for (int tile = 0; tile < tiles; tile++) {
      if (geometry.key(tileMiddles, tile, point, 0) <= horizons[tile]) {
        work += 2L * (tileStarts[tile + 1] - tileStarts[tile]);
        for (int v = tileStarts[tile]; v < tileStarts[tile + 1]; v++) {
          double key = geometry.key(points, v, point, 0);
          if (key <= keys[v]) {
            column.add(v, geometry.distanceOf(key));
          }
        }
      }
    }
    budget.spend(work * effort);
    return column.build(site);
  }
}

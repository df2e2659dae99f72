package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.ServiceTerms;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;
import java.util.function.Function;

/**
 * Clients at coordinates, stored in tiles of near neighbours. Each tile has a bounding ball, by
 * which the triangle inequality lets a scan skip it. No array may be written.
 *
 * <p>A <i>key</i> is {@link Geometry#key}, which orders distances and is quick to compute. A
 * <i>length</i> is a distance between embedded points, which on the sphere is a chord.
 */
public final class PointSet extends ClientSet {
  /** A tile's ball is so much wider than computed, which covers the rounding of its tests. */
  private static final double BALL_SLACK = 1 + 1e-9;

  /** A reach's key is so much larger than computed, so that a client at the limit is listed. */
  private static final double REACH_SLACK = 1 + 1e-14;

  /** A pass heeds the limits after so many tiles: seldom enough to cost nothing. */
  private static final int CHECK_INTERVAL = 1 << 10;

  public final Geometry geometry;
  public final int width;
  public final double[] points;
  public final int tiles;

  /** Where each tile starts, and then the size. */
  public final int[] tileStarts;

  /** The centres of the tiles' balls. */
  public final double[] tileMiddles;

  private final double[] tileRadii;

  PointSet(
      ValidatedProblem problem,
      double[] points,
      double[] weights,
      ServiceTerms service,
      int[] tileStarts,
      Budget budget) {
    super(problem, weights, service);
    this.geometry = problem.coordinates().geometry();
    this.width = geometry.width();
    this.points = points;
    this.tiles = tileStarts.length - 1;
    this.tileStarts = tileStarts;
    this.tileMiddles = new double[tiles * width];
    this.tileRadii = new double[tiles];
    for (int tile = 0; tile < tiles; tile++) {
      checkNowAndThen(tile, budget);
      fitBall(tile);
    }
  }

  /** A copy of a client's point. */
  public double[] point(int client) {
    return Arrays.copyOfRange(points, client * width, (client + 1) * width);
  }

  /** The length that a key stands for. */
  public double length(double key) {
    return geometry.isStraight() ? Math.sqrt(key) : key;
  }

  /**
   * Adds a tile's radius to a key. If a point's key to the tile's middle is above the result, its
   * key to every client of the tile is above the given one.
   */
  public double pruningKey(int tile, double key) {
    double length = length(key) + tileRadii[tile];
    return geometry.isStraight() ? length * length : length;
  }

  @Override
  public double distance(int client, Site site) {
    return geometry.distanceOf(geometry.key(points, client, site.point(), 0));
  }

  @Override
  public Site placeOf(int client) {
    return Site.at(point(client));
  }

  @Override
  public Function<Site, SiteColumn> within(double[] reach, Budget budget) {
    double[] reachKeys = new double[size];
    double[] pruningKeys = new double[tiles];
    for (int tile = 0; tile < tiles; tile++) {
      checkNowAndThen(tile, budget);
      double largest = 0;
      for (int v = tileStarts[tile]; v < tileStarts[tile + 1]; v++) {
        reachKeys[v] = reach[v] < 0 ? -1 : geometry.keyOf(reach[v]) * REACH_SLACK;
        largest = Math.max(largest, reachKeys[v]);
      }
      pruningKeys[tile] = pruningKey(tile, largest);
    }
    return site -> column(site, reachKeys, pruningKeys, budget);
  }

  private SiteColumn column(Site site, double[] reachKeys, double[] pruningKeys, Budget budget) {
    double[] point = site.point();
    SiteColumnBuilder column = new SiteColumnBuilder();
    long work = tiles;
    for (int tile = 0; tile < tiles; tile++) {
      if (geometry.key(tileMiddles, tile, point, 0) <= pruningKeys[tile]) {
        work += 2L * (tileStarts[tile + 1] - tileStarts[tile]);
        for (int v = tileStarts[tile]; v < tileStarts[tile + 1]; v++) {
          double key = geometry.key(points, v, point, 0);
          if (key <= reachKeys[v]) {
            column.add(v, geometry.distanceOf(key));
          }
        }
      }
    }
    budget.spend(work * effort);
    return column.build(site);
  }

  /** Puts a tile's ball around the middle of its bounding box. */
  private void fitBall(int tile) {
    int start = tileStarts[tile];
    int end = tileStarts[tile + 1];
    for (int axis = 0; axis < width; axis++) {
      double low = points[start * width + axis];
      double high = low;
      for (int v = start; v < end; v++) {
        low = Math.min(low, points[v * width + axis]);
        high = Math.max(high, points[v * width + axis]);
      }
      tileMiddles[tile * width + axis] = (low + high) / 2;
    }
    double farthest = 0;
    for (int v = start; v < end; v++) {
      farthest = Math.max(farthest, geometry.key(points, v, tileMiddles, tile));
    }
    tileRadii[tile] = length(farthest) * BALL_SLACK;
  }

  private static void checkNowAndThen(int tile, Budget budget) {
    if ((tile + 1) % CHECK_INTERVAL == 0) {
      budget.check();
    }
  }
}

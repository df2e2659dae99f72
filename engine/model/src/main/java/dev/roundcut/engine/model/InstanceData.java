package dev.roundcut.engine.model;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.spi.InvalidInputException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An instance as the caller gave it. The arrays are shared, and never written.
 *
 * @param values coordinates or matrix entries, {@code width} to a row
 * @param metric null for a matrix
 * @param sites the coordinates of listed sites; empty if there are none
 * @param siteCount the number of listed sites, or of a cost matrix's columns; else 0
 * @param weights empty when all are 1
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier of large arrays, never compared.
public record InstanceData(
    double[] values,
    int count,
    int width,
    @Nullable Metric metric,
    double[] sites,
    int siteCount,
    double[] weights,
    Map<String, double[]> columns,
    Placement placement) {
  public static final String COORDINATES = "problem.instance.points.coordinates";
  public static final String SITES = "problem.instance.points.sites";
  public static final String MATRIX = "problem.instance.matrix.values";
  static final String WEIGHTS = "problem.instance.weights";
  public static final String PLACEMENT = "problem.instance.placement";

  private static final double[] NONE = {};

  /** Euclidean points with centres anywhere. */
  public static InstanceData points(double[] coordinates, int dimension) {
    if (dimension < 1) {
      throw new InvalidInputException(
          "problem.instance.points.dimension", "it is " + dimension + "; give at least 1");
    }
    int count = wholeRows(coordinates, dimension, COORDINATES);
    return new InstanceData(
        coordinates,
        count,
        dimension,
        Metric.EUCLIDEAN,
        NONE,
        0,
        NONE,
        Map.of(),
        Placement.ANYWHERE);
  }

  /** A square matrix if {@code sites} is 0, else a matrix of costs to that many sites. */
  public static InstanceData matrix(double[] entries, int clients, int sites) {
    int width = sites == 0 ? clients : sites;
    if (clients < 1) {
      throw new InvalidInputException(
          "problem.instance.matrix.clients", "there are no clients; give at least one row");
    }
    if ((long) clients * width != entries.length) {
      throw new InvalidInputException(
          MATRIX, "it has %d values; give %d rows of %d".formatted(entries.length, clients, width));
    }
    Placement placement = sites == 0 ? Placement.CLIENTS : Placement.SITES;
    return new InstanceData(entries, clients, width, null, NONE, sites, NONE, Map.of(), placement);
  }

  public InstanceData withMetric(Metric changed) {
    requirePoints("problem.instance.points.metric", "a metric");
    return new InstanceData(
        values, count, width, changed, sites, siteCount, weights, columns, placement);
  }

  public InstanceData withWeights(double[] changed) {
    requireOneEach(changed, WEIGHTS);
    return new InstanceData(
        values, count, width, metric, sites, siteCount, changed, columns, placement);
  }

  public InstanceData withColumn(String name, double[] column) {
    requireOneEach(column, "problem.instance.columns." + name);
    Map<String, double[]> changed = new TreeMap<>(columns);
    changed.put(name, column);
    return new InstanceData(
        values, count, width, metric, sites, siteCount, weights, changed, placement);
  }

  public InstanceData withSites(double[] changed) {
    requirePoints(SITES, "coordinates of sites");
    int listed = wholeRows(changed, width, SITES);
    return new InstanceData(
        values, count, width, metric, changed, listed, weights, columns, Placement.SITES);
  }

  public InstanceData withPlacement(Placement changed) {
    return new InstanceData(
        values, count, width, metric, sites, siteCount, weights, columns, changed);
  }

  public boolean isMatrix() {
    return metric == null;
  }

  public double weight(int row) {
    return weights.length == 0 ? 1 : weights[row];
  }

  /** Whether a centre must be one of {@link #listedCount} sites. A matrix has no other points. */
  public boolean isListed() {
    return isMatrix() || placement != Placement.ANYWHERE;
  }

  /** The number of places that a centre's site can name. */
  public int listedCount() {
    return placement == Placement.SITES ? siteCount : count;
  }

  /** The coordinates of those places, one after another. */
  private double[] listedCoordinates() {
    return placement == Placement.SITES ? sites : values;
  }

  /** The coordinates of one of those places; empty for a matrix. */
  public double[] listedSite(int site) {
    return isMatrix()
        ? NONE
        : Arrays.copyOfRange(listedCoordinates(), site * width, (site + 1) * width);
  }

  private void requirePoints(String field, String what) {
    if (isMatrix()) {
      throw new InvalidInputException(field, "a matrix cannot have " + what + "; leave it out");
    }
  }

  private void requireOneEach(double[] column, String field) {
    if (column.length != count) {
      throw new InvalidInputException(
          field, "it has %d values; give one for each of %d rows".formatted(column.length, count));
    }
  }

  private static int wholeRows(double[] packed, int width, String field) {
    if (packed.length % width != 0) {
      throw new InvalidInputException(
          field,
          packed.length / width,
          "it is cut short at %d values; give every row %d"
              .formatted(packed.length % width, width));
    }
    return packed.length / width;
  }
}

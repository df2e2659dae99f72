package dev.roundcut.engine;

import dev.roundcut.engine.model.InstanceData;
import dev.roundcut.spi.InvalidInputException;
import java.util.Arrays;

/**
 * Clients, one to a row, in a space. Immutable: arrays are copied. Values are checked when a
 * problem is solved.
 */
public final class Instance {
  private final InstanceData rows;

  /** Internal, as its parameter's type is. It copies nothing. */
  public Instance(InstanceData rows) {
    this.rows = rows;
  }

  /** Clients at coordinates, under the Euclidean metric, with centres anywhere. */
  public static Instance ofPoints(double[][] points) {
    int dimension = points.length == 0 ? 1 : points[0].length;
    return new Instance(
        InstanceData.points(pack(points, dimension, InstanceData.COORDINATES), dimension));
  }

  /** As {@link #ofPoints(double[][])}, with the rows one after another. */
  public static Instance ofPoints(double[] coordinates, int dimension) {
    return new Instance(InstanceData.points(coordinates.clone(), dimension));
  }

  /** Clients given by a square matrix, row by row, with centres at the clients. */
  public static Instance ofMatrix(double[] distances, int clients) {
    return new Instance(InstanceData.matrix(distances.clone(), clients, 0));
  }

  /** Clients given by their costs to each of some sites, a row for each client. */
  public static Instance ofCosts(double[] costs, int clients, int sites) {
    if (sites < 1) {
      throw new InvalidInputException(
          "problem.instance.matrix.sites", "there are " + sites + " sites; give at least one");
    }
    return new Instance(InstanceData.matrix(costs.clone(), clients, sites));
  }

  /** As {@link #ofMatrix}, calling the function once for each ordered pair, on this thread. */
  public static Instance ofDistances(int clients, DistanceFunction function) {
    if (clients < 1 || (long) clients * clients > Integer.MAX_VALUE - 8) {
      throw new InvalidInputException(
          "problem.instance.matrix.clients", "there are " + clients + "; give 1 to 46340 clients");
    }
    double[] distances = new double[clients * clients];
    Arrays.setAll(distances, i -> function.distance(i / clients, i % clients));
    return new Instance(InstanceData.matrix(distances, clients, 0));
  }

  /** These points under another metric. */
  public Instance withMetric(Metric metric) {
    return new Instance(rows.withMetric(metric));
  }

  /** These clients with a weight each. A row of weight 0 is assigned, and counts for no more. */
  public Instance withWeights(double... weights) {
    return new Instance(rows.withWeights(weights.clone()));
  }

  /** These clients with a further value each, which a column parameter can name. */
  public Instance withColumn(String name, double... values) {
    return new Instance(rows.withColumn(name, values.clone()));
  }

  /** These points, with centres only at the given coordinates. */
  public Instance withSites(double[][] sites) {
    return new Instance(rows.withSites(pack(sites, rows.width(), InstanceData.SITES)));
  }

  /** As {@link #withSites(double[][])}, with the rows one after another. */
  public Instance withSites(double[] coordinates) {
    return new Instance(rows.withSites(coordinates.clone()));
  }

  /** This instance with another rule for where centres may open. */
  public Instance withPlacement(Placement placement) {
    return new Instance(rows.withPlacement(placement));
  }

  /** The number of rows. */
  public int size() {
    return rows.count();
  }

  /** Internal, as its type is. */
  public InstanceData rows() {
    return rows;
  }

  private static double[] pack(double[][] table, int width, String field) {
    double[] packed = new double[Math.multiplyExact(table.length, width)];
    for (int row = 0; row < table.length; row++) {
      if (table[row].length != width) {
        throw new InvalidInputException(
            field, row, "it has " + table[row].length + " values; give every row " + width);
      }
      System.arraycopy(table[row], 0, packed, row * width, width);
    }
    return packed;
  }
}

package dev.roundcut.engine;

import dev.roundcut.engine.model.instance.ConstraintData;
import dev.roundcut.engine.model.instance.CoordinateData;
import dev.roundcut.engine.model.instance.GraphData;
import dev.roundcut.engine.model.instance.InstanceData;
import dev.roundcut.engine.model.instance.MatrixData;
import dev.roundcut.engine.model.instance.PairData;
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
        InstanceData.points(pack(points, dimension, CoordinateData.COORDINATES), dimension));
  }

  /** As {@link #ofPoints(double[][])}, with the rows one after another. */
  public static Instance ofPoints(double[] coordinates, int dimension) {
    return new Instance(InstanceData.points(coordinates.clone(), dimension));
  }

  /** Clients given by a square matrix, row by row, with centres at the clients. */
  public static Instance ofMatrix(double[] distances, int clients) {
    return new Instance(InstanceData.of(new MatrixData(distances.clone(), clients, 0)));
  }

  /**
   * Clients given by their costs to each of some sites, a row for each client. A cost is infinite
   * where the site cannot serve the client.
   */
  public static Instance ofCosts(double[] costs, int clients, int sites) {
    if (sites < 1) {
      throw new InvalidInputException(
          "problem.instance.matrix.sites", "there are " + sites + " sites; give at least one");
    }
    return new Instance(InstanceData.of(new MatrixData(costs.clone(), clients, sites)));
  }

  /** As {@link #ofMatrix}, calling the function once for each ordered pair, on this thread. */
  public static Instance ofDistances(int clients, DistanceFunction function) {
    if (clients < 1 || (long) clients * clients > Integer.MAX_VALUE - 8) {
      throw new InvalidInputException(
          "problem.instance.matrix.clients", "there are " + clients + "; give 1 to 46340 clients");
    }
    double[] distances = new double[clients * clients];
    Arrays.setAll(distances, i -> function.distance(i / clients, i % clients));
    return new Instance(InstanceData.of(new MatrixData(distances, clients, 0)));
  }

  /**
   * Clients given by their distances to some of the sites. A pair that is left out cannot be
   * served.
   *
   * @param sites the number of sites, or 0 if site j is client j
   * @param pairClients the client of each pair, beside its site and its distance
   */
  public static Instance ofPairs(
      int clients, int sites, int[] pairClients, int[] pairSites, double[] distances) {
    return new Instance(
        InstanceData.of(
            new PairData(
                clients, sites, pairClients.clone(), pairSites.clone(), distances.clone())));
  }

  /** A client at each node of a graph whose edges lead both ways, with centres at the clients. */
  public static Instance ofGraph(int nodes, int[] tails, int[] heads, double[] lengths) {
    return graph(nodes, tails, heads, lengths, /* directed= */ false);
  }

  /** As {@link #ofGraph}, with one-way edges. A distance runs from the client to the centre. */
  public static Instance ofDirectedGraph(int nodes, int[] tails, int[] heads, double[] lengths) {
    return graph(nodes, tails, heads, lengths, /* directed= */ true);
  }

  /** This graph, with a row for each of these nodes. Call it before giving values for the rows. */
  public Instance withClientNodes(int... nodes) {
    GraphData graph = rows.requireGraph("client_nodes");
    return new Instance(rows.withSpace(graph.withNodes(nodes.clone(), graph.siteNodes())));
  }

  /** This graph, with centres only at these nodes. */
  public Instance withSiteNodes(int... nodes) {
    GraphData graph = rows.requireGraph("site_nodes");
    return new Instance(
        rows.withSpace(graph.withNodes(graph.clientNodes(), nodes.clone()))
            .withPlacement(Placement.SITES));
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
    return new Instance(
        rows.withSites(
            pack(
                sites,
                rows.requirePoints(CoordinateData.SITES).dimension(),
                CoordinateData.SITES)));
  }

  /** As {@link #withSites(double[][])}, with the rows one after another. */
  public Instance withSites(double[] coordinates) {
    return new Instance(rows.withSites(coordinates.clone()));
  }

  /** This instance with another rule for where centres may open. */
  public Instance withPlacement(Placement placement) {
    return new Instance(rows.withPlacement(placement));
  }

  /**
   * These points, with centres open already at the given coordinates. They cost nothing to open and
   * do not count toward k, which may then be 0.
   */
  public Instance withExisting(double[][] centers) {
    String field = ConstraintData.EXISTING_COORDINATES;
    double[] packed = pack(centers, rows.requirePoints(field).dimension(), field);
    return with(rows.constraints().withExisting(packed, new int[0]));
  }

  /** As {@link #withExisting}, for a space without coordinates: the centres are at these sites. */
  public Instance withExistingSites(int... sites) {
    return with(rows.constraints().withExisting(new double[0], sites.clone()));
  }

  /** This instance with a cost for opening each site, or each row if centres open at clients. */
  public Instance withSiteCosts(double... costs) {
    return with(rows.constraints().withSiteCosts(costs.clone()));
  }

  /** These clients, none served from farther than a distance: one for all rows, or one for each. */
  public Instance withMaxDistance(double... distances) {
    return with(rows.constraints().withMaxDistances(distances.clone()));
  }

  /** The number of rows. */
  public int size() {
    return rows.count();
  }

  /** Internal, as its type is. */
  public InstanceData rows() {
    return rows;
  }

  private Instance with(ConstraintData constraints) {
    return new Instance(rows.withConstraints(constraints));
  }

  private static Instance graph(
      int nodes, int[] tails, int[] heads, double[] lengths, boolean directed) {
    int[] all = {};
    return new Instance(
        InstanceData.of(
            new GraphData(
                nodes, tails.clone(), heads.clone(), lengths.clone(), directed, all, all)));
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

package dev.roundcut.engine.model;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.graph.NodeMembers;
import dev.roundcut.engine.model.graph.Paths;
import dev.roundcut.engine.model.graph.SearchCache;
import dev.roundcut.engine.model.instance.GraphData;
import dev.roundcut.engine.model.instance.InstanceData;
import dev.roundcut.engine.model.instance.PairData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Clients and sites at the nodes of a graph. A distance is that of the shortest path from the
 * client to the site, added up from the site. Pairs are the graph with one arc for each.
 */
public final class GraphSpace extends Space {
  private static final double[] NO_POINT = {};

  private final GraphData graph;
  private final Paths paths;
  private final Budget budget;
  private final int[] clientNodes;
  private final NodeMembers clientsAt;
  private final NodeMembers rowsAt;
  private final NodeMembers sitesAt;

  /** The rows' distances to each site, and each row's distances to the rows. */
  private final SearchCache toSites;

  private final SearchCache fromRows;
  private final boolean complete;
  private final double span;
  private final String violation;

  GraphSpace(InstanceData data, GraphData graph, MergedRows merged, Budget budget) {
    super(data, merged);
    this.graph = graph;
    this.paths = new Paths(graph);
    this.budget = budget;
    int[] rowNodes = IntStream.range(0, rowCount()).map(graph::nodeOfRow).toArray();
    int[] siteNodes = IntStream.range(0, siteCount()).map(graph::nodeOfSite).toArray();
    this.clientNodes = Arrays.stream(merged.firstRow()).map(graph::nodeOfRow).toArray();
    this.clientsAt = new NodeMembers(graph.nodes(), clientNodes);
    this.rowsAt = new NodeMembers(graph.nodes(), rowNodes);
    this.sitesAt = new NodeMembers(graph.nodes(), siteNodes);
    this.toSites = new SearchCache(siteCount(), rowCount(), site -> to(siteNodes[site]));
    NodeMembers asSites = placement() == Placement.SITES ? rowsAt : sitesAt;
    this.fromRows =
        new SearchCache(rowCount(), rowCount(), row -> from(rowNodes[row], asSites, rowCount()));
    int hub = clientNodes[0];
    double throughHub = Numbers.largest(to(hub)) + Numbers.largest(from(hub, sitesAt, siteCount()));
    DoubleStream lengths = Arrays.stream(graph.lengths()).filter(Double::isFinite);
    this.complete = Double.isFinite(throughHub);
    this.span = complete ? throughHub : isPairs() ? lengths.max().orElse(0) : lengths.sum();
    this.violation = findViolation();
  }

  /** Whether the graph stands for pairs, whose distances are all stored. */
  public boolean isPairs() {
    return data.space() instanceof PairData;
  }

  /** Whether every distance to a site is kept once it is found, as in a matrix. */
  public boolean isTabulated() {
    return toSites.holdsAll() && !isPairs();
  }

  /**
   * Visits the sites within a distance of a client. A distance may be off by its rounding error.
   */
  public void sitesWithin(int client, double reach, Paths.DistanceVisitor visitor) {
    budget.spend(paths.from(clientNodes[client], node -> reach, sitesAt.each(visitor)));
  }

  /**
   * Finds each row's few nearest centres. A search from a centre ends where it is no longer among
   * them, as it cannot be for any node behind.
   *
   * @param ranks how many of the least distances to find
   */
  public Ranking rank(List<Site> centers, int ranks) {
    int[] nearest = new int[graph.nodes()];
    double[][] least = new double[ranks][graph.nodes()];
    Arrays.stream(least).forEach(rank -> Arrays.fill(rank, Double.POSITIVE_INFINITY));
    double[] last = least[ranks - 1];
    // In the order of a road, each search would reach all that lies ahead.
    List<Integer> order = new ArrayList<>(IntStream.range(0, centers.size()).boxed().toList());
    Collections.shuffle(order, new Random(0));
    for (int center : order) {
      Paths.DistanceVisitor insert =
          (node, distance) -> {
            nearest[node] = distance < least[0][node] ? center : nearest[node];
            double left = distance;
            for (double[] rank : least) {
              double kept = Math.min(rank[node], left);
              left = Math.max(rank[node], left);
              rank[node] = kept;
            }
          };
      budget.spend(
          paths.to(graph.nodeOfSite(centers.get(center).index()), node -> last[node], insert));
    }
    int[] nodes = IntStream.range(0, rowCount()).map(graph::nodeOfRow).toArray();
    return new Ranking(
        Arrays.stream(nodes).map(node -> nearest[node]).toArray(),
        Arrays.stream(least)
            .map(rank -> Arrays.stream(nodes).mapToDouble(node -> rank[node]).toArray())
            .toList());
  }

  /**
   * For each row, its nearest centre, and its least distance to a centre, its second, and so on.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Ranking(int[] nearest, List<double[]> distances) {}

  @Override
  public Nearest nearest(List<Site> centers, Budget budget) {
    if (isTabulated()) {
      return super.nearest(centers, budget);
    }
    Ranking ranking = rank(centers, 1);
    return new Nearest(ranking.nearest(), ranking.distances().get(0));
  }

  @Override
  public Nearby within(double[] reach, Budget budget) {
    if (isTabulated()) {
      return super.within(reach, budget);
    }
    double[] left = paths.reachLeft(clientNodes, reach, budget);
    return (site, visitor) -> {
      Paths.DistanceVisitor near =
          (client, distance) -> {
            if (lower(distance) <= reach[client]) {
              visitor.visit(client, distance);
            }
          };
      budget.spend(paths.to(graph.nodeOfSite(site), node -> left[node], clientsAt.each(near)));
    };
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
    if (isPairs() && placement() == Placement.SITES) {
      throw noDistancesBetweenClients();
    }
    return fromRows.of(firstRow(from))[firstRow(to)];
  }

  @Override
  public double fromRow(int row, Site site) {
    return toSites.of(site.index())[row];
  }

  @Override
  public long effort() {
    return 1;
  }

  @Override
  public double lower(double distance) {
    return distance * (1 - paths.relativeError());
  }

  @Override
  public double separation(int from, int to) {
    // Once for this distance, and once for those to a centre, which are added up from elsewhere.
    return RoundingError.down(lower(lower(distance(from, to))));
  }

  @Override
  public double span() {
    return span;
  }

  @Override
  public boolean isComplete() {
    return complete;
  }

  @Override
  public String metricViolation() {
    return violation;
  }

  @Override
  public boolean isKnownMetric() {
    return violation.isEmpty();
  }

  private String findViolation() {
    if (isPairs()) {
      return "it gives distances for only some pairs";
    }
    if (!paths.isSymmetric()) {
      return "it has one-way edges";
    }
    return complete ? "" : "some of its nodes have no path between them";
  }

  private double[] to(int node) {
    double[] distances = unreached(rowCount());
    paths.to(node, Paths.UNLIMITED, rowsAt.each((row, distance) -> distances[row] = distance));
    return distances;
  }

  private double[] from(int node, NodeMembers members, int count) {
    double[] distances = unreached(count);
    paths.from(node, Paths.UNLIMITED, members.each((i, distance) -> distances[i] = distance));
    return distances;
  }

  /** Whether a search is needed depends on the threads, so it heeds limits and counts no work. */
  private double[] unreached(int count) {
    budget.check();
    double[] distances = new double[count];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    return distances;
  }
}

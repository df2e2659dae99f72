package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.RandomProblem.FORBIDDEN;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A few rows, sites and existing centres in any kind of space, with exact distances. */
final class PlanSpace {
  final int rows;
  final int sites;
  final int existing;

  /** A typical distance. */
  final double length;

  /** The sites at which the existing centres are; empty among coordinates. */
  final int[] taken;

  final Instance instance;

  /** From each row to each site, and then to each existing centre; FORBIDDEN if there is no way. */
  final BigDecimal[][] distances;

  private final SplittableRandom random;
  private final boolean ordinary;
  private final boolean listed;
  private final double unit;

  /** Unless it is ordinary, the unit is of any size, and some lengths are far below it. */
  PlanSpace(SplittableRandom random, boolean ordinary, double power) {
    this.random = random;
    this.ordinary = ordinary;
    this.rows = random.nextInt(2, 7);
    this.listed = random.nextBoolean();
    this.sites = listed ? random.nextInt(2, 6) : rows;
    this.existing = random.nextBoolean() ? 0 : random.nextInt(1, 3);
    this.distances = new BigDecimal[rows][sites + existing];
    int kind = random.nextInt(24);
    boolean sphere = kind == 0;
    double scale = ordinary ? 0.1 : Math.pow(10, random.nextDouble(-95, 95) / power);
    this.unit = sphere ? 15 : random.nextInt(4) == 0 ? 1 : scale;
    this.length = sphere ? 5000 : 4 * unit;
    boolean points = kind < 9;
    this.taken = random.ints(0, sites).distinct().limit(points ? 0 : existing).toArray();
    if (points) {
      Metric[] flat = {Metric.EUCLIDEAN, Metric.MANHATTAN, Metric.CHEBYSHEV};
      this.instance = points(sphere ? Metric.GREAT_CIRCLE : flat[kind % 3]);
    } else {
      this.instance = (kind < 17 ? graph() : table(kind)).withExistingSites(taken);
      for (BigDecimal[] row : distances) {
        IntStream.range(0, existing).forEach(e -> row[sites + e] = row[taken[e]]);
      }
    }
  }

  /** Whole multiples of the unit, so that ties are common. */
  private double multiple(int most) {
    double tiny = ordinary || random.nextInt(4) > 0 ? 1 : Math.pow(10, -random.nextDouble(330));
    return unit * random.nextInt(most + 1) * tiny;
  }

  private Instance points(Metric metric) {
    int width = metric == Metric.GREAT_CIRCLE ? 2 : random.nextInt(1, 3);
    double[][] clients = places(rows, width);
    clients[rows - 1] = random.nextBoolean() ? clients[0] : clients[rows - 1];
    double[][] allowed = listed ? places(sites, width) : clients;
    double[][] open = places(existing, width);
    for (int row = 0; row < rows; row++) {
      double[] from = clients[row];
      Arrays.setAll(
          distances[row],
          j -> Exact.distance(metric, from, j < sites ? allowed[j] : open[j - sites]));
    }
    Instance plain = Instance.ofPoints(clients).withMetric(metric).withExisting(open);
    return listed ? plain.withSites(allowed) : plain.withPlacement(Placement.CLIENTS);
  }

  private double[][] places(int count, int width) {
    double[][] places = new double[count][width];
    Arrays.stream(places).forEach(place -> Arrays.setAll(place, axis -> multiple(6)));
    return places;
  }

  /** A full matrix, one with holes, or pairs. */
  private Instance table(int kind) {
    double[] entries = new double[rows * sites];
    Arrays.setAll(
        entries, i -> kind > 18 && random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : multiple(8));
    if (random.nextBoolean()) {
      System.arraycopy(entries, 0, entries, (rows - 1) * sites, sites);
    }
    for (int i = 0; i < entries.length; i++) {
      distances[i / sites][i % sites] = RandomProblem.orForbidden(entries[i]);
    }
    if (kind < 21) {
      return listed ? Instance.ofCosts(entries, rows, sites) : Instance.ofMatrix(entries, rows);
    }
    int[] kept = IntStream.range(0, entries.length).filter(i -> entries[i] < 1e200).toArray();
    return Instance.ofPairs(
        rows,
        listed ? sites : 0,
        Arrays.stream(kept).map(i -> i / sites).toArray(),
        Arrays.stream(kept).map(i -> i % sites).toArray(),
        Arrays.stream(kept).mapToDouble(i -> entries[i]).toArray());
  }

  /** Its distances are those of Floyd and Warshall. */
  private Instance graph() {
    int nodes = random.nextInt(3, 8);
    boolean directed = random.nextInt(3) == 0;
    int[] tails = random.ints(random.nextInt(nodes, 3 * nodes), 0, nodes).toArray();
    int[] heads = random.ints(tails.length, 0, nodes).toArray();
    double[] lengths = Arrays.stream(tails).mapToDouble(tail -> multiple(5)).toArray();
    BigDecimal[][] apart = new BigDecimal[nodes][nodes];
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(apart[node], FORBIDDEN);
      apart[node][node] = BigDecimal.ZERO;
    }
    for (int e = 0; e < tails.length; e++) {
      apart[tails[e]][heads[e]] = apart[tails[e]][heads[e]].min(Exact.of(lengths[e]));
      apart[heads[e]][tails[e]] = directed ? apart[heads[e]][tails[e]] : apart[tails[e]][heads[e]];
    }
    for (int via = 0; via < nodes; via++) {
      for (BigDecimal[] from : apart) {
        for (int to = 0; to < nodes; to++) {
          from[to] = from[to].min(Exact.plus(from[via], apart[via][to]));
        }
      }
    }
    int[] rowNodes = random.ints(rows, 0, nodes).toArray();
    int[] siteNodes = listed ? random.ints(sites, 0, nodes).toArray() : rowNodes;
    for (int i = 0; i < rows * sites; i++) {
      distances[i / sites][i % sites] = apart[rowNodes[i / sites]][siteNodes[i % sites]];
    }
    Instance graph =
        directed
            ? Instance.ofDirectedGraph(nodes, tails, heads, lengths)
            : Instance.ofGraph(nodes, tails, heads, lengths);
    Instance served = graph.withClientNodes(rowNodes);
    return listed ? served.withSiteNodes(siteNodes) : served;
  }
}

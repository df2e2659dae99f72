package dev.roundcut.formats;

import dev.roundcut.v1.Graph;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Pairs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The full matrix that an instance stands for, worked out apart from the readers. */
final class AllDistances {
  static final double NO_ROUTE = Double.POSITIVE_INFINITY;

  private AllDistances() {}

  /** A row for each client, one after another. */
  static List<Double> of(Instance instance) {
    double[][] rows =
        switch (instance.getSpaceCase()) {
          case PAIRS -> of(instance.getPairs());
          case GRAPH -> of(instance.getGraph());
          default ->
              new double[][] {
                instance.getMatrix().getValuesList().stream().mapToDouble(x -> x).toArray()
              };
        };
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).boxed().toList();
  }

  private static double[][] of(Pairs pairs) {
    double[][] rows =
        unreached(pairs.getClients(), pairs.getSites() > 0 ? pairs.getSites() : pairs.getClients());
    for (int at = 0; at < pairs.getDistancesCount(); at++) {
      double[] row = rows[pairs.getPairClients(at)];
      if (row[pairs.getPairSites(at)] != NO_ROUTE) {
        throw new AssertionError("pair " + at + " is sent twice");
      }
      row[pairs.getPairSites(at)] = pairs.getDistances(at);
    }
    return rows;
  }

  /** By the method of Floyd and Warshall. */
  private static double[][] of(Graph graph) {
    int nodes = graph.getNodes();
    double[][] paths = unreached(nodes, nodes);
    for (int edge = 0; edge < graph.getLengthsCount(); edge++) {
      int tail = graph.getTails(edge);
      int head = graph.getHeads(edge);
      paths[tail][head] = Math.min(paths[tail][head], graph.getLengths(edge));
      paths[head][tail] = graph.getDirected() ? paths[head][tail] : paths[tail][head];
    }
    for (int via = 0; via < nodes; via++) {
      paths[via][via] = 0;
      for (double[] from : paths) {
        for (int to = 0; to < nodes; to++) {
          from[to] = Math.min(from[to], from[via] + paths[via][to]);
        }
      }
    }
    List<Integer> clients =
        graph.getClientNodesCount() > 0
            ? graph.getClientNodesList()
            : IntStream.range(0, nodes).boxed().toList();
    List<Integer> sites = graph.getSiteNodesCount() > 0 ? graph.getSiteNodesList() : clients;
    return clients.stream()
        .map(client -> sites.stream().mapToDouble(site -> paths[client][site]).toArray())
        .toArray(double[][]::new);
  }

  private static double[][] unreached(int rows, int width) {
    double[][] all = new double[rows][width];
    Arrays.stream(all).forEach(row -> Arrays.fill(row, NO_ROUTE));
    return all;
  }
}

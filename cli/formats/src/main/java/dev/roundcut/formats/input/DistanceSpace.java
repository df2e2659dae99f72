package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.Distances;
import dev.roundcut.formats.layout.FileData.DistanceData;
import dev.roundcut.formats.layout.Links;
import dev.roundcut.v1.Graph;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Matrix;
import dev.roundcut.v1.Pairs;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Writes a file's distances for the chosen clients and sites: as a graph, as a matrix if every pair
 * has one, and else as pairs.
 */
final class DistanceSpace {
  private final DistanceData data;
  private final int[] clients;
  private final int[] sites;
  private final int listedSites;

  /**
   * Takes each client's and site's index in the file, which is -1 if it is in no pair.
   *
   * @param listed whether the sites are a list of their own, and not the clients
   */
  DistanceSpace(DistanceData data, int[] clients, int[] sites, boolean listed) {
    this.data = data;
    this.clients = clients;
    this.sites = sites;
    this.listedSites = listed ? sites.length : 0;
  }

  void writeTo(Instance.Builder instance) {
    if (data.distances() instanceof Distances.Network network) {
      write(network, instance.getGraphBuilder());
      return;
    }
    Distances.Direct chosen = chosen((Distances.Direct) data.distances());
    long[] pairs = {0};
    for (int client = 0; client < clients.length; client++) {
      chosen.forEach(client, (site, distance) -> pairs[0]++);
    }
    if (pairs[0] == (long) clients.length * sites.length) {
      write(chosen, instance.getMatrixBuilder());
    } else {
      write(chosen, instance.getPairsBuilder());
    }
  }

  /** The distances under the instance's numbers. */
  private Distances.Direct chosen(Distances.Direct all) {
    int[] siteOfColumn = new int[data.width()];
    Arrays.fill(siteOfColumn, -1);
    for (int site = 0; site < sites.length; site++) {
      if (sites[site] >= 0) {
        siteOfColumn[sites[site]] = site;
      }
    }
    return (client, visitor) -> {
      if (clients[client] >= 0) {
        all.forEach(
            clients[client],
            (column, distance) -> {
              if (siteOfColumn[column] >= 0) {
                visitor.visit(siteOfColumn[column], distance);
              }
            });
      }
    };
  }

  private void write(Distances.Direct distances, Matrix.Builder matrix) {
    matrix.setClients(clients.length).setSites(listedSites);
    double[] row = new double[sites.length];
    for (int client = 0; client < clients.length; client++) {
      distances.forEach(client, (site, distance) -> row[site] = distance);
      for (double distance : row) {
        matrix.addValues(distance);
      }
    }
  }

  private void write(Distances.Direct distances, Pairs.Builder pairs) {
    pairs.setClients(clients.length).setSites(listedSites);
    for (int row = 0; row < clients.length; row++) {
      int client = row;
      distances.forEach(
          client,
          (site, distance) ->
              pairs.addPairClients(client).addPairSites(site).addDistances(distance));
    }
  }

  private void write(Distances.Network network, Graph.Builder graph) {
    Links edges = network.edges();
    graph.setNodes(edges.starts()).setDirected(network.directed());
    for (int node = 0; node < edges.starts(); node++) {
      int tail = node;
      edges.forEach(tail, (head, length) -> graph.addTails(tail).addHeads(head).addLengths(length));
    }
    boolean everyNode =
        clients.length == edges.starts()
            && IntStream.range(0, clients.length).allMatch(row -> clients[row] == row);
    if (!everyNode) {
      Arrays.stream(clients).forEach(graph::addClientNodes);
    }
    Arrays.stream(sites, 0, listedSites).forEach(graph::addSiteNodes);
  }
}

package dev.roundcut.formats.input;

import dev.roundcut.v1.Graph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** Dijkstra's algorithm from several nodes at once, against the direction of a graph's edges. */
public final class GraphSearch {
  private static final int NO_ARC = -1;

  private record Visit(int node, double distance) {}

  private final Graph graph;

  /** The arcs into each node, as linked lists. Arc 2e is edge e, and arc 2e + 1 its reverse. */
  private final int[] firstArc;

  private final int[] nextArc;

  public GraphSearch(Graph graph) {
    this.graph = graph;
    this.firstArc = new int[graph.getNodes()];
    this.nextArc = new int[2 * graph.getLengthsCount()];
    Arrays.fill(firstArc, NO_ARC);
    for (int edge = 0; edge < graph.getLengthsCount(); edge++) {
      link(2 * edge, graph.getHeads(edge));
      if (!graph.getDirected()) {
        link(2 * edge + 1, graph.getTails(edge));
      }
    }
  }

  /** Each node's distance to the nearest of the targets; infinite where no path leads to one. */
  public double[] distancesTo(int[] targets) {
    double[] distances = new double[graph.getNodes()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Queue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::distance));
    for (int target : targets) {
      distances[target] = 0;
      queue.add(new Visit(target, 0));
    }
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      if (visit.distance() > distances[visit.node()]) {
        continue;
      }
      for (int arc = firstArc[visit.node()]; arc != NO_ARC; arc = nextArc[arc]) {
        int edge = arc / 2;
        int before = arc % 2 == 0 ? graph.getTails(edge) : graph.getHeads(edge);
        double farther = visit.distance() + graph.getLengths(edge);
        if (farther < distances[before]) {
          distances[before] = farther;
          queue.add(new Visit(before, farther));
        }
      }
    }
    return distances;
  }

  private void link(int arc, int node) {
    nextArc[arc] = firstArc[node];
    firstArc[node] = arc;
  }
}

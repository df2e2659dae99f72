package dev.roundcut.engine.model.graph;

import dev.roundcut.engine.model.instance.GraphData;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The arcs of a graph, listed by the node that they leave. Immutable. */
final class Arcs {
  /** Where each node's arcs start, and then their number. */
  final int[] starts;

  final int[] ends;
  final double[] lengths;

  /** The graph's edges of finite length, from tail to head or reversed; both ways if undirected. */
  Arcs(GraphData graph, boolean reversed) {
    int[] from = reversed ? graph.heads() : graph.tails();
    int[] to = reversed ? graph.tails() : graph.heads();
    int[] edges =
        IntStream.range(0, from.length).filter(e -> Double.isFinite(graph.lengths()[e])).toArray();
    this.starts = new int[graph.nodes() + 1];
    for (int edge : edges) {
      starts[from[edge]]++;
      starts[to[edge]] += graph.directed() ? 0 : 1;
    }
    for (int node = 1; node < starts.length; node++) {
      starts[node] += starts[node - 1];
    }
    this.ends = new int[starts[graph.nodes()]];
    this.lengths = new double[ends.length];
    for (int edge : edges) {
      prepend(from[edge], to[edge], graph.lengths()[edge]);
      if (!graph.directed()) {
        prepend(to[edge], from[edge], graph.lengths()[edge]);
      }
    }
  }

  int nodes() {
    return starts.length - 1;
  }

  /** Whether any arc leaves a node. */
  boolean leave(int node) {
    return starts[node] < starts[node + 1];
  }

  /** Whether every node has arcs to the same nodes, of the same least lengths, as in others. */
  boolean match(Arcs others) {
    return IntStream.range(0, nodes()).allMatch(node -> from(node).equals(others.from(node)));
  }

  private Map<Integer, Double> from(int node) {
    Map<Integer, Double> least = new HashMap<>();
    for (int arc = starts[node]; arc < starts[node + 1]; arc++) {
      least.merge(ends[arc], lengths[arc], Math::min);
    }
    return least;
  }

  private void prepend(int from, int to, double length) {
    ends[--starts[from]] = to;
    lengths[starts[from]] = length;
  }
}

package dev.roundcut.formats.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * All distances in a graph, in O(n m log n). Dijkstra's method runs from each node outside an
 * independent set; a node inside it takes the best of its neighbours' distances, which is far
 * quicker.
 */
final class ShortestPaths {
  private final int[][] heads;
  private final double[][] lengths;

  /** Takes, for each node, the length of its arc to each other. */
  ShortestPaths(List<Map<Integer, Double>> arcs) {
    heads = new int[arcs.size()][];
    lengths = new double[arcs.size()][];
    for (int node = 0; node < heads.length; node++) {
      int tail = node;
      Map<Integer, Double> out = arcs.get(node);
      heads[node] = out.keySet().stream().mapToInt(i -> i).filter(head -> head != tail).toArray();
      lengths[node] = Arrays.stream(heads[node]).mapToDouble(out::get).toArray();
    }
  }

  /** A row of distances for each node, infinite where no path leads. */
  double[][] all() {
    BitSet derived = independentSet();
    double[][] rows = new double[heads.length][];
    IntStream.range(0, rows.length)
        .parallel()
        .filter(node -> !derived.get(node))
        .forEach(node -> rows[node] = from(node));
    derived.stream().forEach(node -> rows[node] = viaNeighbours(node, rows));
    return rows;
  }

  /** The distances from one node. */
  double[] from(int start) {
    double[] distances = unreached(start);
    NodeHeap frontier = new NodeHeap(heads.length);
    frontier.lower(start, 0);
    while (frontier.size > 0) {
      int node = frontier.removeNearest();
      int[] next = heads[node];
      double[] steps = lengths[node];
      double here = distances[node];
      for (int arc = 0; arc < next.length; arc++) {
        double distance = here + steps[arc];
        if (distance < distances[next[arc]]) {
          distances[next[arc]] = distance;
          frontier.lower(next[arc], distance);
        }
      }
    }
    return distances;
  }

  private double[] viaNeighbours(int start, double[][] rows) {
    double[] distances = unreached(start);
    for (int arc = 0; arc < heads[start].length; arc++) {
      double[] onward = rows[heads[start][arc]];
      double step = lengths[start][arc];
      for (int node = 0; node < distances.length; node++) {
        distances[node] = Math.min(distances[node], step + onward[node]);
      }
    }
    return distances;
  }

  private double[] unreached(int start) {
    double[] distances = new double[heads.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[start] = 0;
    return distances;
  }

  /** Nodes without an arc between them, chosen greedily by their number of arcs. */
  private BitSet independentSet() {
    BitSet chosen = new BitSet();
    BitSet needed = new BitSet();
    Comparator<Integer> byArcs = Comparator.comparingInt(node -> heads[node].length);
    for (int node : IntStream.range(0, heads.length).boxed().sorted(byArcs).toList()) {
      if (!needed.get(node) && Arrays.stream(heads[node]).noneMatch(chosen::get)) {
        chosen.set(node);
        Arrays.stream(heads[node]).forEach(needed::set);
      }
    }
    return chosen;
  }

  /** A binary heap of nodes by distance, from index 1, which allocates nothing as it goes. */
  private static final class NodeHeap {
    private final int[] nodes;
    private final double[] keys;
    private final int[] positions;
    private int size;

    NodeHeap(int capacity) {
      nodes = new int[capacity + 1];
      keys = new double[capacity + 1];
      positions = new int[capacity];
    }

    /** Adds a node that was never removed, or lowers its key. */
    void lower(int node, double key) {
      int at = positions[node] == 0 ? ++size : positions[node];
      for (; at > 1 && key < keys[at >> 1]; at >>= 1) {
        place(at, nodes[at >> 1], keys[at >> 1]);
      }
      place(at, node, key);
    }

    /** Moves the hole down to a leaf and the last node up from there, which spares comparisons. */
    int removeNearest() {
      int nearest = nodes[1];
      int last = nodes[size];
      double key = keys[size--];
      int at = 1;
      for (int child = 2; child <= size; child = 2 * at) {
        child += keys[child + 1] < keys[child] && child < size ? 1 : 0;
        place(at, nodes[child], keys[child]);
        at = child;
      }
      positions[last] = at;
      lower(last, key);
      return nearest;
    }

    private void place(int at, int node, double key) {
      nodes[at] = node;
      keys[at] = key;
      positions[node] = at;
    }
  }
}

package dev.roundcut.cli.input.formats;

import dev.roundcut.cli.input.table.Column;
import dev.roundcut.cli.input.table.Decimals;
import dev.roundcut.cli.input.table.Table;
import dev.roundcut.cli.input.text.Show;
import dev.roundcut.cli.input.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Named nodes and arcs of length at least 0, whose distances are shortest paths: Dijkstra's method
 * from every node, in O(n m log n).
 */
final class Graph {
  private record Visit(double distance, int node) implements Comparable<Visit> {
    @Override
    public int compareTo(Visit other) {
      return Double.compare(distance, other.distance);
    }
  }

  private final Source source;
  private final List<String> names;
  private final List<Map<Integer, Double>> arcs = new ArrayList<>();

  Graph(Source source, List<String> names) {
    this.source = source;
    this.names = names;
    names.forEach(name -> arcs.add(new HashMap<>()));
  }

  /** The length of the arc, infinite if there is none. */
  double length(int from, int to) {
    return arcs.get(from).getOrDefault(to, Double.POSITIVE_INFINITY);
  }

  void setLength(int from, int to, double length) {
    arcs.get(from).put(to, length);
  }

  /** All distances, exactly symmetric unless directed. Refuses a node that cannot be reached. */
  Data.Distances distances(boolean directed, OptionalInt suggestedK) {
    int size = names.size();
    int[][] heads = new int[size][];
    double[][] lengths = new double[size][];
    for (int node = 0; node < size; node++) {
      int from = node;
      heads[node] = arcs.get(node).keySet().stream().mapToInt(Integer::intValue).toArray();
      lengths[node] = Arrays.stream(heads[node]).mapToDouble(to -> length(from, to)).toArray();
    }
    requireReached(0, shortestPaths(0, heads, lengths), directed);
    double[] values = new double[size * size];
    IntStream.range(0, size)
        .parallel()
        .forEach(
            from ->
                System.arraycopy(
                    shortestPaths(from, heads, lengths), 0, values, from * size, size));
    for (int from = 0; from < size; from++) {
      requireReached(from, Arrays.copyOfRange(values, from * size, (from + 1) * size), directed);
      // The same path, summed from its two ends, can round differently.
      for (int to = 0; to < from && !directed; to++) {
        values[from * size + to] = values[to * size + from];
      }
    }
    Column nodes = new Column("node", 0, false);
    IntStream.rangeClosed(1, size).forEach(nodes::add);
    List<String> labels = names;
    Table clients =
        Table.of(
            source, List.of(nodes), row -> "node " + Show.plain(labels.get(row)), Decimals.UNKNOWN);
    return new Data.Distances(clients, names, List.of(), values, suggestedK);
  }

  /** Names a node on the smaller side of the cut, where the user is likelier to find the fault. */
  private void requireReached(int from, double[] distances, boolean directed) {
    int[] apart =
        IntStream.range(0, distances.length).filter(i -> Double.isInfinite(distances[i])).toArray();
    if (apart.length > 0) {
      boolean swap = !directed && 2 * apart.length > distances.length;
      throw source.fault(
          "node %s is disconnected: no path leads to it from node %s; add an edge, or remove it"
              .formatted(
                  Show.quoted(names.get(swap ? from : apart[0])),
                  Show.quoted(names.get(swap ? apart[0] : from))));
    }
  }

  private static double[] shortestPaths(int from, int[][] heads, double[][] lengths) {
    double[] distances = new double[heads.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[from] = 0;
    PriorityQueue<Visit> queue = new PriorityQueue<>(List.of(new Visit(0, from)));
    for (Visit visit = queue.poll(); visit != null; visit = queue.poll()) {
      if (visit.distance > distances[visit.node]) {
        continue;
      }
      for (int arc = 0; arc < heads[visit.node].length; arc++) {
        int head = heads[visit.node][arc];
        double distance = visit.distance + lengths[visit.node][arc];
        if (distance < distances[head]) {
          distances[head] = distance;
          queue.add(new Visit(distance, head));
        }
      }
    }
    return distances;
  }
}

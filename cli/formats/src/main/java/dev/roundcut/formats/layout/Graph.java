package dev.roundcut.formats.layout;

import dev.roundcut.formats.layout.FileData.DistanceData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.DecimalMarkDetector;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Named nodes and arcs of length at least 0, whose distances are shortest paths. */
public final class Graph {
  private final Source source;
  private final List<String> names;
  private final List<Map<Integer, Double>> arcs = new ArrayList<>();

  public Graph(Source source, List<String> names) {
    this.source = source;
    this.names = names;
    names.forEach(name -> arcs.add(new HashMap<>()));
  }

  /** The length of the arc, infinite if there is none. */
  double length(int from, int to) {
    return arcs.get(from).getOrDefault(to, Double.POSITIVE_INFINITY);
  }

  public void setLength(int from, int to, double length) {
    arcs.get(from).put(to, length);
  }

  /** Lowers the arc's length to this one, if it is shorter. */
  void shorten(int from, int to, double length) {
    if (length < length(from, to)) {
      setLength(from, to, length);
    }
  }

  /** Refuses the flags that name a column of the clients, as a graph has no row for a node. */
  public static void requireNoClientColumns(Source source, ColumnChoices choices) {
    if (choices.describesClients()) {
      throw source.fault(
          "its rows are edges, so it has no column for the clients' --weight, --id or radii; drop"
              + " those. --columns FROM,TO,LENGTH picks the lengths, and --format pairs takes a"
              + " weight that repeats with each client");
    }
  }

  /** All distances, exactly symmetric unless directed. Refuses a node that cannot be reached. */
  public FileData.DistanceData distances(boolean directed, String origin, OptionalInt suggestedK) {
    int size = names.size();
    ShortestPaths paths = new ShortestPaths(arcs);
    requireReached(0, paths.from(0), directed);
    double[][] rows = paths.all();
    double[] values = new double[size * size];
    for (int from = 0; from < size; from++) {
      requireReached(from, rows[from], directed);
      System.arraycopy(rows[from], 0, values, from * size, size);
      // The same path, summed from its two ends, can round differently.
      for (int to = 0; to < from && !directed; to++) {
        values[from * size + to] = values[to * size + from];
      }
    }
    Column nodes = new Column("node", 0);
    names.forEach(nodes::add);
    List<String> ids = names;
    Table clients =
        Table.of(
            source,
            List.of(nodes),
            row -> "node " + MessageText.plain(ids.get(row)),
            DecimalMarkDetector.UNKNOWN);
    return new DistanceData(clients, names, List.of(), values, origin, suggestedK);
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
                  MessageText.quoted(names.get(swap ? from : apart[0])),
                  MessageText.quoted(names.get(swap ? apart[0] : from))));
    }
  }
}

package dev.roundcut.formats.layout;

import dev.roundcut.formats.layout.FileData.DistanceData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.ColumnIds;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table of edges: two nodes and a length, which is 1 if there is no such column. Of repeated
 * edges the shortest counts. Nodes that are all whole numbers come in their order, others as they
 * first appear.
 */
public final class EdgeTable {
  /** What --columns takes. */
  public static final String FORM = "FROM,TO,LENGTH";

  private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,18}");

  private final Table table;
  private final Endpoints ends;
  private final EdgeDirections directions;
  private final List<String> nodes;
  private final int[] from;
  private final int[] to;

  private EdgeTable(LinkColumns columns, EdgeDirections directions) {
    this.table = columns.table();
    this.ends = columns.ends();
    this.directions = directions;
    this.from = new int[table.rows()];
    this.to = new int[table.rows()];
    this.nodes = inOrderIfNumbers(numberNodes());
  }

  /** The graph. {@code directed} is null if the user has not said. */
  public static DistanceData read(LinkColumns columns, @Nullable Boolean directed) {
    Table table = columns.table();
    columns.choices().requireNoClientColumns(table.source(), "its rows are read as edges");
    boolean unexplained =
        columns.costs().isEmpty()
            && !columns.isChosen()
            && !EdgeDirections.areIn(columns)
            && columns.rest().stream().anyMatch(c -> !Vocabulary.isIdentifier(c.name()));
    if (unexplained) {
      throw table
          .source()
          .fault(
              "no column holds lengths as plain numbers; name one with --columns %s, or count each edge as 1 with --columns FROM,TO"
                  .formatted(FORM));
    }
    columns.ends().requireIds(table);
    EdgeDirections directions = new EdgeDirections(columns, directed);
    List<Column> used = new ArrayList<>(columns.ends().columns());
    used.addAll(directions.columns());
    table.noteLeftOut(used);
    return new EdgeTable(columns, directions).graph(directed);
  }

  private DistanceData graph(@Nullable Boolean directed) {
    if (directed == null && !directions.isGiven()) {
      checkDirections(shortest(listedArcs()));
    }
    boolean oneWay = directed == null ? directions.isGiven() : directed;
    Links edges = shortest(oneWay ? allArcs() : twoWayEdges());
    String origin =
        "shortest paths over %s in %s, %s"
            .formatted(
                MessageText.count(from.length, oneWay ? "directed edge" : "two-way edge"),
                ends.labels(),
                directions.origin());
    return DistanceData.ofGraph(
        table.source(), nodes, new Distances.Network(edges, oneWay), origin, OptionalInt.empty());
  }

  private Links shortest(Links.Builder links) {
    return links.shortest(nodes.size(), nodes.size());
  }

  private Links.Builder twoWayEdges() {
    Links.Builder edges = new Links.Builder();
    for (int row = 0; row < from.length; row++) {
      edges.addTwoWay(
          from[row], to[row], Math.min(directions.forward(row), directions.backward(row)));
    }
    return edges;
  }

  private Links.Builder listedArcs() {
    Links.Builder arcs = new Links.Builder();
    for (int row = 0; row < from.length; row++) {
      arcs.add(from[row], to[row], directions.forward(row));
      if (directions.listsWayBack(row)) {
        arcs.add(to[row], from[row], directions.backward(row));
      }
    }
    return arcs;
  }

  /** The way back along a two-way street is as long, unless the list has a row for it. */
  private Links.Builder allArcs() {
    Links.Builder arcs = listedArcs();
    Links listed = shortest(arcs);
    for (int row = 0; row < from.length; row++) {
      double back = directions.backward(row);
      if (Double.isFinite(back) && Double.isInfinite(listed.length(to[row], from[row]))) {
        arcs.add(to[row], from[row], back);
      }
    }
    return arcs;
  }

  /** A list that gives every edge both ways, not always alike, is likely to mean it. */
  private void checkDirections(Links arcs) {
    boolean allBothWays =
        IntStream.range(0, from.length)
            .allMatch(row -> Double.isFinite(arcs.length(to[row], from[row])));
    for (int row = 0; row < from.length; row++) {
      double back = arcs.length(to[row], from[row]);
      if (Double.isFinite(back) && back != arcs.length(from[row], to[row])) {
        if (allBothWays) {
          throw table.fault(
              ends.start(),
              row,
              "the way back has another length; add --directed to keep both, --no-directed to take"
                  + " the shorter, or --format pairs to take each length as it stands");
        }
        table
            .source()
            .note("some edges differ by direction, and the shorter counts; see --directed");
        return;
      }
    }
  }

  /** Numbers each row's nodes as they first appear, and gives their names. */
  private List<String> numberNodes() {
    ColumnIds starts = ends.start().ids();
    ColumnIds others = ends.end().ids();
    List<String> spelled = new ArrayList<>(starts.names());
    spelled.addAll(others.names());
    // An id's key is its place in that list: among the starts, if it is one.
    int[] keyOfEnd = others.codesIn(starts);
    Arrays.setAll(keyOfEnd, end -> keyOfEnd[end] < 0 ? starts.count() + end : keyOfEnd[end]);
    int[] nodeOfKey = new int[spelled.size()];
    Arrays.fill(nodeOfKey, -1);
    List<String> names = new ArrayList<>();
    IntUnaryOperator node =
        key -> {
          if (nodeOfKey[key] < 0) {
            nodeOfKey[key] = names.size();
            names.add(spelled.get(key));
          }
          return nodeOfKey[key];
        };
    for (int row = 0; row < from.length; row++) {
      from[row] = node.applyAsInt(starts.code(row));
      to[row] = node.applyAsInt(keyOfEnd[others.code(row)]);
    }
    return names;
  }

  /** Renumbers the nodes in their own order, if they are all whole numbers. */
  private List<String> inOrderIfNumbers(List<String> names) {
    if (!names.stream().allMatch(WHOLE_NUMBER.asMatchPredicate())) {
      return names;
    }
    long[] numbers = names.stream().mapToLong(Long::parseLong).toArray();
    List<Integer> order =
        IntStream.range(0, numbers.length)
            .boxed()
            .sorted(Comparator.comparingLong(node -> numbers[node]))
            .toList();
    int[] rank = new int[numbers.length];
    for (int at = 0; at < rank.length; at++) {
      rank[order.get(at)] = at;
    }
    Arrays.setAll(from, row -> rank[from[row]]);
    Arrays.setAll(to, row -> rank[to[row]]);
    return order.stream().map(names::get).toList();
  }
}

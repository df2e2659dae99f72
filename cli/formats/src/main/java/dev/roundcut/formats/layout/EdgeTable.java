package dev.roundcut.formats.layout;

import dev.roundcut.formats.layout.FileData.DistanceData;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.SizeLimit;
import dev.roundcut.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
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

  private final Table table;
  private final Endpoints ends;
  private final EdgeDirections directions;
  private final Graph graph;
  private final int[] from;
  private final int[] to;

  private EdgeTable(LinkColumns columns, EdgeDirections directions) {
    this.table = columns.table();
    this.ends = columns.ends();
    this.directions = directions;
    List<String> names = nodes();
    Map<String, Integer> indices = new HashMap<>();
    names.forEach(name -> indices.put(name, indices.size()));
    this.from = nodesOfRows(ends.start(), indices);
    this.to = nodesOfRows(ends.end(), indices);
    this.graph = new Graph(table.source(), names);
  }

  /** The shortest paths. {@code directed} is null if the user has not said. */
  public static DistanceData read(LinkColumns columns, @Nullable Boolean directed) {
    Table table = columns.table();
    Graph.requireNoClientColumns(table.source(), columns.choices());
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
    return new EdgeTable(columns, directions).distances(directed);
  }

  private DistanceData distances(@Nullable Boolean directed) {
    for (int row = 0; row < from.length; row++) {
      graph.shorten(from[row], to[row], directions.forward(row));
      if (directions.listsWayBack(row)) {
        graph.shorten(to[row], from[row], directions.backward(row));
      }
    }
    // The way back along a two-way street is as long, unless the list has a row for it.
    int[] implied =
        IntStream.range(0, from.length)
            .filter(row -> Double.isInfinite(graph.length(to[row], from[row])))
            .toArray();
    if (directed == null && !directions.isGiven()) {
      checkDirections(implied.length == 0);
    }
    Arrays.stream(implied)
        .forEach(row -> graph.shorten(to[row], from[row], directions.backward(row)));
    boolean oneWay = directed == null ? directions.isGiven() : directed;
    for (int row = 0; row < from.length && !oneWay; row++) {
      graph.shorten(from[row], to[row], graph.length(to[row], from[row]));
      graph.shorten(to[row], from[row], graph.length(from[row], to[row]));
    }
    String origin =
        "shortest paths over %s in %s, %s"
            .formatted(
                MessageText.count(from.length, oneWay ? "directed edge" : "two-way edge"),
                ends.labels(),
                directions.origin());
    return graph.distances(oneWay, origin, OptionalInt.empty());
  }

  /** A list that gives every edge both ways, not always alike, is likely to mean it. */
  private void checkDirections(boolean allBothWays) {
    for (int row = 0; row < from.length; row++) {
      double back = graph.length(to[row], from[row]);
      if (Double.isFinite(back) && back != graph.length(from[row], to[row])) {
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
      }
    }
  }

  private List<String> nodes() {
    Set<String> seen = new LinkedHashSet<>();
    for (int row = 0; row < table.rows(); row++) {
      for (Column column : ends.columns()) {
        seen.add(column.ids().names().get(column.ids().code(row)));
      }
      SizeLimit.NODES.check(seen.size(), table.source().name());
    }
    List<String> names = new ArrayList<>(seen);
    if (names.stream().allMatch(name -> name.matches("\\d{1,18}"))) {
      names.sort(Comparator.comparingLong(Long::parseLong));
    }
    return names;
  }

  private static int[] nodesOfRows(Column column, Map<String, Integer> indices) {
    int[] nodes = column.ids().names().stream().mapToInt(indices::get).toArray();
    return IntStream.range(0, column.size()).map(row -> nodes[column.ids().code(row)]).toArray();
  }
}

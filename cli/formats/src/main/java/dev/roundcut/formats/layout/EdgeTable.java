package dev.roundcut.formats.layout;

import dev.roundcut.formats.delimited.RowTable;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.SizeLimit;
import dev.roundcut.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A table of edges: two nodes and a length, which is 1 if there is no such column. Of repeated
 * edges the shortest counts. Nodes that are all whole numbers come in their order, others as they
 * first appear.
 */
public final class EdgeTable {
  /** A wider table is more likely a list of trips or orders. */
  private static final int MOST_COLUMNS = 5;

  private final Table table;
  private final Column starts;
  private final Column ends;
  private final @Nullable Column lengths;

  /** Takes the chosen columns, or finds them. All of the table's texts must have been kept. */
  public EdgeTable(Table table, List<Column> chosen) {
    this.table = table;
    List<Column> columns = chosen.isEmpty() ? find(table) : chosen;
    if (columns.size() < 2 || columns.size() > 3) {
      throw table
          .source()
          .fault(
              "an edge is two nodes and perhaps a length, not %s; add --columns FROM,TO,LENGTH"
                  .formatted(MessageText.count(columns.size(), "column")));
    }
    this.starts = columns.get(0);
    this.ends = columns.get(1);
    this.lengths = columns.size() > 2 ? columns.get(2) : null;
  }

  /** Whether the header, or else two columns of the same names, show the file to hold edges. */
  public static boolean isEvident(RowTable file) {
    List<String> names = file.names();
    boolean measured = names.size() == 3 && Vocabulary.EDGE_LENGTH.matches(names.get(2));
    int start = indexOf(names, Vocabulary.EDGE_START);
    int end = indexOf(names, Vocabulary.EDGE_END);
    int length = indexOf(names, Vocabulary.EDGE_LENGTH);
    if (start >= 0
        && end >= 0
        && names.size() <= MOST_COLUMNS
        && names.stream()
            .noneMatch(n -> Vocabulary.COORDINATE.matches(n) || Vocabulary.LATITUDE.matches(n))
        && (length >= 0 || (start == 0 && end == 1 && !Vocabulary.CLIENT.matches(names.get(0))))) {
      // u, v and w are also common names for coordinates.
      return names.get(start).length() > 1
          || (length >= 0 && names.get(length).length() > 1)
          || !file.startsNumeric(start);
    }
    return (measured || (names.size() == 3 && names.get(2).isEmpty()))
        && !file.startsNumeric(0)
        && !file.startsNumeric(1)
        && file.startsNumeric(2)
        && !Collections.disjoint(file.firstCells(0), file.firstCells(1));
  }

  /** Whether a table that is said to be a matrix lists one entry to a row. */
  public static boolean holdsPairs(RowTable file) {
    List<String> names = file.names();
    List<String> second = file.firstCells(1);
    boolean repeats = Set.copyOf(file.firstCells(0)).size() < second.size();
    return repeats
        && (isEvident(file)
            || (names.size() == 3 && !file.startsNumeric(1) && file.startsNumeric(2)));
  }

  /** Whether the rows lead from clients, by the header's word, to other places only. */
  public boolean leadsToSites() {
    return lengths != null
        && Vocabulary.CLIENT.matches(starts.name())
        && (!Vocabulary.fold(starts.name()).startsWith("origin")
            || Collections.disjoint(Set.copyOf(starts.texts()), ends.texts()));
  }

  /** The lengths as they stand, as the entries of a matrix. */
  public FileData.DistanceData entries() {
    if (lengths == null) {
      throw table.source().fault("its pairs have no costs; add --columns CLIENT,SITE,COST");
    }
    return new PairTable(table, starts, ends, lengths).distances();
  }

  /** The shortest paths. {@code directed} is null if the user has not said. */
  public FileData.DistanceData distances(@Nullable Boolean directed) {
    if (lengths != null) {
      table.require(lengths, ValueRange.DISTANCE);
    }
    List<String> names = nodes();
    Map<String, Integer> indices = new HashMap<>();
    names.forEach(name -> indices.put(name, indices.size()));
    int[] from = starts.texts().stream().map(EdgeTable::node).mapToInt(indices::get).toArray();
    int[] to = ends.texts().stream().map(EdgeTable::node).mapToInt(indices::get).toArray();
    Graph graph = new Graph(table.source(), names);
    for (int row = 0; row < from.length; row++) {
      double length = lengths == null ? 1 : lengths.value(row);
      graph.setLength(from[row], to[row], Math.min(length, graph.length(from[row], to[row])));
    }
    if (directed == null) {
      checkDirections(graph, from, to);
    }
    boolean oneWay = Boolean.TRUE.equals(directed);
    for (int row = 0; row < from.length && !oneWay; row++) {
      double length = Math.min(graph.length(from[row], to[row]), graph.length(to[row], from[row]));
      graph.setLength(from[row], to[row], length);
      graph.setLength(to[row], from[row], length);
    }
    String edges = MessageText.count(from.length, oneWay ? "one-way edge" : "two-way edge");
    String length = lengths == null ? "each of length 1" : "lengths in column " + lengths.label();
    table
        .source()
        .note(
            "read as %s among %s, %s"
                .formatted(edges, MessageText.count(names.size(), "node"), length));
    return graph.distances(oneWay, OptionalInt.empty());
  }

  /** A list that gives every edge both ways, not always alike, is likely to mean it. */
  private void checkDirections(Graph graph, int[] from, int[] to) {
    boolean allBothWays = true;
    int differing = -1;
    for (int row = from.length - 1; row >= 0; row--) {
      double back = graph.length(to[row], from[row]);
      allBothWays &= Double.isFinite(back);
      if (Double.isFinite(back) && back != graph.length(from[row], to[row])) {
        differing = row;
      }
    }
    if (differing >= 0 && allBothWays) {
      throw table.fault(
          starts,
          differing,
          "the way back has another length; add --directed to keep both, --no-directed to take"
              + " the shorter, or --format matrix to take each length as it stands");
    }
    if (differing >= 0) {
      table.source().note("some edges differ by direction, and the shorter counts; see --directed");
    }
  }

  private List<String> nodes() {
    Set<String> seen = new LinkedHashSet<>();
    for (int row = 0; row < table.rows(); row++) {
      for (Column column : List.of(starts, ends)) {
        if (column.isBlank(row)) {
          throw table.fault(column, row, "the cell is empty; name a node");
        }
        seen.add(node(column.texts().get(row)));
      }
      SizeLimit.NODES.check(seen.size(), table.source().name());
    }
    List<String> names = new ArrayList<>(seen);
    if (names.stream().allMatch(name -> name.matches("\\d{1,18}"))) {
      names.sort(Comparator.comparingLong(Long::parseLong));
    }
    return names;
  }

  /** A program that saves the list as floats writes node 7 as 7.0. */
  private static String node(String cell) {
    double value = cell.indexOf('.') < 0 ? Double.NaN : Numeral.strict(cell);
    return value == Math.rint(value) ? MessageText.number(value) : cell;
  }

  private static int indexOf(List<String> names, Vocabulary role) {
    return names.stream().map(role::matches).toList().indexOf(true);
  }

  private static List<Column> find(Table table) {
    Column rowNames = table.rowNames();
    List<Column> filled =
        table.columns().stream().filter(c -> !c.isEmpty() && c != rowNames).toList();
    List<Column> named = new ArrayList<>();
    for (Vocabulary role :
        List.of(Vocabulary.EDGE_START, Vocabulary.EDGE_END, Vocabulary.EDGE_LENGTH)) {
      filled.stream().filter(column -> role.matches(column.name())).forEach(named::add);
    }
    boolean clear =
        named.size() == Math.min(3, filled.size())
            && named.size() > 1
            && Vocabulary.EDGE_START.matches(named.get(0).name())
            && Vocabulary.EDGE_END.matches(named.get(1).name());
    return clear ? named : filled;
  }
}

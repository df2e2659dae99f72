package dev.roundcut.formats.layout;

import dev.roundcut.formats.layout.Fit.Strength;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.EndpointRole;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** How well a table fits a list of a graph's edges. */
public final class EdgeFit {
  /** Fewer rows of bare numbers look like a graph by chance. */
  private static final int TELLING_EDGES = 4;

  /** Random points that share this much of their values have, 19 times in 20, one with x = y. */
  private static final double NEARLY_ALL = 0.9;

  /** Far beyond the limit on a graph's nodes. It keeps the test cheap on a long table of points. */
  private static final int MOST_IDS = 200_000;

  private EdgeFit() {}

  /** The fit of a table with two columns of ids. */
  public static Fit of(LinkColumns columns) {
    String verb = columns.isNamed() ? " name the ends of edges" : " hold the same ids";
    return new Fit(
        InputFormat.EDGES,
        strength(columns),
        columns.ends().labels() + verb,
        () -> EdgeTable.read(columns, null));
  }

  /**
   * The fit of a table without a header: two nodes and a length, perhaps after an edge's number.
   */
  public static Fit ofNumbers(Table table, ColumnChoices choices) {
    List<Column> all = table.columns();
    int start = all.size() - 3;
    boolean fits =
        !table.hasHeader()
            && choices.columns().isEmpty()
            && !choices.describesClients()
            && (start == 0 || (start == 1 && all.get(0).countsUp()))
            && table.rows() >= TELLING_EDGES
            && numberNodes(all.get(start), all.get(start + 1))
            && IntStream.range(0, table.rows()).allMatch(row -> all.get(start + 2).value(row) >= 0);
    return new Fit(
        InputFormat.EDGES,
        fits ? Strength.POSSIBLE : Strength.NONE,
        "columns %s and %s number the nodes of a graph".formatted(start + 1, start + 2),
        () -> EdgeTable.read(LinkColumns.require(table, choices, EdgeTable.FORM), null));
  }

  private static Strength strength(LinkColumns columns) {
    Endpoints ends = columns.ends();
    boolean linked = ends.counts().shared() > 0;
    if (!columns.isNamed()) {
      int fewest = Math.min(ends.start().ids().count(), ends.end().ids().count());
      boolean plain = columns.isMeasured() || !columns.table().hasHeader();
      if (linked && plain && ends.areText() && columns.rest().size() < 2) {
        return Strength.LIKELY;
      }
      boolean alike =
          2 * ends.counts().shared() >= fewest && (ends.areText() || columns.isMeasured());
      return alike ? Strength.POSSIBLE : Strength.NONE;
    }
    if (EdgeDirections.areIn(columns)) {
      return Strength.CERTAIN;
    }
    if (ends.hasRole(EndpointRole.CLIENT)
        || ends.hasRole(EndpointRole.SITE)
        || (ends.namesClients() && !linked)) {
      return Strength.NONE;
    }
    boolean narrow = columns.isChosen() || columns.rest().size() + 2 <= EndpointSearch.NARROW;
    if (narrow && (columns.isMeasured() || (columns.costs().size() < 2 && !columns.hasAxes()))) {
      return ends.namesClients() ? Strength.POSSIBLE : Strength.LIKELY;
    }
    return linked || columns.isMeasured() ? Strength.POSSIBLE : Strength.NONE;
  }

  /**
   * Whether the columns hold much the same whole numbers, and never the same one in a row. If they
   * use every number from 0 or 1 up to their largest, they need share fewer. Coordinates seldom do
   * either.
   */
  private static boolean numberNodes(Column starts, Column ends) {
    Set<Double> from = new HashSet<>();
    Set<Double> to = new HashSet<>();
    for (int row = 0; row < starts.size(); row++) {
      double start = starts.value(row);
      double end = ends.value(row);
      boolean whole = start == Math.rint(start) && end == Math.rint(end);
      if (!whole
          || start == end
          || Math.min(start, end) < 0
          || from.size() + to.size() > MOST_IDS) {
        return false;
      }
      from.add(start);
      to.add(end);
    }
    int fewest = Math.min(from.size(), to.size());
    long shared = from.stream().filter(to::contains).count();
    from.addAll(to);
    int nodes = from.size();
    boolean numbered = Collections.max(from) == nodes - (from.contains(0.0) ? 1 : 0);
    return nodes >= TELLING_EDGES
        && (shared >= NEARLY_ALL * nodes || (numbered && shared > 0 && 2 * fewest >= nodes));
  }
}

package dev.roundcut.formats.layout;

import dev.roundcut.formats.layout.Fit.Strength;
import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.EndpointRole;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How well a table fits a list of a graph's edges. */
public final class EdgeFit {
  /** Fewer rows of bare numbers look like a graph by chance. */
  private static final int TELLING_EDGES = 4;

  /** Random points that share this much of their values have, 19 times in 20, one with x = y. */
  private static final double NEARLY_ALL = 0.9;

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
    for (int row = 0; row < starts.size(); row++) {
      double start = starts.value(row);
      double end = ends.value(row);
      boolean whole = start == Math.rint(start) && end == Math.rint(end);
      if (!whole || start == end || Math.min(start, end) < 0) {
        return false;
      }
    }
    double[] from = distinct(IntStream.range(0, starts.size()).mapToDouble(starts::value));
    double[] to = distinct(IntStream.range(0, ends.size()).mapToDouble(ends::value));
    double[] all = distinct(DoubleStream.concat(Arrays.stream(from), Arrays.stream(to)));
    int nodes = all.length;
    int fewest = Math.min(from.length, to.length);
    int shared = from.length + to.length - nodes;
    boolean numbered = all[nodes - 1] == nodes - (all[0] == 0 ? 1 : 0);
    return nodes >= TELLING_EDGES
        && (shared >= NEARLY_ALL * nodes || (numbered && shared > 0 && 2 * fewest >= nodes));
  }

  /** The values in order, each once. Unlike a stream's own method, it boxes none. */
  private static double[] distinct(DoubleStream values) {
    double[] sorted = values.toArray();
    Arrays.sort(sorted);
    return IntStream.range(0, sorted.length)
        .filter(at -> at == 0 || sorted[at] != sorted[at - 1])
        .mapToDouble(at -> sorted[at])
        .toArray();
  }
}

package dev.roundcut.formats.layout;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.DecimalMarkDetector;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Source;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a file holds, before the flags choose from it. */
public sealed interface FileData {
  /**
   * Clients with coordinates among their columns.
   *
   * @param coordinates the columns that the format defines as such; empty for a plain table
   * @param ids the column that the format defines as the clients' names
   * @param latitudeFirst whether the format puts the latitude first, whatever the columns' names
   * @param crs the system that the file declares for those coordinates
   */
  record PointData(
      Table table,
      List<Column> coordinates,
      @Nullable Column ids,
      boolean latitudeFirst,
      @Nullable Crs crs)
      implements FileData {
    /** The points in a plain table. */
    public static PointData of(Table table) {
      return new PointData(table, List.of(), table.rowNames(), false, null);
    }

    /** The points in just these rows. */
    public PointData select(int[] rows) {
      Table part = table.select(rows);
      List<Column> columns = part.columns();
      return new PointData(
          part,
          coordinates.stream().map(column -> columns.get(column.index())).toList(),
          ids == null ? null : columns.get(ids.index()),
          latitudeFirst,
          crs);
    }
  }

  /**
   * Clients with distances.
   *
   * @param clients a row for each client or node, for its place in the file and its further columns
   * @param ids the clients' names; empty if they have none
   * @param sites the sites' names; empty if site j is client j
   * @param origin where the distances come from, as the summary says it
   */
  record DistanceData(
      Table clients,
      List<String> ids,
      List<String> sites,
      Distances distances,
      String origin,
      OptionalInt suggestedK)
      implements FileData {
    /** A graph, in which every node may be a client and a site. */
    public static DistanceData ofGraph(
        Source source,
        List<String> nodes,
        Distances.Network graph,
        String origin,
        OptionalInt suggestedK) {
      Column blank = new Column("node", 0);
      blank.padTo(nodes.size());
      Table clients =
          Table.of(
              source,
              List.of(blank),
              row -> "node " + MessageText.plain(nodes.get(row)),
              DecimalMarkDetector.UNKNOWN);
      return new DistanceData(clients, nodes, List.of(), graph, origin, suggestedK);
    }

    /** The number of sites, listed or not. */
    public int width() {
      return sites.isEmpty() ? clients.rows() : sites.size();
    }
  }
}

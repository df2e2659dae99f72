package dev.roundcut.formats.layout;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.DecimalMarkDetector;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Source;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a file holds, before the flags choose from it. */
public sealed interface FileData {
  /**
   * Clients with coordinates among their columns.
   *
   * @param coordinates the columns that the format defines as such; empty for a plain table
   * @param ids the column that the format defines as the clients' names
   */
  record PointData(Table table, List<Column> coordinates, @Nullable Column ids)
      implements FileData {
    public static PointData of(Table table) {
      return new PointData(table, List.of(), table.rowNames());
    }
  }

  /**
   * Clients with distances.
   *
   * @param clients a row for each client, for its place in the file and its further columns
   * @param ids the clients' names; empty if they have none
   * @param sites the sites' names; empty if the matrix is square and column j is client j
   * @param values a row for each client, one after another
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier of a large array, never compared.
  record DistanceData(
      Table clients, List<String> ids, List<String> sites, double[] values, OptionalInt suggestedK)
      implements FileData {
    /** Distances from clients that have names, and no rows of their own in the file. */
    static DistanceData named(
        Source source,
        List<String> ids,
        List<String> sites,
        double[] values,
        OptionalInt suggestedK) {
      Column nodes = new Column("node", 0, false);
      IntStream.rangeClosed(1, ids.size()).forEach(nodes::add);
      Table clients =
          Table.of(
              source,
              List.of(nodes),
              row -> "node " + MessageText.plain(ids.get(row)),
              DecimalMarkDetector.UNKNOWN);
      return new DistanceData(clients, ids, sites, values, suggestedK);
    }
  }
}

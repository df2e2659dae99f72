package dev.roundcut.cli.input.formats;

import dev.roundcut.cli.input.table.Column;
import dev.roundcut.cli.input.table.Decimals;
import dev.roundcut.cli.input.table.Table;
import dev.roundcut.cli.input.text.Show;
import dev.roundcut.cli.input.text.Source;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a file holds, before the flags choose from it. */
public sealed interface Data {
  /**
   * Clients with coordinates among their columns.
   *
   * @param coordinates the columns that the format defines as such; empty for a plain table
   * @param ids the column that the format defines as the clients' names
   */
  record Located(Table table, List<Column> coordinates, @Nullable Column ids) implements Data {
    public static Located of(Table table) {
      return new Located(table, List.of(), table.rowNames());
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
  record Distances(
      Table clients, List<String> ids, List<String> sites, double[] values, OptionalInt suggestedK)
      implements Data {
    /** Distances from clients that have names, and no rows of their own in the file. */
    static Distances named(
        Source source,
        List<String> ids,
        List<String> sites,
        double[] values,
        OptionalInt suggestedK) {
      Column nodes = new Column("node", 0, false);
      IntStream.rangeClosed(1, ids.size()).forEach(nodes::add);
      Table clients =
          Table.of(
              source, List.of(nodes), row -> "node " + Show.plain(ids.get(row)), Decimals.UNKNOWN);
      return new Distances(clients, ids, sites, values, suggestedK);
    }
  }
}

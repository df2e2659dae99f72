package dev.roundcut.formats.layout;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.ValueRange;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.SizeLimit;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A matrix with one entry to a row, as routing tools write it: a client, a site and a cost. It is a
 * matrix among the clients if both columns hold the same names, and each is at 0 from itself or is
 * not paired with itself.
 */
record PairTable(Table table, Column starts, Column ends, Column costs) {
  FileData.DistanceData distances() {
    table.require(costs, ValueRange.DISTANCE);
    Map<String, Integer> clients = numbered(starts);
    Map<String, Integer> listed = numbered(ends);
    boolean square = listed.keySet().equals(clients.keySet()) && hasZeroDiagonal();
    Map<String, Integer> sites = square ? clients : listed;
    SizeLimit.checkShape(clients.size(), sites.size(), table.source().name());
    List<String> ids = List.copyOf(clients.keySet());
    List<String> names = List.copyOf(sites.keySet());
    double[] values = entries(clients, sites);
    for (int at = 0; at < values.length; at++) {
      int client = at / names.size();
      int site = at % names.size();
      if (square && client == site) {
        values[at] = 0;
      } else if (Double.isNaN(values[at])) {
        throw table
            .source()
            .fault(
                "no row leads from %s to %s; add one, or take shortest paths with --format edges"
                    .formatted(
                        MessageText.quoted(ids.get(client)), MessageText.quoted(names.get(site))));
      }
    }
    table
        .source()
        .note(
            "read as costs from %s to %s, in column %s; --format edges reads it as a graph"
                .formatted(
                    MessageText.count(ids.size(), "client"),
                    MessageText.count(names.size(), "site"),
                    costs.label()));
    return FileData.DistanceData.named(
        table.source(), ids, square ? List.of() : names, values, OptionalInt.empty());
  }

  /** The matrix, with NaN for a pair that is not listed. */
  private double[] entries(Map<String, Integer> clients, Map<String, Integer> sites) {
    double[] values = new double[clients.size() * sites.size()];
    Arrays.fill(values, Double.NaN);
    for (int row = 0; row < table.rows(); row++) {
      int at = indexIn(clients, starts, row) * sites.size() + indexIn(sites, ends, row);
      if (!Double.isNaN(values[at]) && values[at] != costs.value(row)) {
        throw table.fault(
            costs,
            row,
            "this pair has the cost " + MessageText.number(values[at]) + " above; keep one");
      }
      values[at] = costs.value(row);
    }
    return values;
  }

  private boolean hasZeroDiagonal() {
    for (int row = 0; row < table.rows(); row++) {
      if (costs.value(row) != 0 && starts.texts().get(row).equals(ends.texts().get(row))) {
        return false;
      }
    }
    return true;
  }

  private Map<String, Integer> numbered(Column column) {
    Map<String, Integer> indices = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      if (column.isBlank(row)) {
        throw table.fault(column, row, "the cell is empty; name a client or a site");
      }
      indexIn(indices, column, row);
    }
    return indices;
  }

  /** The number of the cell's name; a new name gets the next. */
  private static int indexIn(Map<String, Integer> indices, Column column, int row) {
    return indices.computeIfAbsent(column.texts().get(row), name -> indices.size());
  }
}

package dev.roundcut.formats.input;

import dev.roundcut.formats.table.ColumnIds;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The clients or the sites, as the user knows them.
 *
 * @param ids their names; empty if they go by their numbers from 1
 * @param places each one's file and line
 */
record NamedRows(String file, int size, List<String> ids, IntFunction<String> places) {
  String id(int row) {
    return ids.isEmpty() ? Integer.toString(row + 1) : ids.get(row);
  }

  /** The first row with this id, or -1. */
  int indexOf(String id) {
    String wanted = ColumnIds.normal(id);
    return IntStream.range(0, ids.size())
        .filter(row -> ColumnIds.normal(ids.get(row)).equals(wanted))
        .findFirst()
        .orElse(-1);
  }

  /** The row's file and line, or the file alone for a row that it does not have. */
  String place(int row) {
    return row >= 0 && row < size ? places.apply(row) : file;
  }
}

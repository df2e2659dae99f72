package dev.roundcut.formats.input;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.text.MessageText;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The rows that --skip-incomplete leaves out. */
final class IncompleteRows {
  private IncompleteRows() {}

  /** The rows that miss no cell of these columns. A note says how many others there are. */
  static int[] allBut(Table table, List<Column> needed) {
    IntPredicate incomplete = row -> needed.stream().anyMatch(column -> column.isMissing(row));
    int[] kept = IntStream.range(0, table.rows()).filter(incomplete.negate()).toArray();
    if (kept.length == 0) {
      throw table
          .source()
          .fault("every row misses a coordinate or a weight; check --columns and --weight");
    }
    if (kept.length < table.rows()) {
      int first = IntStream.range(0, table.rows()).filter(incomplete).findFirst().orElseThrow();
      table
          .source()
          .note(
              "%s of %s left out for a missing coordinate or weight, the first at %s"
                  .formatted(
                      MessageText.count(table.rows() - kept.length, "row"),
                      table.rows(),
                      table.place(first)));
    }
    return kept;
  }

  /** The ids of the rows that are kept. Rows without ids keep their numbers in the file. */
  static List<String> ids(List<String> ids, int[] kept) {
    return Arrays.stream(kept)
        .mapToObj(row -> ids.isEmpty() ? Integer.toString(row + 1) : ids.get(row))
        .toList();
  }
}

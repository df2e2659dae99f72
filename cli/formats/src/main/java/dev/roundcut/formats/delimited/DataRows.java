package dev.roundcut.formats.delimited;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Source;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The rows of a table below a line, but for comments and dropped lines. */
record DataRows(
    Source source,
    RowSample sample,
    TableSettings settings,
    Supplier<RowReader> rows,
    int lastLineAbove,
    BitSet dropped) {
  void forEach(Consumer<Row> action) {
    try (RowReader reader = rows.get()) {
      for (Row row = reader.next(); row != null; row = reader.next()) {
        boolean hint = row.line() == 1 && DelimiterDetector.isHint(row.written());
        if (row.line() > lastLineAbove && !dropped.get(row.line()) && !hint && isData(row)) {
          action.accept(row);
        }
      }
    }
  }

  /** An empty column, which can read its cells again as they are written. */
  Column column(String name, int index) {
    return new Column(
        name,
        index,
        () -> {
          Column verbatim = new Column(name, index);
          forEach(row -> row.addTo(verbatim));
          return verbatim;
        });
  }

  /** Whether the row is no comment. Refuses one that may be a client with a name such as "#A". */
  private boolean isData(Row row) {
    if (!row.isComment() || settings.keep().contains(row.line())) {
      return true;
    }
    boolean complete =
        row.size() == sample.width()
            && sample.numeric().allMatch(column -> column == 0 || row.isNumber(column));
    if (!complete || sample.isNumeric(0) || !RowSample.mayBeNamedRow(row)) {
      return false;
    }
    if (row.cell(0).matches("#(\\d.*|\\p{XDigit}{6})") || sample.typical().get(0).isComment()) {
      return true;
    }
    throw source.fault(
        row.line(),
        "%s may be a comment or a client; say which with --skip %s or --keep %s"
            .formatted(MessageText.quoted(row.written()), row.line(), row.line()));
  }
}

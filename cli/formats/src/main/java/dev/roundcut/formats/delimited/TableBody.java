package dev.roundcut.formats.delimited;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.DecimalMarkDetector;
import dev.roundcut.formats.table.Table;
import dev.roundcut.formats.table.TableKind;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.SizeLimit;
import dev.roundcut.formats.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One pass over a table's rows of data, into columns. */
final class TableBody {
  private final Source source;
  private final RowSample sample;
  private final TableSettings settings;
  private final List<Column> columns = new ArrayList<>();
  private final TotalRows totals;
  private final DataRows rows;

  /** The most suspect row of each size that is not the table's, by that size. */
  private final Map<Integer, Row> uneven = new TreeMap<>();

  private final Map<Integer, Integer> widthOfShortRow = new HashMap<>();
  private final boolean mayBeShort;
  private int[] lines = new int[16];
  private int count;

  TableBody(DataRows rows, TableKind kind) {
    this.source = rows.source();
    this.sample = rows.sample();
    this.settings = rows.settings();
    this.totals = new TotalRows(source, settings.keep(), kind);
    this.rows = rows;
    this.mayBeShort = kind == TableKind.MATRIX;
  }

  Table read(List<String> names) {
    names.forEach(name -> columns.add(rows.column(name, columns.size())));
    rows.forEach(this::add);
    int[] numbers = lines;
    DecimalMarkDetector decimals =
        new DecimalMarkDetector(
            settings.decimal(), settings.fallbackDecimal(), sample.delimiter().character());
    Table table = Table.of(source, columns, row -> "line " + numbers[row], decimals);
    Map<Integer, Integer> widths = widthOfShortRow;
    table.setWidths(row -> widths.getOrDefault(row, names.size()));
    return table;
  }

  TotalRows totals() {
    return totals;
  }

  /**
   * Refuses a row whose cells may have slipped into the wrong columns. A row may lack text at its
   * end, and have empty cells too many.
   */
  void requireEvenRows() {
    int width = columns.size();
    Column last = columns.get(width - 1);
    for (Row row : uneven.values()) {
      boolean slipped =
          row.size() > width
              ? row.filled() > width || (row.isNumber(width - 1) && 2 * last.numbers() <= count)
              : !mayBeShort && columns.stream().skip(row.size()).anyMatch(Column::isNumeric);
      if (slipped) {
        String lacking =
            row.size() < width
                ? ", so column " + columns.get(row.size()).label() + " is missing"
                : "";
        throw source.fault(
            row.line(),
            "%s has %s where the table has %s%s; correct or quote its cells, name the"
                    .formatted(
                        MessageText.quoted(row.written()),
                        MessageText.count(row.size(), "field"),
                        width,
                        lacking)
                + " --delimiter, or drop it with --skip "
                + row.line());
      }
    }
  }

  private void add(Row row) {
    SizeLimit.checkShape(count + 1L, columns.size(), source.name());
    int firstText = -1;
    boolean hasNumbers = false;
    for (Column column : columns) {
      if (row.addTo(column)) {
        hasNumbers = true;
      } else if (firstText < 0 && !column.isBlank(count)) {
        firstText = column.index();
      }
    }
    // A short row without numbers has none that could slip, and is simply incomplete.
    boolean incomplete = settings.skipIncomplete() && !hasNumbers && row.size() < columns.size();
    if (row.size() != columns.size() && !incomplete) {
      uneven.merge(
          row.size(), row, (first, next) -> overhang(next) > overhang(first) ? next : first);
    }
    if (mayBeShort && row.size() < columns.size()) {
      widthOfShortRow.put(count, row.size());
    }
    totals.see(count, row, firstText, hasNumbers);
    if (count == lines.length) {
      lines = Arrays.copyOf(lines, 2 * count);
    }
    lines[count++] = row.line();
  }

  /** How much speaks for a slip in a long row: text beyond the table, or a number at its edge. */
  private int overhang(Row row) {
    return row.filled() > columns.size() ? 2 : row.isNumber(columns.size() - 1) ? 1 : 0;
  }
}

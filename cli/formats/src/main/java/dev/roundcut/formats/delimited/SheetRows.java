package dev.roundcut.formats.delimited;

import dev.roundcut.formats.table.TableFile;
import dev.roundcut.formats.text.Numeral;
import dev.roundcut.formats.text.SizeLimit;
import dev.roundcut.formats.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The rows of a worksheet, which then go the way of a text's: titles, header, units and totals.
 * Empty columns to the left of the table are no part of it.
 */
public final class SheetRows {
  private record SheetRow(int line, List<String> cells, BitSet numbers) {}

  private final Source source;
  private final List<SheetRow> rows = new ArrayList<>();
  private final Map<Integer, Integer> numbersInColumn = new HashMap<>();
  private int left = Integer.MAX_VALUE;
  private int right;

  /** A sheet without rows. */
  public SheetRows(Source source) {
    this.source = source;
  }

  /** Adds a row whose last cell is filled. The cells marked as numbers are as Java parses them. */
  public void add(int line, List<String> cells, BitSet numbers) {
    rows.add(new SheetRow(line, cells, numbers));
    right = Math.max(right, cells.size());
    SizeLimit.checkShape(rows.size(), right, source.name());
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      left = cell.isEmpty() ? left : Math.min(left, column);
      if (numbers.get(column) || Numeral.of(cell).isNumber()) {
        numbersInColumn.merge(column, 1, Integer::sum);
      }
    }
  }

  /** The number of cells in the rectangle that the rows span. */
  public long cells() {
    return (long) rows.size() * right;
  }

  /** The most numbers that any column has. */
  public int longestColumn() {
    return numbersInColumn.values().stream().max(Comparator.naturalOrder()).orElse(0);
  }

  /** The table in the sheet. */
  public TableFile table(TableSettings settings) {
    Supplier<RowReader> reader = () -> reader(settings.skip());
    return new RowTable(source, settings, RowSample.take(reader, Delimiter.TAB, settings), reader);
  }

  private RowReader reader(LineSet skip) {
    Iterator<SheetRow> next = rows.stream().filter(row -> !skip.contains(row.line)).iterator();
    return () -> next.hasNext() ? padded(next.next()) : null;
  }

  private Row padded(SheetRow row) {
    List<String> cells = new ArrayList<>(row.cells.subList(left, row.cells.size()));
    cells.addAll(Collections.nCopies(right - row.cells.size(), ""));
    return Row.ofSheet(row.line, cells, row.numbers.get(left, right));
  }
}

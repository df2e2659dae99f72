package dev.roundcut.formats.delimited;

import dev.roundcut.formats.table.Column;
import java.util.BitSet;

/** The sum of a stretch of a column, to compare with a row that may hold its total. */
record ColumnSum(double total, int terms, int nonzero, double largest) {
  /** Adds the numbers in the rows from {@code from} up to {@code to}, but for those excepted. */
  static ColumnSum of(Column column, int from, int to, BitSet except) {
    double total = 0;
    double largest = 0;
    int terms = 0;
    int nonzero = 0;
    for (int row = from; row < to; row++) {
      double value = column.value(row);
      if (!Double.isNaN(value) && !except.get(row)) {
        total += value;
        largest = Math.max(largest, Math.abs(value));
        terms++;
        nonzero += value == 0 ? 0 : 1;
      }
    }
    return new ColumnSum(total, terms, nonzero, largest);
  }

  /** Whether the value is this sum, up to the error of adding. */
  boolean equalsClosely(double value) {
    return terms > 0 && Math.abs(value - total) <= 1e-9 * Math.abs(total);
  }

  /** Whether the value is this sum or mean, given that a spreadsheet rounds what it shows. */
  boolean gives(double value, String written, boolean mean) {
    int mark = Math.max(written.lastIndexOf('.'), written.lastIndexOf(','));
    double lastDigit = mark < 0 ? 1 : Math.pow(10, mark + 1 - written.length());
    double expected = mean ? total / terms : total;
    double rounding = lastDigit * (mean ? 1 : Math.sqrt(terms));
    double allowed = Math.min(rounding, 0.01 * Math.abs(expected)) + 1e-9 * Math.abs(expected);
    return terms > 0 && Math.abs(value - expected) <= allowed;
  }
}

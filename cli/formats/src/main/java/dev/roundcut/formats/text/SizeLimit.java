package dev.roundcut.formats.text;

import dev.roundcut.formats.BadInputException;
import java.util.Locale;

/** The limits on an input's size. A declared size is checked before anything is allocated. */
public enum SizeLimit {
  BYTES(8L << 30, "bytes"),
  PIPED_BYTES(2L << 30, "bytes from a pipe"),
  LINE(1 << 24, "characters in a line"),
  ROWS(50_000_000, "rows"),
  COLUMNS(100_000, "columns"),
  CELLS(250_000_000, "cells"),
  NODES(10_000, "nodes");

  private final long most;
  private final String unit;

  SizeLimit(long most, String unit) {
    this.most = most;
    this.unit = unit;
  }

  /** Refuses a count beyond this limit. */
  public void check(long count, String place) {
    if (count > most) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s: at least %,d %s, and the limit is %,d; use a smaller input",
              place,
              count,
              unit,
              most));
    }
  }

  /** Refuses a table of this shape if it is too large. */
  public static void checkShape(long rows, long columns, String place) {
    ROWS.check(rows, place);
    COLUMNS.check(columns, place);
    CELLS.check(rows * columns, place);
  }
}

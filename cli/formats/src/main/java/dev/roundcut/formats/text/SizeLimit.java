package dev.roundcut.formats.text;

import dev.roundcut.formats.BadInputException;
import java.util.Locale;

/** The limits on an input's size. A declared size is checked before anything is allocated. */
public enum SizeLimit {
  BYTES(8L << 30, "bytes"),
  BYTES_IN_MEMORY(Integer.MAX_VALUE - 8, "bytes from a pipe, or in a workbook or Parquet file"),
  LINE(1 << 24, "characters in a line"),
  ROWS(50_000_000, "rows"),
  COLUMNS(100_000, "columns"),
  CELLS(250_000_000, "cells"),
  TSPLIB_NODES(10_000, "nodes");

  /** Up to this size, a file may unpack to any multiple of its own. */
  private static final long FREE_BYTES = 32 << 20;

  /** Real tables pack by a factor of 20 or less. */
  private static final int MOST_GROWTH = 200;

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

  /** Refuses a packed file that holds far more than any real table of its size does. */
  static void checkGrowth(long packed, long unpacked, String place) {
    BYTES.check(unpacked, place);
    if (unpacked > FREE_BYTES && unpacked > MOST_GROWTH * packed) {
      throw new BadInputException(
          "%s: it unpacks to more than the limit of %s times its size; if it is a real table, give it as plain CSV"
              .formatted(place, MOST_GROWTH));
    }
  }
}

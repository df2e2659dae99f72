package dev.roundcut.formats.table;

import java.util.Arrays;

/** A text for some of a column's rows, in one buffer, so that millions cost no object each. */
final class TextList {
  private final StringBuilder characters = new StringBuilder();
  private int[] ends = new int[0];
  private int size;

  /** Sets the text of a row below all that have one. */
  void set(int row, String text, int from, int to) {
    if (row >= ends.length) {
      ends = Arrays.copyOf(ends, row + row / 2 + 4);
    }
    Arrays.fill(ends, size, row, characters.length());
    ends[row] = characters.append(text, from, to).length();
    size = row + 1;
  }

  /** The row's text, empty if it has none. */
  String get(int row) {
    return row < size ? characters.substring(start(row), ends[row]) : "";
  }

  boolean has(int row) {
    return row < size && start(row) < ends[row];
  }

  boolean isEmpty() {
    return size == 0;
  }

  private int start(int row) {
    return row == 0 ? 0 : ends[row - 1];
  }
}

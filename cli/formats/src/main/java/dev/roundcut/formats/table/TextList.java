package dev.roundcut.formats.table;

import java.util.Arrays;

/** A text for some of a column's rows, in one buffer, so that millions cost no object each. */
final class TextList {
  private char[] characters = new char[0];
  private int[] ends = new int[0];
  private int size;

  /** Sets the text of a row below all that have one. */
  void set(int row, String text, int from, int to) {
    if (row >= ends.length) {
      ends = Arrays.copyOf(ends, 2 * row + 4);
    }
    int start = start(size);
    long end = (long) start + to - from;
    if (end > characters.length) {
      // A length beyond any array's ends as a lack of memory, which the user is told of.
      characters = Arrays.copyOf(characters, (int) Math.min(2 * end, Integer.MAX_VALUE));
    }
    text.getChars(from, to, characters, start);
    Arrays.fill(ends, size, row, start);
    ends[row] = (int) end;
    size = row + 1;
  }

  /** The row's text, empty if it has none. */
  String get(int row) {
    return row < size ? new String(characters, start(row), ends[row] - start(row)) : "";
  }

  boolean has(int row) {
    return row < size && start(row) < ends[row];
  }

  boolean isSame(int row, int other) {
    if (!has(row) || !has(other)) {
      return has(row) == has(other);
    }
    return Arrays.equals(characters, start(row), ends[row], characters, start(other), ends[other]);
  }

  boolean isEmpty() {
    return size == 0;
  }

  private int start(int row) {
    return row == 0 ? 0 : ends[row - 1];
  }
}

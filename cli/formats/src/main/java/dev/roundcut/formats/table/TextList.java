package dev.roundcut.formats.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;

/** A list of texts in one buffer, so that millions of ids cost no object each. */
final class TextList extends AbstractList<String> {
  private final StringBuilder characters = new StringBuilder();
  private int[] ends = new int[16];
  private int size;

  void append(String text, int from, int to) {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, size * 2);
    }
    ends[size++] = characters.append(text, from, to).length();
  }

  @Override
  public String get(int index) {
    Objects.checkIndex(index, size);
    return characters.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
  }

  @Override
  public int size() {
    return size;
  }
}

package dev.roundcut.formats.table;

import java.util.AbstractList;
import java.util.Objects;

/** A column's cells as a list, whose texts are made on demand. */
final class CellTexts extends AbstractList<String> {
  private final Column column;

  CellTexts(Column column) {
    this.column = column;
  }

  @Override
  public String get(int row) {
    return column.excerpt(Objects.checkIndex(row, size()));
  }

  @Override
  public int size() {
    return column.size();
  }
}

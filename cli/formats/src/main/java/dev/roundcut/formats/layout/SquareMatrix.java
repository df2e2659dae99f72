package dev.roundcut.formats.layout;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.ValueRange;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** As many columns as rows, and what their diagonal and their triangles show. */
final class SquareMatrix {
  private final List<Column> columns;

  SquareMatrix(List<Column> columns) {
    this.columns = columns;
  }

  /** How far from 0 a distance may be through rounding alone, among these columns' numbers. */
  static double noise(List<Column> columns) {
    double scale = 0;
    for (Column column : columns) {
      for (int row = 0; row < column.size() && scale < 1; row++) {
        scale = column.value(row) > scale ? column.value(row) : scale;
      }
    }
    return ValueRange.ROUNDING_NOISE * Math.min(1, scale);
  }

  /** Whether each cell of the diagonal is 0 but for rounding, or is empty or a dash. */
  boolean hasZeroDiagonal() {
    int[] nonzero = indices().filter(i -> at(i, i) != 0 && !isVoid(i, i)).toArray();
    if (Arrays.stream(nonzero).anyMatch(i -> !(Math.abs(at(i, i)) <= ValueRange.ROUNDING_NOISE))) {
      return false;
    }
    double noise = noise(columns);
    return Arrays.stream(nonzero).allMatch(i -> Math.abs(at(i, i)) <= noise);
  }

  /** Whether each row has its least entry on the diagonal alone, as times within zones are. */
  boolean hasLeastDiagonal() {
    return indices().allMatch(i -> at(i, i) >= 0)
        && allPairs((high, low) -> at(high, low) > at(high, high) && at(low, high) > at(low, low));
  }

  boolean isSymmetric() {
    return allPairs(
        (high, low) ->
            Math.abs(at(high, low) - at(low, high))
                <= ValueRange.ROUNDING_NOISE * Math.abs(at(high, low)));
  }

  /** Whether over half of the entries off the diagonal are above 0. */
  boolean isMostlyPositive() {
    long wanted = (long) columns.size() * (columns.size() - 1) / 2;
    for (Column column : columns) {
      for (int row = 0; row < column.size() && wanted >= 0; row++) {
        wanted -= column.value(row) > 0 ? 1 : 0;
      }
    }
    return wanted < 0;
  }

  /** Whether the upper or the lower triangle holds no distance, or zeros beside one that does. */
  boolean lacksTriangle(boolean upper) {
    return allPairs((high, low) -> upper ? isUnfilled(low, high) : isUnfilled(high, low))
        && !allPairs((high, low) -> !((upper ? at(high, low) : at(low, high)) > 0));
  }

  /** Whether the cell is empty, or a stand-in other than for infinity. */
  boolean isVoid(int row, int column) {
    Column cells = columns.get(column);
    return cells.isMissing(row) && !cells.excerpt(row).matches("(?i).*(inf|∞).*");
  }

  private boolean isUnfilled(int row, int column) {
    return at(row, column) == 0 || isVoid(row, column);
  }

  private double at(int row, int column) {
    return columns.get(column).value(row);
  }

  private IntStream indices() {
    return IntStream.range(0, columns.size());
  }

  private interface PairTest {
    boolean holds(int high, int low);
  }

  private boolean allPairs(PairTest test) {
    return indices()
        .allMatch(high -> IntStream.range(0, high).allMatch(low -> test.holds(high, low)));
  }
}

package dev.roundcut.formats.layout;

import dev.roundcut.formats.table.Column;
import dev.roundcut.formats.table.ColumnIds;
import java.util.Arrays;
import java.util.BitSet;

/** What two columns of ids form: how many ids each has, how many both, and which pairs occur. */
final class PairCounts {
  private final ColumnIds starts;
  private final ColumnIds ends;
  private final int rows;
  private final int shared;
  private final int selfPairs;
  private final int distinct;

  PairCounts(Column first, Column second) {
    starts = first.ids();
    ends = second.ids();
    rows = first.size();
    int[] asEnd = starts.codesIn(ends);
    shared = (int) Arrays.stream(asEnd).filter(code -> code >= 0).count();
    BitSet selfPaired = new BitSet();
    for (int row = 0; row < rows && shared > 0; row++) {
      if (asEnd[starts.code(row)] == ends.code(row)) {
        selfPaired.set(starts.code(row));
      }
    }
    selfPairs = selfPaired.cardinality();
    distinct = countDistinct();
  }

  /** How many ids stand in both columns. */
  int shared() {
    return shared;
  }

  /** Whether every id of one column meets every id of the other, save perhaps itself. */
  boolean isProduct() {
    boolean whole = distinct == product() || (lacksOnlySelfPairs() && distinct > 2);
    return whole && Math.min(starts.count(), ends.count()) > 1;
  }

  /** Whether all pairs are there but those of an id with itself, as routing tools leave them. */
  boolean lacksOnlySelfPairs() {
    // With one shared id, the three sides of a triangle would pass.
    return shared > 1 && selfPairs == 0 && distinct == product() - shared;
  }

  /** Whether most pairs are there: well over the half that a two-way graph needs at most. */
  boolean isNearlyProduct() {
    return distinct >= 0.75 * product() && Math.min(starts.count(), ends.count()) > 1;
  }

  /** Whether most of the shared ids are paired with themselves, which a graph has no use for. */
  boolean hasSelfPairs() {
    return selfPairs > 1 && 2 * selfPairs > shared;
  }

  /**
   * Whether the columns share ids as the ends of roads do: seldom in one row, and not in every
   * pair.
   */
  boolean resemblesRoads() {
    return shared > 0 && 2 * selfPairs <= shared && !isProduct();
  }

  /** Whether both columns hold the same ids, each paired with itself or taken to be. */
  boolean isSquareWithDiagonal() {
    return isSquare() && (selfPairs == shared || lacksOnlySelfPairs());
  }

  /** Whether the columns share most of their ids, and none is paired with itself. */
  boolean lacksAllSelfPairs() {
    return selfPairs == 0 && shared > 1 && 2 * shared > Math.min(starts.count(), ends.count());
  }

  boolean hasRepeatedPairs() {
    return distinct < rows;
  }

  /** Whether both columns have several ids, and the first has some more than once. */
  boolean startsRepeat() {
    return Math.min(starts.count(), ends.count()) > 1 && starts.count() < rows;
  }

  /** Whether both columns hold the same ids. */
  boolean isSquare() {
    return shared == starts.count() && shared == ends.count();
  }

  private long product() {
    return (long) starts.count() * ends.count();
  }

  /** Visits the rows start by start, and marks each end with the start that last reached it. */
  private int countDistinct() {
    int[] lastRow = new int[starts.count()];
    int[] rowBefore = new int[rows];
    Arrays.fill(lastRow, -1);
    for (int row = 0; row < rows; row++) {
      rowBefore[row] = lastRow[starts.code(row)];
      lastRow[starts.code(row)] = row;
    }
    int[] reachedFrom = new int[ends.count()];
    Arrays.fill(reachedFrom, -1);
    int count = 0;
    for (int start = 0; start < lastRow.length; start++) {
      for (int row = lastRow[start]; row >= 0; row = rowBefore[row]) {
        count += reachedFrom[ends.code(row)] == start ? 0 : 1;
        reachedFrom[ends.code(row)] = start;
      }
    }
    return count;
  }
}

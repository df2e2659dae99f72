package dev.roundcut.engine.model.instance;

import dev.roundcut.spi.InvalidInputException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The distances from each row to each site, or with no sites to each row. */
@SuppressWarnings("ArrayRecordComponent") // A carrier of a large array, never compared.
public record MatrixData(double[] entries, int count, int siteCount) implements SpaceData {
  public static final String VALUES = "problem.instance.matrix.values";

  public MatrixData {
    if (count < 1) {
      throw new InvalidInputException(
          "problem.instance.matrix.clients", "there are no clients; give at least one row");
    }
    int width = siteCount == 0 ? count : siteCount;
    if ((long) count * width != entries.length) {
      throw new InvalidInputException(
          VALUES, "it has %d values; give %d rows of %d".formatted(entries.length, count, width));
    }
  }

  /** The number of entries in a row. */
  public int width() {
    return entries.length / count;
  }

  @Override
  public void check() {
    ValueRanges.distances(entries, width(), VALUES);
  }

  /** Whether some site cannot serve some row. */
  public boolean hasHoles() {
    for (double entry : entries) {
      if (entry == Double.POSITIVE_INFINITY) {
        return true;
      }
    }
    return false;
  }

  PairData finitePairs() {
    int width = width();
    int[] kept =
        IntStream.range(0, entries.length).filter(i -> Double.isFinite(entries[i])).toArray();
    return new PairData(
        count,
        siteCount,
        Arrays.stream(kept).map(i -> i / width).toArray(),
        Arrays.stream(kept).map(i -> i % width).toArray(),
        Arrays.stream(kept).mapToDouble(i -> entries[i]).toArray());
  }
}

package dev.roundcut.engine.model;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.instance.CoordinateData;
import dev.roundcut.engine.model.instance.InstanceData;
import dev.roundcut.engine.model.instance.MatrixData;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rows reduced to clients. Rows of weight 0 are dropped, and rows that agree in place and in every
 * column in use are one client. Clients are numbered in the order of their first rows.
 *
 * @param clientOfRow -1 for a row of weight 0
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record MergedRows(int[] clientOfRow, int[] firstRow, double[] weights) {
  /** The largest power of 2 that is an array's length. */
  private static final int LARGEST_TABLE = 1 << 30;

  private static final int ROWS_A_CHECK = 4096;

  /** 2^64 over the golden ratio, the multiplier of Fibonacci hashing. */
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** A client for each row of positive weight. */
  static MergedRows apart(InstanceData rows) {
    int[] firstRow = IntStream.range(0, rows.count()).filter(row -> rows.weight(row) > 0).toArray();
    int[] clientOfRow = new int[rows.count()];
    Arrays.fill(clientOfRow, -1);
    IntStream.range(0, firstRow.length).forEach(client -> clientOfRow[firstRow[client]] = client);
    return new MergedRows(
        clientOfRow, firstRow, Arrays.stream(firstRow).mapToDouble(rows::weight).toArray());
  }

  /** Merges equal rows of points or of a matrix, and keeps those of any other space apart. */
  static MergedRows of(InstanceData rows, List<double[]> columns, Budget budget) {
    if (rows.space() instanceof CoordinateData points) {
      return of(rows, new Places(points.coordinates(), points.dimension()), columns, budget);
    }
    return rows.space() instanceof MatrixData matrix
        ? of(rows, new Places(matrix.entries(), matrix.width()), columns, budget)
        : apart(rows);
  }

  /** The values that place the rows, so many to each. */
  private record Places(double[] values, int width) {}

  private static MergedRows of(
      InstanceData rows, Places places, List<double[]> columns, Budget budget) {
    int count = rows.count();
    int[] clientOfRow = new int[count];
    int[] firstRow = new int[count];
    double[] weights = new double[count];
    double[] excess = new double[count];
    int[] table =
        new int[(int) Math.min(LARGEST_TABLE, 2L * Integer.highestOneBit(count + count / 2))];
    int clients = 0;
    for (int row = 0; row < count; row++) {
      if (row % ROWS_A_CHECK == 0) {
        budget.check();
      }
      if (rows.weight(row) == 0) {
        clientOfRow[row] = -1;
        continue;
      }
      int slot = hash(places, columns, row) & (table.length - 1);
      while (table[slot] != 0 && !same(places, columns, firstRow[table[slot] - 1], row)) {
        slot = (slot + 1) & (table.length - 1);
      }
      if (table[slot] == 0) {
        firstRow[clients] = row;
        table[slot] = ++clients;
      }
      clientOfRow[row] = table[slot] - 1;
      // Kahan's summation: the checker's allowance does not grow with the number of equal rows.
      int client = clientOfRow[row];
      double term = rows.weight(row) - excess[client];
      double sum = weights[client] + term;
      excess[client] = (sum - weights[client]) - term;
      weights[client] = sum;
    }
    return clients == count
        ? new MergedRows(firstRow, firstRow, weights)
        : new MergedRows(
            clientOfRow, Arrays.copyOf(firstRow, clients), Arrays.copyOf(weights, clients));
  }

  private static int hash(Places rows, List<double[]> columns, int row) {
    long hash = 0;
    for (int i = row * rows.width(); i < (row + 1) * rows.width(); i++) {
      hash = mix(hash, rows.values()[i]);
    }
    for (double[] column : columns) {
      hash = mix(hash, column[row]);
    }
    return (int) (mix(hash, 0) >>> Integer.SIZE);
  }

  private static long mix(long hash, double value) {
    // Adding 0 turns -0 into 0.
    long mixed = (hash ^ Double.doubleToRawLongBits(value + 0.0)) * GOLDEN_RATIO;
    return mixed ^ (mixed >>> Integer.SIZE);
  }

  private static boolean same(Places rows, List<double[]> columns, int a, int b) {
    int width = rows.width();
    for (int i = 0; i < width; i++) {
      if (rows.values()[a * width + i] != rows.values()[b * width + i]) {
        return false;
      }
    }
    for (double[] column : columns) {
      if (column[a] != column[b]) {
        return false;
      }
    }
    return true;
  }
}

package dev.roundcut.spark.rows;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Rows packed into one array. A row is a <em>client</em>, which is its coordinates and then its
 * entries in the objective's columns, and a weight. Immutable.
 */
public final class Pile implements Serializable {
  private static final long serialVersionUID = 1;

  private final int width;
  private final double[] values;

  private Pile(int width, double[] values) {
    this.width = width;
    this.values = values;
  }

  /** The number of values in a client. */
  public int width() {
    return width;
  }

  public int size() {
    return values.length / (width + 1);
  }

  public double weight(int row) {
    return values[start(row) + width];
  }

  public double[] weights() {
    return slice(width, 1);
  }

  public double[] client(int row) {
    return Arrays.copyOfRange(values, start(row), start(row) + width);
  }

  /** Some adjacent values of every row, row after row. */
  public double[] slice(int from, int count) {
    double[] slice = new double[size() * count];
    for (int row = 0; row < size(); row++) {
      for (int i = 0; i < count; i++) {
        slice[row * count + i] = values[start(row) + from + i];
      }
    }
    return slice;
  }

  /** These clients with other weights. */
  public Pile weighing(double[] weights) {
    double[] changed = values.clone();
    for (int row = 0; row < weights.length; row++) {
      changed[start(row) + width] = weights[row];
    }
    return new Pile(width, changed);
  }

  public Pile pick(IntStream rows) {
    Builder picked = new Builder(width);
    rows.forEachOrdered(row -> picked.add(this, row, weight(row)));
    return picked.build();
  }

  /** These rows, and then the others. */
  public Pile plus(Pile others) {
    return new Builder(width).addAll(this).addAll(others).build();
  }

  /** A number from 0 up that depends on the row's client alone. */
  long hash(int row) {
    long hash = 0;
    for (int i = start(row); i < start(row) + width; i++) {
      hash = (hash ^ Double.doubleToRawLongBits(values[i])) + 0x9E3779B97F4A7C15L;
      hash = (hash ^ (hash >>> 32)) * 0xBF58476D1CE4E5B9L;
      hash = (hash ^ (hash >>> 29)) * 0x94D049BB133111EBL;
      hash ^= hash >>> 32;
    }
    return hash >>> 1;
  }

  /** The order of gathered clients: by hash, and then by value. */
  public int compare(int row, Pile other, int otherRow) {
    int from = start(row);
    int otherFrom = other.start(otherRow);
    int byValue =
        Arrays.compare(values, from, from + width, other.values, otherFrom, otherFrom + width);
    int byHash = byValue == 0 ? 0 : Long.compare(hash(row), other.hash(otherRow));
    return byHash == 0 ? byValue : byHash;
  }

  private int start(int row) {
    return row * (width + 1);
  }

  /** Collects rows. Not thread-safe. */
  public static final class Builder {
    private final int width;
    private double[] values = new double[0];
    private int length;

    public Builder(int width) {
      this.width = width;
    }

    public int size() {
      return length / (width + 1);
    }

    public Builder add(double[] client, double weight) {
      return add(client, 0, weight);
    }

    /** Adds the client of a row, with this weight. */
    public Builder add(Pile pile, int row, double weight) {
      return add(pile.values, pile.start(row), weight);
    }

    private Builder add(double[] source, int from, double weight) {
      reserve(width + 1);
      for (int i = from; i < from + width; i++) {
        // Adding 0 turns -0 into 0.
        values[length++] = source[i] + 0.0;
      }
      values[length++] = weight;
      return this;
    }

    public Builder addAll(Pile pile) {
      reserve(pile.values.length);
      System.arraycopy(pile.values, 0, values, length, pile.values.length);
      length += pile.values.length;
      return this;
    }

    public Pile build() {
      return new Pile(width, Arrays.copyOf(values, length));
    }

    private void reserve(int more) {
      int needed = Math.addExact(length, more);
      if (needed > values.length) {
        values = Arrays.copyOf(values, Math.max(needed, length + length / 2));
      }
    }
  }
}

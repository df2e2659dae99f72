package dev.roundcut.spark.rows;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * A sum without rounding error, so the order of its terms does not matter. It is held as doubles
 * whose bits do not overlap, the smallest first (Shewchuk's expansions). Not thread-safe.
 */
public final class ExactSum implements Serializable {
  private static final long serialVersionUID = 1;

  private double[] parts = new double[2];
  private int count;

  /** Adds a finite term, and returns this sum. */
  public ExactSum add(double term) {
    int kept = 0;
    double carry = term;
    for (int i = 0; i < count; i++) {
      double sum = carry + parts[i];
      double taken = sum - carry;
      double error = (carry - (sum - taken)) + (parts[i] - taken);
      if (error != 0) {
        parts[kept++] = error;
      }
      carry = sum;
    }
    if (kept == parts.length) {
      parts = Arrays.copyOf(parts, 2 * kept);
    }
    parts[kept] = carry;
    count = kept + 1;
    return this;
  }

  /** Adds another sum, and returns this one. */
  public ExactSum add(ExactSum other) {
    for (double part : other.parts()) {
      add(part);
    }
    return this;
  }

  /** Doubles that add up to this sum exactly. */
  double[] parts() {
    return Arrays.copyOf(parts, count);
  }

  /** The largest double that is not above this sum. */
  public double floor() {
    if (count <= 1) {
      return parts[0];
    }
    BigDecimal exact = BigDecimal.ZERO;
    for (double part : parts()) {
      exact = exact.add(new BigDecimal(part));
    }
    double near = exact.doubleValue();
    return new BigDecimal(near).compareTo(exact) > 0 ? Math.nextDown(near) : near;
  }

  /** The smallest double that is not below this sum. */
  public double ceiling() {
    ExactSum negated = new ExactSum();
    for (double part : parts()) {
      negated.add(-part);
    }
    return 0 - negated.floor();
  }
}

package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.solver.clients.OutlierKnapsack;
import java.util.BitSet;

/**
 * The outliers of a {@link Clustering}, as in trimmed k-means (Cuesta-Albertos, Gordaliza and
 * Matrán, 1997). Their losses are set aside, so that they neither count nor draw a centre.
 */
final class Trimming {
  /** The nodes of each search for outliers. It runs after every assignment, so they are few. */
  private static final int KNAPSACK_NODES = 50;

  private final double allowance;
  private final double[] weights;

  /** The losses that were set aside, by client. */
  private final double[] aside;

  private BitSet outliers = new BitSet();

  Trimming(double[] weights, double allowance) {
    this.allowance = allowance;
    this.weights = weights;
    this.aside = new double[allowance > 0 ? weights.length : 0];
  }

  boolean isActive() {
    return allowance > 0;
  }

  boolean contains(int client) {
    return outliers.get(client);
  }

  /** Gives the outliers their losses back. */
  void restore(double[] losses) {
    outliers.stream().forEach(v -> losses[v] = aside[v]);
  }

  /** Chooses anew, makes the outliers' losses 0, and returns the clients whose part changed. */
  BitSet trim(double[] losses) {
    BitSet changed = (BitSet) outliers.clone();
    outliers = OutlierKnapsack.choose(losses, weights, allowance, KNAPSACK_NODES);
    for (int v = outliers.nextSetBit(0); v >= 0; v = outliers.nextSetBit(v + 1)) {
      aside[v] = losses[v];
      losses[v] = 0;
    }
    changed.xor(outliers);
    return changed;
  }

  void copyFrom(Trimming other) {
    outliers = other.outliers;
    outliers.stream().forEach(v -> aside[v] = other.aside[v]);
  }
}

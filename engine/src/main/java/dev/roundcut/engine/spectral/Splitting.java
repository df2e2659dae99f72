package dev.roundcut.engine.spectral;

import dev.roundcut.engine.run.Budget;
import java.util.Arrays;

/**
 * ADMM on one block's Peng-Wei relaxation: minimise {@code <C, Z>} over Z with no negative entry,
 * eigenvalues from 0 to 1, trace k and {@code Z s = s}.
 *
 * <p>The state is one matrix V. Its positive part is the iterate with no negative entry, and its
 * negative part is the multipliers N over the penalty. A step projects {@code |V| - C / penalty}
 * onto the other constraints, which needs only the few largest eigenpairs, and moves V by the
 * difference of the two iterates. Every N gives a bound, so the steps need not be exact.
 */
final class Splitting {
  static final float PENALTY = 1f;
  static final float OVERSHOOT = 1.6f;
  static final float PULL = 0.5f;
  static final int SPARE = 4;

  private final Block block;
  private final Budget budget;
  private final float[] direction;
  private final float[][] state;
  private final Subspace subspace;
  private int rank;

  /** Starts from the incumbent, and multipliers that prove it if its clusters are far apart. */
  Splitting(Block block, int[] cluster, double[] squaredDistance, Budget budget) {
    this.block = block;
    this.budget = budget;
    this.direction = Block.single(block.direction, 1);
    this.rank = block.k;
    int size = block.size();
    double[] share = new double[block.k];
    float[][] guesses = new float[block.k + SPARE][size];
    for (int i = 0; i < size; i++) {
      share[cluster[block.clients[i]]] += block.direction[i] * block.direction[i];
      guesses[cluster[block.clients[i]]][i] = direction[i];
    }
    int[] label = Arrays.stream(block.clients).map(client -> cluster[client]).toArray();
    double[] price = new double[size];
    Arrays.setAll(
        price, i -> squaredDistance[block.clients[i]] / block.unit + PULL / share[label[i]]);
    double[][] costs = block.costs();
    this.state = new float[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double both = block.direction[i] * block.direction[j];
        double entry =
            label[i] == label[j]
                ? both / share[label[i]]
                : Math.min(0, both * (price[i] + price[j]) / 2 - costs[i][j]) / PENALTY;
        state[i][j] = (float) entry;
        state[j][i] = (float) entry;
      }
    }
    this.subspace = new Subspace(direction, guesses);
  }

  /** Takes some steps, and returns the multipliers that they reach. */
  Multipliers advance(int steps) {
    int size = block.size();
    float[][] costs = Block.single(block.costs(), 1 / PENALTY);
    budget.spend((long) size * size * (block.cloud.dimension() + 32) / 8);
    float[][] target = new float[size][size];
    for (int step = 0; step < steps; step++) {
      for (int i = 0; i < size; i++) {
        reflect(target[i], state[i], costs[i]);
      }
      subspace.step(target, Math.min(rank + SPARE + rank / 8, 2 * block.k + 96));
      moveTowards(projection());
      budget.spend(subspace.work() * 3 / 2);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        target[i][j] = PENALTY * ((Math.abs(state[i][j]) - state[i][j]) / 2 - costs[i][j]);
      }
    }
    Subspace lowest = new Subspace(direction, subspace.vectors());
    for (int step = 0; step < 3; step++) {
      lowest.step(target, subspace.vectors().length);
      budget.spend(lowest.work());
    }
    double value = 0;
    float[] image = Kernels.dots(direction, target, size);
    for (int i = 0; i < size; i++) {
      value -= (double) direction[i] * image[i];
    }
    for (int i = 0; i < block.k - 1; i++) {
      value -= lowest.values()[i];
    }
    return Multipliers.of(block, state, PENALTY, lowest.vectors(), value * block.costUnit());
  }

  private static void reflect(float[] target, float[] state, float[] costs) {
    for (int j = 0; j < target.length; j++) {
      target[j] = Math.abs(state[j]) - costs[j];
    }
  }

  /** Rows F such that {@code F'F} is the projection. */
  private float[][] projection() {
    double[] values = subspace.values();
    double low = values[values.length - 1] - 1;
    double high = values[0];
    for (int halving = 0; halving < 60; halving++) {
      double middle = (low + high) / 2;
      double trace = 1;
      for (double value : values) {
        trace += Math.max(0, Math.min(1, value - middle));
      }
      if (trace >= block.k) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double threshold = low;
    rank = (int) Arrays.stream(values).filter(value -> value > threshold).count();
    float[][] rows = new float[rank + 1][];
    rows[rank] = direction;
    for (int i = 0; i < rank; i++) {
      float length = (float) Math.sqrt(Math.min(1, values[i] - threshold));
      rows[i] = subspace.vectors()[i].clone();
      for (int j = 0; j < direction.length; j++) {
        rows[i][j] *= length;
      }
    }
    return rows;
  }

  private void moveTowards(float[][] rows) {
    float root = (float) Math.sqrt(OVERSHOOT);
    float[][] scaled = new float[rows.length][state.length];
    float[][] columns = new float[state.length][rows.length];
    for (int i = 0; i < state.length; i++) {
      for (int row = 0; row < rows.length; row++) {
        scaled[row][i] = root * rows[row][i];
        columns[i][row] = scaled[row][i];
      }
      removePositivePart(state[i]);
    }
    Kernels.addProduct(state, columns, scaled);
  }

  private static void removePositivePart(float[] row) {
    for (int j = 0; j < row.length; j++) {
      row[j] -= OVERSHOOT / 2 * (row[j] + Math.abs(row[j]));
    }
  }
}

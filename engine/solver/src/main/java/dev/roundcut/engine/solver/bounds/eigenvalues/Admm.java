package dev.roundcut.engine.solver.bounds.eigenvalues;

import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * ADMM on one block's Peng-Wei relaxation: minimise {@code <C, Z>} over Z that has eigenvalues from
 * 0 to 1, trace k and {@code Z s = s}, has no negative entry, and meets the triangle inequalities.
 *
 * <p>The state is one matrix V. Its positive part is the iterate that meets the inequalities, and
 * its negative part is the multipliers N over the penalty. With G for the triangles' matrices times
 * their multipliers, a step projects {@code |V| + G - C / penalty} onto the other constraints,
 * which needs only the largest eigenpairs, and moves V by the difference of the two iterates. Any
 * multipliers give a bound, so no step needs to be exact.
 */
final class Admm {
  /** A higher penalty keeps the two iterates together, and moves the multipliers more slowly. */
  private static final double PENALTY_PER_SHIFT = 2;

  /** The first shift just outweighs the widest cluster's spread, and is never below the next. */
  private static final double SHIFT_PER_SPREAD = 1.1;

  private static final double LEAST_SHIFT = 0.5;

  /** Steps of the power method that estimate that spread. */
  private static final int POWER_STEPS = 8;

  /** Over-relaxation. It speeds ADMM up until, at 2, it no longer converges. */
  private static final float OVERSHOOT = 1.8f;

  /** Eigenvectors followed beyond the rank, and one more for each so many, so that it can grow. */
  private static final int SPARE_VECTORS = 4;

  private static final int RANK_A_SPARE_VECTOR = 8;

  /** Triangles wait for so many steps, until the iterate shows which are violated. */
  private static final int PLAIN_STEPS = 15;

  /** They are then chosen anew after so many, which costs about a step. */
  private static final int RENEWAL_PERIOD = 5;

  /** Enough halvings to find a threshold to the precision of a double. */
  private static final int HALVINGS = 50;

  private final SdpBlock block;
  private final Budget budget;
  private final float[] direction;
  private final float[][] state;
  private final Subspace subspace;
  private final TriangleCuts triangles;
  private final double penalty;
  private double ceiling;
  private int rank;
  private int taken;

  /** Starts from the incumbent, and multipliers that prove it if its clusters are far apart. */
  Admm(SdpBlock block, ReferenceClusters reference, int trianglesPerClient, Budget budget) {
    this.block = block;
    this.budget = budget;
    this.direction = FloatMatrices.single(block.direction, 1);
    this.triangles = new TriangleCuts(block.direction, trianglesPerClient);
    this.rank = block.k;
    int size = block.size();
    int[] label = Arrays.stream(block.clients).map(client -> reference.cluster()[client]).toArray();
    double[] share = block.clusterShare;
    float[][] guesses = new float[block.k + SPARE_VECTORS][size];
    for (int i = 0; i < size; i++) {
      guesses[label[i]][i] = direction[i];
    }
    this.subspace = new Subspace(direction, guesses);
    double shift = Math.max(LEAST_SHIFT, SHIFT_PER_SPREAD * widestSpread(label));
    this.penalty = PENALTY_PER_SHIFT * shift;
    double[] price = new double[size];
    for (int i = 0; i < size; i++) {
      price[i] =
          reference.squaredDistance()[block.clients[i]] / block.unit + shift / share[label[i]];
    }
    this.state = new float[size][size];
    start(label, share, price);
  }

  /** About the largest eigenvalue of any cluster's scatter. A proof's shift must outweigh it. */
  private double widestSpread(int[] label) {
    double widest = 0;
    for (int cluster : Arrays.stream(label).distinct().toArray()) {
      int[] places = IntStream.range(0, label.length).filter(i -> label[i] == cluster).toArray();
      double[] along =
          block.points.alongWidest(
              Arrays.stream(places).map(i -> block.clients[i]).toArray(), POWER_STEPS);
      double spread = 0;
      for (int i = 0; i < places.length; i++) {
        spread += block.share(places[i]) * along[i] * along[i] / block.unit;
      }
      widest = Math.max(widest, spread);
    }
    return widest;
  }

  private void start(int[] label, double[] share, double[] price) {
    double[][] costs = block.costs();
    for (int i = 0; i < state.length; i++) {
      for (int j = 0; j < state.length; j++) {
        double both = block.direction[i] * block.direction[j];
        if (label[i] == label[j]) {
          state[i][j] = (float) (both / share[label[i]]);
          ceiling += both / share[label[i]] * costs[i][j];
        } else {
          double excess = costs[i][j] - both * (price[i] + price[j]) / 2;
          state[i][j] = (float) (excess > 0 ? -excess / penalty : 0);
        }
      }
    }
    budget.spend(block.matrixWork());
  }

  /** The cost of the incumbent's clusters about their own means, which no bound can pass. */
  double ceiling() {
    return ceiling * block.costUnit();
  }

  /** Takes some steps, and returns the multipliers that they reach. */
  Multipliers advance(int steps) {
    int size = block.size();
    double[][] exact = block.costs();
    float[][] costs = FloatMatrices.single(exact, 1 / penalty);
    float[][] target = new float[size][size];
    budget.spend(block.matrixWork());
    for (int step = 0; step < steps; step++, taken++) {
      if (taken >= PLAIN_STEPS && taken % RENEWAL_PERIOD == 0) {
        triangles.renew(state, target);
        triangles.enforce(state);
        budget.spend(4L * size * size + triangles.work());
      }
      for (int i = 0; i < size; i++) {
        reflect(target[i], state[i], costs[i]);
      }
      triangles.active().forEach(triangle -> triangle.addTo(target));
      subspace.step(target, rank + SPARE_VECTORS + rank / RANK_A_SPARE_VECTOR);
      moveTowards(projection());
      triangles.enforce(state);
      budget.spend(subspace.work() * 5 / 4 + triangles.work());
    }
    QuantisedMultipliers quantised =
        QuantisedMultipliers.of(block, state, triangles.active(), penalty);
    return Multipliers.assess(block, quantised, exact, subspace, budget);
  }

  private static void reflect(float[] target, float[] state, float[] costs) {
    for (int j = 0; j < target.length; j++) {
      target[j] = Math.abs(state[j]) - costs[j];
    }
  }

  /** Rows F such that {@code F'F} is the projection, times the overshoot. */
  private float[][] projection() {
    double[] values = subspace.values();
    double threshold = threshold(values);
    rank = (int) Arrays.stream(values).filter(value -> value > threshold).count();
    float[][] rows = new float[rank + 1][direction.length];
    FloatMatrices.addMultiple(rows[rank], (float) Math.sqrt(OVERSHOOT), direction);
    for (int i = 0; i < rank; i++) {
      float length = (float) Math.sqrt(OVERSHOOT * Math.min(1, values[i] - threshold));
      FloatMatrices.addMultiple(rows[i], length, subspace.vectors()[i]);
    }
    rank = Math.max(rank, block.k);
    return rows;
  }

  /** The number whose excesses, each counted up to 1, add up to k - 1. */
  private double threshold(double[] values) {
    double low = values[values.length - 1] - 1;
    double high = values[0];
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = (low + high) / 2;
      double trace = 1;
      for (double value : values) {
        trace += Math.max(0, Math.min(1, value - middle));
      }
      if (trace > block.k) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void moveTowards(float[][] rows) {
    float[][] columns = new float[state.length][rows.length];
    for (int i = 0; i < state.length; i++) {
      for (int row = 0; row < rows.length; row++) {
        columns[i][row] = rows[row][i];
      }
      overshootPositivePart(state[i]);
    }
    FloatMatrices.addProduct(state, columns, rows);
  }

  private static void overshootPositivePart(float[] row) {
    for (int j = 0; j < row.length; j++) {
      row[j] -= OVERSHOOT * FloatMatrices.positive(row[j]);
    }
  }
}

package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.locate.Locator;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Alternates between moving centres and assigning clients, where something has changed. */
final class Descent {
  private static final int MOST_ROUNDS = 300;

  /** Single clients are worth moving by hand in clusters up to about this size. */
  private static final int SMALL_CLUSTER = 150;

  private final Clustering state;
  private final PointSet crowd;
  private final Locator locator;
  private final Marks touched;
  private final int[] due;
  private final boolean means;

  Descent(Clustering state) {
    this.state = state;
    this.crowd = state.crowd;
    this.locator = new Locator(crowd, state.loss, state.budget);
    this.touched = new Marks(state.open.length);
    this.due = new int[state.open.length];
    this.means = state.loss.isSquare() && crowd.geometry.metric() == Metric.EUCLIDEAN;
  }

  /**
   * Descends until a round gains less than a share of one cluster's cost, or the gains are too
   * small to get below the target.
   */
  void run(double share, double target) {
    touched.clear();
    state.assign();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double before = state.cost();
      relocate(locator::step, Double.POSITIVE_INFINITY);
      double gain = before - state.cost();
      double cluster = state.cost() / state.count();
      double above = state.cost() - target;
      if (!(gain > share * cluster) || (round > 0 && above > 12 * gain + 0.03 * cluster)) {
        boolean small = means && crowd.size < SMALL_CLUSTER * state.count();
        if (!(small && above < 0.03 * cluster && transfer())) {
          return;
        }
      }
    }
  }

  /** Brings every centre to the exact optimum of its cluster. */
  void settle() {
    IntStream.range(0, state.slots()).forEach(state.changed::add);
    for (int round = 0; round < 30; round++) {
      double before = state.cost();
      relocate(locator::settle, Double.POSITIVE_INFINITY);
      if (!(before - state.cost() > 1e-10 * before)) {
        return;
      }
    }
  }

  /** Brings every centre to the middle of the smallest ball around its clients, outliers aside. */
  void enclose() {
    double extent = crowd.extent(state.distances());
    for (int round = 0; round < 30; round++) {
      relocate(locator::enclose, extent);
      double before = extent;
      extent = crowd.extent(state.distances());
      if (!(extent < before * (1 - 1e-9))) {
        return;
      }
    }
  }

  /** Moves the changed centres, each for its members up to a stretch. */
  private void relocate(Consumer<double[]> move, double stretch) {
    int size = state.changed.size();
    for (int i = 0; i < size; i++) {
      due[i] = state.changed.get(i);
    }
    boolean trims = Double.isFinite(stretch) && crowd.goal.outliers() > 0;
    for (int i = 0; i < size; i++) {
      int slot = due[i];
      if (state.open[slot]) {
        touched.add(slot);
        locator.clear();
        for (int v = state.members.first(slot); v >= 0; v = state.members.next(v)) {
          if (!trims || crowd.geometry.distanceOf(state.keys[v]) <= stretch) {
            locator.add(v);
          }
        }
        double[] point = state.center(slot);
        move.accept(point);
        due[i] = crowd.geometry.key(state.centers, slot, point, 0) > 0 ? slot : -1;
        if (due[i] >= 0) {
          state.place(slot, point);
        }
      }
    }
    // A mean is exact after one step. Any other centre that moved may have further to go.
    state.changed.clear();
    for (int i = 0; i < size && !means; i++) {
      if (due[i] >= 0 && state.open[due[i]]) {
        state.changed.add(due[i]);
      }
    }
    state.assign();
  }

  /**
   * Hartigan's rule: a client of weight w is better off in another cluster if that lowers {@code w
   * W / (W + w)} times its squared distance, where W is the weight of the other members.
   */
  private boolean transfer() {
    double[] weights = new double[state.slots()];
    for (int v = 0; v < crowd.size; v++) {
      weights[state.members.slotOf(v)] += crowd.weights[v];
    }
    double before = state.cost();
    boolean[] used = new boolean[weights.length];
    for (int i = 0; i < touched.size(); i++) {
      if (!used[touched.get(i)]) {
        transferFrom(touched.get(i), weights, used);
      }
    }
    touched.clear();
    state.assign();
    return state.cost() < before * (1 - 1e-13);
  }

  private void transferFrom(int slot, double[] weights, boolean[] used) {
    double farthest = 0;
    for (int v = state.members.first(slot); v >= 0; v = state.members.next(v)) {
      farthest = Math.max(farthest, state.keys[v]);
    }
    double bestGain = 0;
    int mover = -1;
    int target = -1;
    long work = weights.length;
    for (int other = 0; other < weights.length; other++) {
      double apart = crowd.geometry.key(state.centers, slot, state.centers, other);
      if (other == slot || used[other] || !state.open[other] || apart > 8 * farthest) {
        continue;
      }
      for (int v = state.members.first(slot); v >= 0; v = state.members.next(v), work++) {
        double weight = crowd.weights[v];
        double rest = weights[slot] - weight;
        if (8 * state.keys[v] >= apart && rest > 1e-9 * weight) {
          double key = crowd.geometry.key(crowd.points, v, state.centers, other);
          double joining = weights[other] / (weights[other] + weight) * key;
          double gain = weight * (weights[slot] / rest * state.keys[v] - joining);
          if (gain > bestGain) {
            bestGain = gain;
            mover = v;
            target = other;
          }
        }
      }
    }
    state.budget.spend(work * crowd.effort);
    if (mover >= 0) {
      double weight = crowd.weights[mover];
      shift(slot, mover, -weight / (weights[slot] - weight));
      shift(target, mover, weight / (weights[target] + weight));
      used[slot] = used[target] = true;
    }
  }

  private void shift(int slot, int client, double share) {
    double[] point = state.center(slot);
    for (int axis = 0; axis < point.length; axis++) {
      point[axis] += share * (crowd.points[client * point.length + axis] - point[axis]);
    }
    state.place(slot, point);
  }
}

package dev.roundcut.engine.solver.bounds.eigenvalues;

import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits one cluster's clients into blocks, so that each block resembles the whole.
 *
 * <p>A block's optimum falls short of its share of the whole by what it gains from moving the
 * centres. So the cluster is cut into cells of neighbours, each cell gives one client to each
 * block, and clients of a cell change places while that brings the blocks' means nearer the
 * cluster's. Takes O(n d log n) time.
 */
final class StratifiedBlocks {
  /** Passes of swaps: so many for each block, up to the next. More match the means more closely. */
  private static final int PASSES_A_BLOCK = 4;

  private static final int MOST_PASSES = 64;

  /** Steps of the power method. A rough widest direction halves a cell as well as the exact one. */
  private static final int POWER_STEPS = 4;

  private final WeightedPoints points;
  private final Budget budget;
  private final int[] members;
  private final double[] mean;
  private final double[][] sums;
  private final double[] weights;

  private StratifiedBlocks(WeightedPoints points, int[] members, int count, Budget budget) {
    this.points = points;
    this.budget = budget;
    this.members = members;
    this.mean = points.mean(members);
    this.sums = new double[Math.min(count, members.length)][points.dimension()];
    this.weights = new double[sums.length];
  }

  /**
   * Blocks whose sizes differ by at most 1, which name each client once for each of its parts.
   *
   * @param points has the weight of one part for each client
   */
  static List<int[]> split(
      WeightedPoints points, int[] parts, int k, int[] cluster, int count, Budget budget) {
    List<IntStream.Builder> clusters = Stream.generate(IntStream::builder).limit(k).toList();
    for (int client = 0; client < points.size(); client++) {
      for (int part = 0; part < parts[client] && parts[client] < count; part++) {
        clusters.get(cluster[client]).add(client);
      }
    }
    int[] everywhere = IntStream.range(0, parts.length).filter(c -> parts[c] == count).toArray();
    List<int[]> members =
        clusters.stream()
            .map(each -> each.build().toArray())
            .filter(all -> all.length > 0)
            .toList();
    budget.inParallel(
        members.size(), i -> new StratifiedBlocks(points, members.get(i), count, budget).order());
    int[] sequence = members.stream().flatMapToInt(Arrays::stream).toArray();
    return IntStream.range(0, count)
        .mapToObj(block -> IntStream.iterate(block, at -> at < sequence.length, at -> at + count))
        .map(turns -> IntStream.concat(Arrays.stream(everywhere), turns.map(at -> sequence[at])))
        .map(IntStream::toArray)
        .toList();
  }

  /** Puts the members in an order in which the blocks can take turns. */
  private void order() {
    int count = sums.length;
    arrange(0, members.length);
    for (int at = 0; at < members.length; at++) {
      move(members[at], at % count, 1);
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int pass = 0; pass < Math.min(MOST_PASSES, PASSES_A_BLOCK * count); pass++) {
      for (int at = 0; at < members.length; at++) {
        int other = at - at % count + random.nextInt(count);
        if (other != at && other < members.length && gains(at, other)) {
          swap(at, other);
        }
      }
      budget.spend(2L * members.length * (points.dimension() + 8));
    }
  }

  /** Whether a swap lowers the sum over blocks of weight times the mean's squared shift. */
  private boolean gains(int at, int other) {
    int first = at % sums.length;
    int second = other % sums.length;
    double own = points.weights()[members[at]];
    double others = points.weights()[members[other]];
    double before = 0;
    double after = 0;
    double firstBefore = 1 / weights[first];
    double secondBefore = 1 / weights[second];
    double firstAfter = 1 / Math.max(others, weights[first] - own + others);
    double secondAfter = 1 / Math.max(own, weights[second] + own - others);
    for (int axis = 0; axis < mean.length; axis++) {
      double change =
          own * (points.at(members[at], axis) - mean[axis])
              - others * (points.at(members[other], axis) - mean[axis]);
      double a = sums[first][axis];
      double b = sums[second][axis];
      before += firstBefore * a * a + secondBefore * b * b;
      after += firstAfter * (a - change) * (a - change) + secondAfter * (b + change) * (b + change);
    }
    return after < before;
  }

  private void swap(int at, int other) {
    int client = members[at];
    members[at] = members[other];
    members[other] = client;
    move(client, at % sums.length, -1);
    move(client, other % sums.length, 1);
    move(members[at], other % sums.length, -1);
    move(members[at], at % sums.length, 1);
  }

  private void move(int client, int block, int sign) {
    double weight = sign * points.weights()[client];
    weights[block] += weight;
    for (int axis = 0; axis < mean.length; axis++) {
      sums[block][axis] += weight * (points.at(client, axis) - mean[axis]);
    }
  }

  /** Orders a range cell by cell, by halving it across its widest direction again and again. */
  private void arrange(int from, int to) {
    if (to - from <= sums.length) {
      return;
    }
    int[] range = Arrays.copyOfRange(members, from, to);
    double[] along = points.alongWidest(range, POWER_STEPS);
    budget.spend((long) POWER_STEPS * range.length * (points.dimension() + 16));
    Integer[] order = IntStream.range(0, range.length).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparingDouble(i -> along[i]));
    for (int i = 0; i < range.length; i++) {
      members[from + i] = range[order[i]];
    }
    int half = Math.max(1, range.length / sums.length / 2) * sums.length;
    arrange(from, from + half);
    arrange(from + half, to);
  }
}

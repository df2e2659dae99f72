package dev.roundcut.engine.spectral;

import dev.roundcut.engine.run.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Deals the clients into blocks that each resemble the whole.
 *
 * <p>A block's optimum falls short of its share of the whole by what it gains from moving the
 * centres. So each cluster is halved again and again: neighbours are paired, and each pair is split
 * the way that keeps the two halves' means closest. Takes O(n d log n) time.
 */
final class Dealing {
  private final Cloud cloud;
  private final Budget budget;
  private final List<IntStream.Builder> blocks = new ArrayList<>();
  private final int[] sizes;

  private Dealing(Cloud cloud, int count, Budget budget) {
    this.cloud = cloud;
    this.budget = budget;
    this.sizes = new int[2 * count];
    for (int block = 0; block < count; block++) {
      blocks.add(IntStream.builder());
    }
  }

  /** Blocks whose sizes differ by at most 1. Their count is a power of two. */
  static List<int[]> deal(Cloud cloud, int k, int[] cluster, int count, Budget budget) {
    List<IntStream.Builder> clusters = new ArrayList<>();
    for (int label = 0; label < k; label++) {
      clusters.add(IntStream.builder());
    }
    for (int client = 0; client < cloud.size(); client++) {
      clusters.get(cluster[client]).add(client);
    }
    Dealing dealing = new Dealing(cloud, count, budget);
    for (IntStream.Builder builder : clusters) {
      int[] members = builder.build().toArray();
      if (members.length > 0) {
        dealing.halve(members, cloud.mean(members), 1);
      }
    }
    return dealing.blocks.stream().map(block -> block.build().sorted().toArray()).toList();
  }

  /** Deals clients to the blocks below a node of a binary heap, whose leaves are the blocks. */
  private void halve(int[] members, double[] centre, int node) {
    sizes[node] += members.length;
    if (node >= blocks.size()) {
      Arrays.stream(members).forEach(blocks.get(node - blocks.size()));
      return;
    }
    if (node == 1) {
      arrange(members, 0, members.length);
    }
    int pairs = members.length / 2;
    int smaller = sizes[2 * node] <= sizes[2 * node + 1] ? 2 * node : 2 * node + 1;
    int[] first = new int[members.length - pairs];
    int[] second = new int[pairs];
    double[] excess = new double[cloud.dimension()];
    if (first.length > pairs) {
      first[pairs] = members[2 * pairs];
      Arrays.setAll(excess, axis -> pull(members[2 * pairs], centre, axis));
    }
    double[] difference = new double[cloud.dimension()];
    for (int pass = 0; pass < 4; pass++) {
      for (int pair = 0; pair < pairs; pair++) {
        int a = pass == 0 ? members[2 * pair] : first[pair];
        int b = pass == 0 ? members[2 * pair + 1] : second[pair];
        double agreement = 0;
        for (int axis = 0; axis < excess.length; axis++) {
          difference[axis] = pull(a, centre, axis) - pull(b, centre, axis);
          excess[axis] -= pass == 0 ? 0 : difference[axis];
          agreement += excess[axis] * difference[axis];
        }
        boolean swap = agreement > 0;
        first[pair] = swap ? b : a;
        second[pair] = swap ? a : b;
        for (int axis = 0; axis < excess.length; axis++) {
          excess[axis] += swap ? -difference[axis] : difference[axis];
        }
      }
    }
    budget.spend(4L * members.length * cloud.dimension());
    halve(first, centre, smaller);
    halve(second, centre, smaller ^ 1);
  }

  private double pull(int client, double[] centre, int axis) {
    return cloud.weights()[client] * (cloud.at(client, axis) - centre[axis]);
  }

  /** Orders a range like the leaves of a tree that halves it across its widest direction. */
  private void arrange(int[] members, int from, int to) {
    if (to - from <= 2) {
      return;
    }
    int[] range = Arrays.copyOfRange(members, from, to);
    double[] centre = cloud.mean(range);
    double[] along = new double[range.length];
    along[0] = 1;
    for (int pass = 0; pass < 4; pass++) {
      double[] widest = new double[centre.length];
      for (int i = 0; i < range.length; i++) {
        for (int axis = 0; axis < centre.length; axis++) {
          widest[axis] += along[i] * (cloud.at(range[i], axis) - centre[axis]);
        }
      }
      double length = Double.MIN_NORMAL + Arrays.stream(widest).map(Math::abs).sum();
      for (int i = 0; i < range.length; i++) {
        double sum = 0;
        for (int axis = 0; axis < centre.length; axis++) {
          sum += widest[axis] / length * (cloud.at(range[i], axis) - centre[axis]);
        }
        along[i] = sum;
      }
    }
    budget.spend(4L * range.length * (cloud.dimension() + 16));
    Integer[] order = IntStream.range(0, range.length).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparingDouble(i -> along[i]));
    for (int i = 0; i < range.length; i++) {
      members[from + i] = range[order[i]];
    }
    int half = Integer.highestOneBit(range.length * 2 / 3);
    arrange(members, from, from + half);
    arrange(members, from + half, to);
  }
}

package dev.roundcut.kclustering;

import dev.roundcut.spi.Clients;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves k-median on the representatives, over their neighbour forest: the cheapest way to cut the
 * forest into at most k connected parts, each served from one of its nodes. By Charikar, Guha,
 * Tardos and Shmoys that costs at most 4/3 of the half-integral solution, which gives the factor
 * 20/3. A tree of t nodes takes O(t³) steps; most have only a few.
 *
 * <p>A table holds the cheapest plan for each number of centres.
 */
final class ForestDynamicProgram {
  /** A cost, and the centres behind it: one client, or those of two other plans. */
  private record Plan(double cost, int center, @Nullable Plan left, @Nullable Plan right) {}

  /** Up to this size the program is quick, even if the forest is one tree. */
  private static final int SMALL_FOREST = 200;

  private static final Plan NOTHING = new Plan(0, -1, null, null);
  private static final Plan IMPOSSIBLE = new Plan(Double.POSITIVE_INFINITY, -1, null, null);

  private final Clients clients;
  private final NeighbourForest forest;
  private final int k;

  private ForestDynamicProgram(Clients clients, NeighbourForest forest, int k) {
    this.clients = clients;
    this.forest = forest;
    this.k = k;
  }

  /** Whether the program is quick, or else the integral rounding misses its guarantee. */
  static boolean pays(NeighbourForest forest, boolean[] whole, int[] centers) {
    BitSet open = new BitSet();
    Arrays.stream(centers).forEach(open::set);
    double halfIntegral = 0;
    double integral = 0;
    for (int j = 0; j < forest.size(); j++) {
      double stake = forest.weight(j) * forest.distance(j);
      halfIntegral += whole[j] ? 0 : stake / 2;
      integral += open.get(forest.client(j)) ? 0 : stake;
    }
    return forest.size() <= SMALL_FOREST || 3 * integral > 4 * halfIntegral;
  }

  /** The clients to open. The forest must have at most k trees. */
  static int[] solve(Clients clients, NeighbourForest forest, int k) {
    ForestDynamicProgram program = new ForestDynamicProgram(clients, forest, k);
    Plan[] table = {NOTHING};
    for (List<Integer> tree : forest.trees()) {
      table = program.combine(table, program.solveTree(tree));
    }
    return centers(Arrays.stream(table).min(Comparator.comparingDouble(Plan::cost)).orElseThrow());
  }

  private Plan[] solveTree(List<Integer> tree) {
    Map<Integer, Subtree> begun = new HashMap<>();
    Function<Integer, Subtree> subtree =
        node -> begun.computeIfAbsent(node, top -> new Subtree(top, tree));
    for (int i = tree.size() - 1; i > 0; i--) {
      int node = tree.get(i);
      subtree.apply(forest.neighbour(node)).adopt(subtree.apply(node));
      begun.remove(node);
    }
    return subtree.apply(tree.get(0)).selfServed();
  }

  /** A node, with the subtrees that it has adopted so far. */
  private final class Subtree {
    /** The table for each node of the tree that could serve the top. */
    private final Plan[][] served;

    /** Which of those nodes lie in this subtree. */
    private final BitSet inside = new BitSet();

    Subtree(int top, List<Integer> tree) {
      served = new Plan[tree.size()][];
      for (int c = 0; c < served.length; c++) {
        int center = forest.client(tree.get(c));
        if (tree.get(c) == top) {
          inside.set(c);
          served[c] = new Plan[] {IMPOSSIBLE, new Plan(0, center, null, null)};
        } else {
          double cost = forest.weight(top) * clients.distance(forest.client(top), center);
          served[c] = new Plan[] {new Plan(cost, -1, null, null)};
        }
      }
    }

    void adopt(Subtree child) {
      Plan[] apart = child.selfServed();
      for (int c = 0; c < served.length; c++) {
        Plan[] below = child.inside.get(c) ? child.served[c] : cheaper(child.served[c], apart);
        served[c] = combine(served[c], below);
      }
      inside.or(child.inside);
    }

    /** The table when the top is served from within. */
    Plan[] selfServed() {
      return inside.stream()
          .mapToObj(c -> served[c])
          .reduce(new Plan[0], ForestDynamicProgram::cheaper);
    }
  }

  private static Plan[] cheaper(Plan[] one, Plan[] other) {
    Plan[] table = new Plan[Math.max(one.length, other.length)];
    for (int count = 0; count < table.length; count++) {
      Plan first = count < one.length ? one[count] : IMPOSSIBLE;
      Plan second = count < other.length ? other[count] : IMPOSSIBLE;
      table[count] = first.cost <= second.cost ? first : second;
    }
    return table;
  }

  /** The table of two disjoint parts together. */
  private Plan[] combine(Plan[] one, Plan[] other) {
    Plan[] table = new Plan[Math.min(k + 1, one.length + other.length - 1)];
    Arrays.fill(table, IMPOSSIBLE);
    for (int a = 0; a < one.length; a++) {
      for (int b = 0; b < other.length && a + b < table.length; b++) {
        double cost = one[a].cost + other[b].cost;
        if (cost < table[a + b].cost) {
          table[a + b] = new Plan(cost, -1, one[a], other[b]);
        }
      }
    }
    return table;
  }

  private static int[] centers(Plan whole) {
    IntStream.Builder centers = IntStream.builder();
    Deque<Plan> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      Plan plan = pending.pop();
      if (plan.left != null && plan.right != null) {
        pending.push(plan.left);
        pending.push(plan.right);
      } else if (plan.center >= 0) {
        centers.add(plan.center);
      }
    }
    return centers.build().toArray();
  }
}

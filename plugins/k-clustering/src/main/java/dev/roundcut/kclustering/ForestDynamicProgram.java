package dev.roundcut.kclustering;

import dev.roundcut.spi.Clients;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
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
    int size = tree.size();
    // served[v][c] is the table of v's subtree when c serves v; inside[v][c] says that c is in it.
    Plan[][][] served = new Plan[size][size][];
    boolean[][] inside = new boolean[size][size];
    for (int v = 0; v < size; v++) {
      int node = tree.get(v);
      inside[v][v] = true;
      for (int c = 0; c < size; c++) {
        int center = forest.client(tree.get(c));
        double cost = forest.weight(node) * clients.distance(forest.client(node), center);
        served[v][c] =
            c == v
                ? new Plan[] {IMPOSSIBLE, new Plan(0, center, null, null)}
                : new Plan[] {new Plan(cost, -1, null, null)};
      }
    }
    for (int v = size - 1; v > 0; v--) {
      int parent = tree.indexOf(forest.neighbour(tree.get(v)));
      Plan[] apart = selfServed(served[v], inside[v]);
      for (int c = 0; c < size; c++) {
        Plan[] child = inside[v][c] ? served[v][c] : cheaper(served[v][c], apart);
        served[parent][c] = combine(served[parent][c], child);
        inside[parent][c] |= inside[v][c];
      }
      served[v] = new Plan[0][];
    }
    return selfServed(served[0], inside[0]);
  }

  /** The table of a subtree whose top is served from within it. */
  private static Plan[] selfServed(Plan[][] served, boolean[] inside) {
    Plan[] table = {};
    for (int c = 0; c < served.length; c++) {
      table = inside[c] ? cheaper(table, served[c]) : table;
    }
    return table;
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

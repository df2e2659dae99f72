package dev.roundcut.engine.solver.clients;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Chooses the outliers of a sum: whole clients, of a limited weight and of the greatest cost. That
 * is a knapsack problem. The dearest clients by weight are taken, and the core around the first
 * that does not fit is searched by branch and bound (Horowitz and Sahni, 1974).
 */
public final class OutlierKnapsack {
  /**
   * The core has up to so many clients on each side. Any farther off would change the sum little.
   */
  private static final int HALF_CORE = 32;

  /**
   * The limit is kept with this much to spare, as the checker adds the weights in another order.
   */
  private static final double SAFE_SHARE = 1 - 1e-12;

  private final double[] costs;
  private final double[] weights;
  private final int[] core;
  private int nodesLeft;
  private double bestCost = -1;

  /** The best choice so far, a bit for each position in the core. */
  private long best;

  private OutlierKnapsack(double[] costs, double[] weights, int[] core, int nodes) {
    this.costs = costs;
    this.weights = weights;
    this.core = core;
    boolean alike = Arrays.stream(core).allMatch(v -> weights[v] == weights[core[0]]);
    this.nodesLeft = alike ? 0 : nodes;
  }

  /**
   * Chooses among clients of these costs. Those of an infinite cost come first, as far as they fit.
   *
   * @param nodes the most nodes to search beyond the greedy choice
   */
  public static BitSet choose(double[] costs, double[] weights, double allowance, int nodes) {
    double room = allowance * SAFE_SHARE;
    int[] dearest = dearest(costs, weights, room);
    int fitting = 0;
    for (double left = room; fitting < dearest.length && weights[dearest[fitting]] <= left; ) {
      left -= weights[dearest[fitting++]];
    }
    BitSet chosen = new BitSet();
    int taken = 0;
    for (;
        taken < fitting
            && (taken < fitting - HALF_CORE || Double.isInfinite(costs[dearest[taken]]));
        taken++) {
      chosen.set(dearest[taken]);
      room -= weights[dearest[taken]];
    }
    int[] core =
        Arrays.copyOfRange(dearest, taken, Math.min(dearest.length, taken + 2 * HALF_CORE));
    OutlierKnapsack knapsack = new OutlierKnapsack(costs, weights, core, nodes);
    knapsack.branch(0, room, 0, 0);
    for (int position = 0; position < core.length; position++) {
      chosen.set(core[position], (knapsack.best >>> position & 1) == 1);
    }
    return chosen;
  }

  /** The clients that could be left out, by falling cost over weight, to the end of the core. */
  private static int[] dearest(double[] costs, double[] weights, double room) {
    double[] rates = new double[costs.length];
    PriorityQueue<Integer> kept = new PriorityQueue<>(Comparator.comparingDouble(v -> rates[v]));
    double heaviest = 0;
    for (double weight : weights) {
      heaviest = weight <= room ? Math.max(heaviest, weight) : heaviest;
    }
    double left = room + HALF_CORE * heaviest;
    double least = 0;
    for (int v = 0; v < costs.length; v++) {
      rates[v] = costs[v] / weights[v];
      if (rates[v] > least && weights[v] <= room) {
        kept.add(v);
        left -= weights[v];
        while (left < 0) {
          least = rates[kept.element()];
          left += weights[kept.remove()];
        }
      }
    }
    int[] dearest = new int[kept.size()];
    for (int rank = dearest.length - 1; rank >= 0; rank--) {
      dearest[rank] = kept.remove();
    }
    return dearest;
  }

  private void branch(int position, double room, double cost, long taken) {
    if (cost > bestCost) {
      bestCost = cost;
      best = taken;
    }
    if (position == core.length) {
      return;
    }
    int v = core[position];
    boolean fits = weights[v] <= room;
    if (fits) {
      branch(position + 1, room - weights[v], cost + costs[v], taken | 1L << position);
    }
    // No later client is dearer for its weight.
    if (cost + room * (costs[v] / weights[v]) > bestCost && (!fits || nodesLeft-- > 0)) {
      branch(position + 1, room, cost, taken);
    }
  }
}

package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;

/**
 * Open sites among candidates, with each client's cheapest and second cheapest cached, so that one
 * pass over a candidate's column prices its swap with every open site. A client that no open column
 * lists pays its ceiling.
 */
final class Swaps {
  /** Opening a candidate, and closing the site at a position if that is not -1. */
  record Move(int candidate, int position, double change) {}

  private final IntFunction<SiteColumn> columns;
  private final double[] weights;
  private final double[] ceilings;
  private final Budget budget;
  private final int[] open;
  private final int[] positionOf;
  private final double[] removal;
  private final double[] scratch;
  private final double[] first;
  private final double[] second;
  private final int[] owner;

  /** For each client, the open candidates that list it, and what they cost it. */
  private final int[][] listing;

  private final double[][] costs;
  private final int[] listed;
  private final BitSet unlisted = new BitSet();
  private int count;
  private double total;

  /** The weights may be changed through {@link #burden} alone. */
  Swaps(
      IntFunction<SiteColumn> columns,
      int candidates,
      double[] weights,
      double[] ceilings,
      Budget budget) {
    this.columns = columns;
    this.weights = weights;
    this.ceilings = ceilings;
    this.budget = budget;
    this.open = new int[candidates];
    this.positionOf = new int[candidates];
    this.removal = new double[candidates];
    this.scratch = new double[candidates];
    this.first = ceilings.clone();
    this.second = ceilings.clone();
    this.owner = new int[weights.length];
    this.listing = new int[weights.length][4];
    this.costs = new double[weights.length][4];
    this.listed = new int[weights.length];
    Arrays.fill(positionOf, -1);
    Arrays.fill(owner, -1);
    unlisted.set(0, weights.length);
    for (int v = 0; v < weights.length; v++) {
      total += weights[v] * ceilings[v];
    }
  }

  int count() {
    return count;
  }

  int candidateAt(int position) {
    return open[position];
  }

  int[] opened() {
    return Arrays.copyOf(open, count);
  }

  boolean isOpen(int candidate) {
    return positionOf[candidate] >= 0;
  }

  /** The clients that no open column lists. */
  int[] unlisted() {
    int[] clients = new int[unlisted.cardinality()];
    for (int i = 0, v = -1; i < clients.length; i++) {
      clients[i] = v = unlisted.nextSetBit(v + 1);
    }
    return clients;
  }

  /** What the clients pay, summed again so that no rounding error builds up. */
  double recount() {
    total = 0;
    Arrays.fill(removal, 0, count, 0);
    for (int v = 0; v < weights.length; v++) {
      account(v, 1);
    }
    return total;
  }

  /** What the clients pay. */
  double total() {
    return total;
  }

  /** What they would pay more without the site at a position. */
  double removal(int position) {
    return removal[position];
  }

  /** Adds to a client's weight. */
  void burden(int client, double more) {
    account(client, -1);
    weights[client] += more;
    account(client, 1);
  }

  /**
   * The best way to open a candidate.
   *
   * @param opening what it costs to close nothing; infinite if one site must close
   * @param kept a candidate that may not close, or -1
   */
  Move bestMove(int candidate, double opening, int kept) {
    SiteColumn column = columns.apply(candidate);
    int[] clients = column.clients();
    double[] values = column.values();
    budget.spend(clients.length + count + 16L);
    System.arraycopy(removal, 0, scratch, 0, count);
    double gain = 0;
    for (int i = 0; i < clients.length; i++) {
      int v = clients[i];
      double cost = values[i];
      if (cost < second[v]) {
        double served = cost > first[v] ? cost : first[v];
        gain += weights[v] * (served - cost);
        if (owner[v] >= 0) {
          scratch[positionOf[owner[v]]] -= weights[v] * (second[v] - served);
        }
      }
    }
    int best = -1;
    double least = opening;
    for (int position = 0; position < count; position++) {
      if (scratch[position] < least && open[position] != kept) {
        least = scratch[position];
        best = position;
      }
    }
    return new Move(candidate, best, least - gain);
  }

  void make(Move move) {
    open(move.candidate());
    if (move.position() >= 0) {
      close(move.position());
    }
  }

  void open(int candidate) {
    removal[count] = 0;
    positionOf[candidate] = count;
    open[count++] = candidate;
    SiteColumn column = columns.apply(candidate);
    budget.spend(4L * column.clients().length);
    for (int i = 0; i < column.clients().length; i++) {
      int v = column.clients()[i];
      if (listed[v] == listing[v].length) {
        listing[v] = Arrays.copyOf(listing[v], 2 * listed[v]);
        costs[v] = Arrays.copyOf(costs[v], 2 * listed[v]);
      }
      unlisted.clear(v);
      listing[v][listed[v]] = candidate;
      costs[v][listed[v]++] = column.values()[i];
      if (column.values()[i] < second[v]) {
        rank(v);
      }
    }
  }

  void close(int position) {
    int candidate = open[position];
    int[] clients = columns.apply(candidate).clients();
    budget.spend(4L * clients.length);
    for (int v : clients) {
      int at = 0;
      while (listing[v][at] != candidate) {
        at++;
      }
      double cost = costs[v][at];
      listing[v][at] = listing[v][--listed[v]];
      costs[v][at] = costs[v][listed[v]];
      unlisted.set(v, listed[v] == 0);
      if (cost <= second[v]) {
        rank(v);
      }
    }
    open[position] = open[--count];
    removal[position] = removal[count];
    positionOf[open[position]] = position;
    positionOf[candidate] = -1;
  }

  private void rank(int v) {
    account(v, -1);
    first[v] = second[v] = ceilings[v];
    owner[v] = -1;
    for (int at = 0; at < listed[v]; at++) {
      double cost = costs[v][at];
      if (cost < first[v]) {
        second[v] = first[v];
        first[v] = cost;
        owner[v] = listing[v][at];
      } else if (cost < second[v]) {
        second[v] = cost;
      }
    }
    account(v, 1);
  }

  private void account(int v, double sign) {
    total += sign * weights[v] * first[v];
    if (owner[v] >= 0) {
      removal[positionOf[owner[v]]] += sign * weights[v] * (second[v] - first[v]);
    }
  }
}

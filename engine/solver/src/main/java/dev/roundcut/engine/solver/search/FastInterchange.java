package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Open sites among candidates, with each client's cheapest and second cheapest cached, so that one
 * pass over a candidate's column prices its swap with every open site. This is Whitaker's fast
 * interchange (1983), on sparse columns as in Resende and Werneck (2007).
 *
 * <p>A client pays its weight times the least of its values in the open columns and its ceiling,
 * and each open site has a cost. The open sites have positions from 0, which change when one
 * closes.
 */
final class FastInterchange {
  /** Stands for no candidate, or no position. */
  static final int NONE = -1;

  /** Opens a candidate, closes the site at a position if any, and changes the cost by so much. */
  record Move(int candidate, int position, double change) {}

  /**
   * What the clients pay.
   *
   * @param weights kept, and written only by {@link #addWeight}
   * @param needed the clients that break a rule if no open column lists them
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Rows(double[] weights, double[] ceilings, BitSet needed) {}

  /** The work that an update counts for each entry of a column, and that a call counts for. */
  private static final long WORK_PER_ENTRY = 4;

  private static final long WORK_PER_CALL = 16;

  private final IntFunction<SiteColumn> columns;
  private final double[] siteCosts;
  private final double[] weights;
  private final double[] ceilings;
  private final Budget budget;
  private final OpenEntries entries;
  private final int[] open;
  private final int[] positionOf;

  /** By position, what the clients would pay more without that site, less its cost. */
  private final double[] closingLoss;

  private final double[] swapLoss;

  /** By client, the least and the second least value, and the candidate of the least. */
  private final double[] first;

  private final double[] second;
  private final int[] cheapest;
  private int count;
  private double cost;

  /** Opens the starting sites. */
  FastInterchange(
      CandidateSites candidates,
      Function<Site, SiteColumn> columns,
      ToDoubleFunction<Site> siteCost,
      Rows rows,
      Budget budget) {
    budget.check();
    this.columns = candidates.cachedColumns(columns);
    this.siteCosts = candidates.all().stream().mapToDouble(siteCost).toArray();
    this.weights = rows.weights();
    this.ceilings = rows.ceilings();
    this.budget = budget;
    this.entries = new OpenEntries(weights.length, rows.needed());
    this.open = new int[candidates.size()];
    this.positionOf = new int[candidates.size()];
    this.closingLoss = new double[candidates.size()];
    this.swapLoss = new double[candidates.size()];
    budget.check();
    this.first = ceilings.clone();
    this.second = ceilings.clone();
    this.cheapest = new int[weights.length];
    Arrays.fill(positionOf, NONE);
    Arrays.fill(cheapest, NONE);
    recompute();
    IntStream.range(0, candidates.start().size()).forEach(this::open);
  }

  /** The number of open sites. */
  int count() {
    return count;
  }

  int candidateAt(int position) {
    return open[position];
  }

  int[] openCandidates() {
    return Arrays.copyOf(open, count);
  }

  boolean isOpen(int candidate) {
    return positionOf[candidate] != NONE;
  }

  /** The needed clients that no open column lists. */
  int[] uncovered() {
    return entries.clientsWithNone();
  }

  /** What the clients and the open sites cost. */
  double cost() {
    return cost;
  }

  double siteCost(int position) {
    return siteCosts[open[position]];
  }

  double closingLoss(int position) {
    return closingLoss[position];
  }

  /** Sums the cost and the closing losses again, so that no rounding error builds up. */
  void recompute() {
    cost = 0;
    for (int position = 0; position < count; position++) {
      cost += siteCosts[open[position]];
      closingLoss[position] = -siteCosts[open[position]];
    }
    for (int v = 0; v < weights.length; v++) {
      account(v, 1);
    }
  }

  void addWeight(int client, double more) {
    account(client, -1);
    weights[client] += more;
    account(client, 1);
  }

  /**
   * The best way to open a candidate.
   *
   * @param hasRoom whether it may close nothing
   * @param tabu a candidate that may not close, or {@link #NONE}
   */
  Move bestMove(int candidate, boolean hasRoom, int tabu) {
    SiteColumn column = columns.apply(candidate);
    int[] clients = column.clients();
    double[] values = column.values();
    budget.spend(clients.length + count + WORK_PER_CALL);
    System.arraycopy(closingLoss, 0, swapLoss, 0, count);
    double gain = 0;
    for (int i = 0; i < clients.length; i++) {
      int v = clients[i];
      double value = values[i];
      if (value < second[v]) {
        double newSecond = value > first[v] ? value : first[v];
        gain += weights[v] * (newSecond - value);
        if (cheapest[v] != NONE) {
          swapLoss[positionOf[cheapest[v]]] -= weights[v] * (second[v] - newSecond);
        }
      }
    }
    int best = NONE;
    double least = hasRoom ? 0 : Double.POSITIVE_INFINITY;
    for (int position = 0; position < count; position++) {
      if (swapLoss[position] < least && open[position] != tabu) {
        least = swapLoss[position];
        best = position;
      }
    }
    return new Move(candidate, best, least - gain + siteCosts[candidate]);
  }

  void apply(Move move) {
    open(move.candidate());
    if (move.position() != NONE) {
      close(move.position());
    }
  }

  void close(int position) {
    int candidate = open[position];
    int[] clients = columns.apply(candidate).clients();
    budget.spend(WORK_PER_ENTRY * clients.length);
    for (int v : clients) {
      if (entries.remove(v, candidate) <= second[v]) {
        rank(v);
      }
    }
    cost -= siteCosts[candidate];
    open[position] = open[--count];
    closingLoss[position] = closingLoss[count];
    positionOf[open[position]] = position;
    positionOf[candidate] = NONE;
  }

  private void open(int candidate) {
    cost += siteCosts[candidate];
    closingLoss[count] = -siteCosts[candidate];
    positionOf[candidate] = count;
    open[count++] = candidate;
    SiteColumn column = columns.apply(candidate);
    budget.spend(WORK_PER_ENTRY * column.clients().length);
    for (int i = 0; i < column.clients().length; i++) {
      int v = column.clients()[i];
      entries.add(v, candidate, column.values()[i]);
      if (column.values()[i] < second[v]) {
        rank(v);
      }
    }
  }

  /** Finds a client's two least values anew. */
  private void rank(int v) {
    account(v, -1);
    first[v] = ceilings[v];
    second[v] = ceilings[v];
    cheapest[v] = NONE;
    for (int entry = 0; entry < entries.count(v); entry++) {
      double value = entries.value(v, entry);
      if (value < first[v]) {
        second[v] = first[v];
        first[v] = value;
        cheapest[v] = entries.candidate(v, entry);
      } else if (value < second[v]) {
        second[v] = value;
      }
    }
    account(v, 1);
  }

  /** Adds a client's part to the sums, or with the sign -1 takes it out. */
  private void account(int v, double sign) {
    cost += sign * weights[v] * first[v];
    if (cheapest[v] != NONE) {
      closingLoss[positionOf[cheapest[v]]] += sign * weights[v] * (second[v] - first[v]);
    }
  }
}

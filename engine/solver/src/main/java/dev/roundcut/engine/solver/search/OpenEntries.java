package dev.roundcut.engine.solver.search;

import java.util.Arrays;
import java.util.BitSet;

/** The open columns by row: for each client, the open candidates that list it, and its values. */
final class OpenEntries {
  /** A row starts at this size, and doubles. Most clients are listed by about three open sites. */
  private static final int INITIAL_CAPACITY = 4;

  private final int[][] candidates;
  private final double[][] values;
  private final int[] counts;
  private final BitSet needed;
  private final BitSet empty;

  /** Keeps track of which of the needed clients have no entry. */
  OpenEntries(int clients, BitSet needed) {
    this.needed = needed;
    this.empty = (BitSet) needed.clone();
    this.candidates = new int[clients][];
    this.values = new double[clients][];
    this.counts = new int[clients];
    // Rows are allocated by add, between whose calls a limit can end the work.
    Arrays.fill(candidates, new int[0]);
    Arrays.fill(values, new double[0]);
  }

  int count(int client) {
    return counts[client];
  }

  int candidate(int client, int entry) {
    return candidates[client][entry];
  }

  double value(int client, int entry) {
    return values[client][entry];
  }

  int[] clientsWithNone() {
    int[] clients = new int[empty.cardinality()];
    int client = -1;
    for (int i = 0; i < clients.length; i++) {
      client = empty.nextSetBit(client + 1);
      clients[i] = client;
    }
    return clients;
  }

  void add(int client, int candidate, double value) {
    int entry = counts[client]++;
    if (entry == candidates[client].length) {
      int capacity = Math.max(INITIAL_CAPACITY, 2 * entry);
      candidates[client] = Arrays.copyOf(candidates[client], capacity);
      values[client] = Arrays.copyOf(values[client], capacity);
    }
    candidates[client][entry] = candidate;
    values[client][entry] = value;
    empty.clear(client);
  }

  /** Removes an entry that is there, and returns its value. */
  double remove(int client, int candidate) {
    int entry = 0;
    while (candidates[client][entry] != candidate) {
      entry++;
    }
    double value = values[client][entry];
    int last = --counts[client];
    candidates[client][entry] = candidates[client][last];
    values[client][entry] = values[client][last];
    empty.set(client, last == 0 && needed.get(client));
    return value;
  }
}

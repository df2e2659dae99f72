package dev.roundcut.spi;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The filtering step that oracles and roundings start from. The uncovered client of least key
 * becomes a representative, and the uncovered clients within its reach become its children, until
 * none is left. Ties go to the lower number. Takes at most one distance for each client and
 * representative. Immutable.
 */
public final class Filtering {
  /** How far a representative reaches. */
  @FunctionalInterface
  public interface Reach {
    /** The greatest distance at which the representative covers the client. */
    double of(int representative, int client);
  }

  private final int[] representatives;
  private final int[] parents;
  private final double[] childWeights;
  private final boolean complete;

  private Filtering(Clients clients, int[] representatives, int[] parents, boolean complete) {
    this.representatives = representatives;
    this.parents = parents;
    this.complete = complete;
    this.childWeights = new double[representatives.length];
    for (int client = 0; client < parents.length; client++) {
      if (parents[client] >= 0) {
        childWeights[parents[client]] += clients.weight(client);
      }
    }
  }

  /**
   * Filters the clients.
   *
   * @param keys one for each client; a client whose key is infinite never represents others
   * @param limit the most representatives to pick, since a cut seldom needs them all
   */
  public static Filtering of(Clients clients, double[] keys, Reach reach, int limit) {
    int n = clients.size();
    int[] parents = new int[n];
    Arrays.fill(parents, -1);
    int[] uncovered = IntStream.range(0, n).toArray();
    int[] chosen = new int[Math.min(n, limit)];
    int count = 0;
    int left = n;
    int next = first(uncovered, left, keys);
    for (; next >= 0 && count < chosen.length; next = first(uncovered, left, keys)) {
      int kept = 0;
      for (int i = 0; i < left; i++) {
        int client = uncovered[i];
        if (client == next || clients.distance(next, client) <= reach.of(next, client)) {
          parents[client] = count;
        } else {
          uncovered[kept++] = client;
        }
      }
      left = kept;
      chosen[count++] = next;
    }
    return new Filtering(clients, Arrays.copyOf(chosen, count), parents, next < 0);
  }

  private static int first(int[] clients, int count, double[] keys) {
    int first = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      if (keys[clients[i]] < least) {
        first = clients[i];
        least = keys[first];
      }
    }
    return first;
  }

  /** A fresh array of the representatives, in the order picked. */
  public int[] representatives() {
    return representatives.clone();
  }

  /** The position, in that order, of the representative that covers a client; -1 for none. */
  public int parent(int client) {
    return parents[client];
  }

  /** The weight of the children of the representative at a position, its own included. */
  public double childWeight(int position) {
    return childWeights[position];
  }

  /** Whether every client with a finite key was covered before the limit was reached. */
  public boolean isComplete() {
    return complete;
  }
}

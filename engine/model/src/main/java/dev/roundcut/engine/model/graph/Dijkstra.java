package dev.roundcut.engine.model.graph;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Dijkstra's algorithm (1959), in a time that depends only on the part of the graph that a search
 * reaches. One object serves many searches, one at a time.
 *
 * <p>A distance is the least over the paths of their lengths added up from the source. A rounded
 * sum never falls as a term grows, so that does not depend on the order of the search.
 */
final class Dijkstra {
  private static final int INITIAL_CAPACITY = 64;

  /** The work that reaching a node counts for, besides one for each of its arcs. */
  private static final int WORK_A_NODE = 4;

  private final double[] distances;
  private final int[] reached;
  private int count;

  /** A binary heap. A node that is reached again enters again, and its old entry is passed over. */
  private double[] keys = new double[INITIAL_CAPACITY];

  private int[] queued = new int[INITIAL_CAPACITY];
  private int size;

  Dijkstra(int nodes) {
    this.distances = new double[nodes];
    this.reached = new int[nodes];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
  }

  /** Forgets the last search. */
  void clear() {
    while (count > 0) {
      distances[reached[--count]] = Double.POSITIVE_INFINITY;
    }
    size = 0;
  }

  /** Adds a source, whose paths start at this distance. */
  void start(int node, double distance) {
    if (distance < distances[node]) {
      reach(node, distance);
      push(node, distance);
    }
  }

  /** Follows every path while it stays within each node's limit, and returns the work. */
  long run(Arcs arcs, IntToDoubleFunction limit) {
    long work = 0;
    while (size > 0) {
      int node = queued[0];
      double distance = keys[0];
      pop();
      if (distance > distances[node]) {
        continue;
      }
      work += WORK_A_NODE + arcs.starts[node + 1] - arcs.starts[node];
      for (int arc = arcs.starts[node]; arc < arcs.starts[node + 1]; arc++) {
        int next = arcs.ends[arc];
        double farther = distance + arcs.lengths[arc];
        if (farther < distances[next] && farther <= limit.applyAsDouble(next)) {
          reach(next, farther);
          if (arcs.leave(next)) {
            push(next, farther);
          }
        }
      }
    }
    return work;
  }

  /** The number of nodes reached. */
  int count() {
    return count;
  }

  /** One of those nodes. */
  int node(int index) {
    return reached[index];
  }

  /** A node's distance; infinite if it was not reached. */
  double distance(int node) {
    return distances[node];
  }

  private void reach(int node, double distance) {
    if (distances[node] == Double.POSITIVE_INFINITY) {
      reached[count++] = node;
    }
    distances[node] = distance;
  }

  private void push(int node, double key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      queued = Arrays.copyOf(queued, 2 * size);
    }
    int at = size++;
    for (; at > 0 && keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
      move((at - 1) / 2, at);
    }
    keys[at] = key;
    queued[at] = node;
  }

  private void pop() {
    size--;
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= keys[size]) {
        break;
      }
      move(child, at);
      at = child;
    }
    move(size, at);
  }

  private void move(int from, int to) {
    keys[to] = keys[from];
    queued[to] = queued[from];
  }
}

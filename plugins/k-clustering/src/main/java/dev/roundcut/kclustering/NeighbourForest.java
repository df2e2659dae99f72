package dev.roundcut.kclustering;

import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Filtering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Two or more representatives, each joined to s(j), its nearest other. Ties go to the earlier one,
 * so the only cycles are mutual pairs; the earlier of such a pair is its tree's root. Nodes are
 * positions in the filtering's order.
 */
final class NeighbourForest {
  private final Filtering filtering;
  private final int[] representatives;
  private final int[] neighbours;
  private final double[] distances;

  NeighbourForest(Clients clients, Filtering filtering) {
    this.filtering = filtering;
    this.representatives = filtering.representatives();
    this.neighbours = new int[representatives.length];
    this.distances = new double[representatives.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (int a = 0; a < representatives.length; a++) {
      for (int b = 0; b < a; b++) {
        double distance = clients.distance(representatives[a], representatives[b]);
        consider(a, b, distance);
        consider(b, a, distance);
      }
    }
  }

  private void consider(int node, int other, double distance) {
    if (distance < distances[node]) {
      distances[node] = distance;
      neighbours[node] = other;
    }
  }

  int size() {
    return representatives.length;
  }

  int client(int node) {
    return representatives[node];
  }

  /** The weight of child(j). */
  double weight(int node) {
    return filtering.childWeight(node);
  }

  /** s(j), which is also the parent of every node but a root. */
  int neighbour(int node) {
    return neighbours[node];
  }

  /** d(j, s(j)). */
  double distance(int node) {
    return distances[node];
  }

  /** The nodes of each tree, every parent before its children. */
  List<List<Integer>> trees() {
    List<List<Integer>> children = new ArrayList<>();
    List<List<Integer>> trees = new ArrayList<>();
    for (int node = 0; node < size(); node++) {
      children.add(new ArrayList<>());
    }
    for (int node = 0; node < size(); node++) {
      if (neighbours[neighbours[node]] == node && node < neighbours[node]) {
        trees.add(new ArrayList<>(List.of(node)));
      } else {
        children.get(neighbours[node]).add(node);
      }
    }
    for (List<Integer> tree : trees) {
      for (int i = 0; i < tree.size(); i++) {
        tree.addAll(children.get(tree.get(i)));
      }
    }
    return trees;
  }
}

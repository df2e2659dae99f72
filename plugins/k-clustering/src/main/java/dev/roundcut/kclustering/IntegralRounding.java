package dev.roundcut.kclustering;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Opens the whole representatives and at most half of the others, so that j or s(j) is open for
 * every j. That at most doubles the half-integral cost.
 *
 * <p>The half-open representatives form trees. Each tree is coloured by alternate levels, and its
 * smaller class opens. A tree of one node opens nothing: its neighbour is whole.
 */
final class IntegralRounding {
  private IntegralRounding() {}

  /** The clients to open. */
  static int[] round(NeighbourForest forest, boolean[] whole) {
    int[] top = new int[forest.size()];
    boolean[] odd = new boolean[forest.size()];
    int[] oddSurplus = new int[forest.size()];
    for (List<Integer> tree : forest.trees()) {
      for (int j : tree) {
        int parent = forest.neighbour(j);
        boolean isTop = j == tree.get(0) || whole[j] || whole[parent];
        top[j] = isTop ? j : top[parent];
        odd[j] = !isTop && !odd[parent];
        oddSurplus[top[j]] += odd[j] ? 1 : -1;
      }
    }
    return IntStream.range(0, forest.size())
        .filter(j -> whole[j] || odd[j] == (oddSurplus[top[j]] < 0))
        .map(forest::client)
        .toArray();
  }
}

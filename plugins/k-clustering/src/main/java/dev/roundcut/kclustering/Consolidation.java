package dev.roundcut.kclustering;

import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Filtering;
import dev.roundcut.spi.Packing;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;

/**
 * Gives each representative j the mass of its ball of radius a(j) = d(j, s(j)) / 2. These balls are
 * disjoint.
 *
 * <p>If the fair ball of a child v lies inside, d(v, j) + radius(v) &lt; a(j), then j's ball holds
 * a whole centre, and j is forced open. The cut then uses the ball around v that reaches to the
 * edge of j's, so that a checker sees it too.
 */
final class Consolidation {
  /** The relative room that a strict inequality between distances must have to count. */
  static final double MARGIN = 1e-10;

  private final int[] middles;
  private final double[] radii;
  private final boolean[] forced;

  Consolidation(Clients clients, ServiceCost service, Filtering filtering, NeighbourForest forest) {
    middles = filtering.representatives();
    radii = new double[middles.length];
    forced = new boolean[middles.length];
    Arrays.setAll(radii, j -> forest.distance(j) / 2);
    for (int v = 0; service.hasRadii() && v < clients.size(); v++) {
      int j = filtering.parent(v);
      if (j >= 0 && !forced[j]) {
        double room = radii[j] * (1 - MARGIN) - clients.distance(middles[j], v);
        if (room > service.radius(v) * (1 + MARGIN)) {
          forced[j] = true;
          middles[j] = v;
          radii[j] = room;
        }
      }
    }
  }

  /** A ball for each representative, in their order. */
  Packing balls() {
    return Packing.of(middles, radii);
  }

  boolean isForced(int node) {
    return forced[node];
  }
}

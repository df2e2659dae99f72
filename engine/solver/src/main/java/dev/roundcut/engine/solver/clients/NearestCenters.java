package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;
import java.util.List;

/** Each client's three nearest centres, found by a full scan. No array may be written. */
public final class NearestCenters {
  /** Each client's nearest centre; of several, the first. */
  public final int[] nearest;

  /** The distances to the nearest, second and third centre; infinite where there is none. */
  public final double[] first;

  public final double[] second;
  public final double[] third;

  public NearestCenters(ClientSet clients, List<Site> centers, Budget budget) {
    int size = clients.size;
    this.nearest = new int[size];
    this.first = new double[size];
    Arrays.fill(first, Double.POSITIVE_INFINITY);
    this.second = first.clone();
    this.third = first.clone();
    for (int center = 0; center < centers.size(); center++) {
      budget.spend(size * clients.effort);
      Site site = centers.get(center);
      for (int v = 0; v < size; v++) {
        double distance = clients.distance(v, site);
        if (distance < third[v]) {
          nearest[v] = distance < first[v] ? center : nearest[v];
          third[v] = Math.max(distance, second[v]);
          second[v] = Math.min(second[v], Math.max(distance, first[v]));
          first[v] = Math.min(first[v], distance);
        }
      }
    }
  }
}

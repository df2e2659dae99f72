package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;
import java.util.List;

/** How some centres serve a demand: each client's nearest centres. No array may be written. */
public final class NearestCenters {
  /** Each client's nearest centre. */
  public final int[] nearest;

  /** The distances to the nearest, second and third centre; infinite where there is none. */
  public final double[] first;

  public final double[] second;
  public final double[] third;

  public NearestCenters(ClientSet demand, List<Site> sites, Budget budget) {
    int size = demand.size;
    this.nearest = new int[size];
    this.first = new double[size];
    Arrays.fill(first, Double.POSITIVE_INFINITY);
    this.second = first.clone();
    this.third = first.clone();
    for (int center = 0; center < sites.size(); center++) {
      budget.spend(size * demand.effort);
      Site site = sites.get(center);
      for (int v = 0; v < size; v++) {
        double distance = demand.distance(v, site);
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

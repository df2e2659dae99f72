package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;
import java.util.List;

/**
 * Each client's nearest centre, and its distances to the nearest three; infinite where there is
 * none. No array may be written.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record NearestCenters(int[] nearest, double[] first, double[] second, double[] third) {
  static final int RANKS = 3;

  static NearestCenters byScan(ClientSet clients, List<Site> centers, Budget budget) {
    int size = clients.size;
    int[] nearest = new int[size];
    double[] first = new double[size];
    Arrays.fill(first, Double.POSITIVE_INFINITY);
    double[] second = first.clone();
    double[] third = first.clone();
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
    return new NearestCenters(nearest, first, second, third);
  }
}

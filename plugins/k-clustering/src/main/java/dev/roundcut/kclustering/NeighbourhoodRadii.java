package dev.roundcut.kclustering;

import dev.roundcut.spi.Clients;
import dev.roundcut.spi.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * The default fairness radii: around each client, the smallest closed ball that holds 1/k of all
 * weight. Takes n² distances, one weighted selection in expected linear time for each client, and
 * O(n) memory.
 */
final class NeighbourhoodRadii {
  private static final int MOST_CLIENTS = 50_000;

  /** Lets a ball with exactly 1/k of the weight pass, however its sum was rounded. */
  private static final double SUMMING_ERROR = 1e-11;

  private NeighbourhoodRadii() {}

  static double[] of(Clients clients, int k) {
    int n = clients.size();
    if (n > MOST_CLIENTS) {
      throw new InvalidInputException(
          "problem.parameters.radius",
          String.format(
              Locale.ROOT,
              "the default radii compare all pairs, and are limited to %,d distinct clients; there"
                  + " are %,d, so give a column of radii",
              MOST_CLIENTS,
              n));
    }
    double[] weights = new double[n];
    Arrays.setAll(weights, clients::weight);
    double share = Arrays.stream(weights).sum() / k * (1 - SUMMING_ERROR);
    double[] radii = new double[n];
    double[] distances = new double[n];
    double[] shuffled = new double[n];
    SplittableRandom random = new SplittableRandom(0);
    for (int v = 0; v < n; v++) {
      clients.distancesFrom(v, distances);
      System.arraycopy(weights, 0, shuffled, 0, n);
      radii[v] = select(distances, shuffled, share, random);
    }
    return radii;
  }

  /** The least distance within which the share lies. Overwrites both arrays. */
  private static double select(
      double[] distances, double[] weights, double share, SplittableRandom random) {
    int candidates = distances.length;
    double passed = 0;
    while (true) {
      double pivot = distances[random.nextInt(candidates)];
      double below = 0;
      double within = 0;
      for (int i = 0; i < candidates; i++) {
        below += distances[i] < pivot ? weights[i] : 0;
        within += distances[i] <= pivot ? weights[i] : 0;
      }
      boolean isSmaller = passed + below >= share;
      if (!isSmaller && passed + within >= share) {
        return pivot;
      }
      passed += isSmaller ? 0 : within;
      double side = isSmaller ? -1 : 1;
      int kept = 0;
      for (int i = 0; i < candidates; i++) {
        double distance = distances[i];
        distances[kept] = distance;
        weights[kept] = weights[i];
        kept += side * (distance - pivot) > 0 ? 1 : 0;
      }
      if (kept == 0) {
        return pivot;
      }
      candidates = kept;
    }
  }
}

package dev.roundcut.facilitylocation;

import dev.roundcut.spi.FractionalSolution;
import java.util.Arrays;

/**
 * The radii at which the mass around one client reaches given levels: the paper's r_α(v).
 *
 * <p>The rings are geometric. They end at λ / w, where a centre at the client itself would pay for
 * itself, so that the mass is 1.
 */
final class Profile {
  private final int client;
  private final double end;
  private final double[] boundaries;

  /**
   * Lays out the rings.
   *
   * @param steps their boundaries, as increasing fractions of the end
   */
  Profile(int client, double end, double[] steps) {
    this.client = client;
    this.end = end;
    this.boundaries =
        Arrays.stream(steps).map(step -> step * end).filter(r -> r >= Double.MIN_NORMAL).toArray();
  }

  double end() {
    return end;
  }

  double[] boundaries() {
    return boundaries.clone();
  }

  /** The radius for each of the levels, which increase and stay below 1. */
  double[] radii(FractionalSolution point, double[] levels) {
    int last = boundaries.length;
    // beyond[i] is the share of the client that is served outside ring i.
    double[] beyond = new double[last + 1];
    for (int ring = last; ring > 0; ring--) {
      beyond[ring - 1] = beyond[ring] + point.cost(client, ring) / boundaries[ring - 1];
    }
    double[] radii = new double[levels.length];
    int ring = 0;
    for (int i = 0; i < levels.length; i++) {
      double allowed = 1 - levels[i];
      while (beyond[ring] >= allowed) {
        ring++;
      }
      double markov = point.cost(client, ring) / (allowed - beyond[ring]);
      radii[i] = Math.min(markov, ring == last ? end : boundaries[ring]);
    }
    return radii;
  }
}

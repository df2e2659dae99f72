package dev.roundcut.facilitylocation;

import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Filtering;
import dev.roundcut.spi.FractionalSolution;
import dev.roundcut.spi.Packing;
import dev.roundcut.spi.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Round-or-cut for facility location, after Shmoys, Tardos and Aardal.
 *
 * <p>For a level α, filtering by r_α gives disjoint balls that each hold α of a centre. If they
 * hold more than the point's F centres, that is a cut. If no level gives a cut, opening the
 * representatives costs at most λF / α + 2 Σ w r_α, and the mean of that over α from e^-2 to 1 is 2
 * / (1 - e^-2) times the point's value.
 *
 * <p>The proof wants every radius and every level. The first relaxation has one ring and four
 * levels, which is mostly enough in practice. Each refinement doubles both, and the last comes
 * within 0.3% of the proof, which makes the factor 2.32.
 */
final class ProfileRelaxation implements Relaxation {
  private static final int DEEPEST = 10;
  private static final double LOWEST_LEVEL = StrictMath.exp(-2);

  private final Clients clients;
  private final double openingCost;
  private final int depth;
  private final double[] levels;
  private final Profile[] profiles;

  ProfileRelaxation(Clients clients, double openingCost, int depth) {
    this.clients = clients;
    this.openingCost = openingCost;
    this.depth = depth;
    this.levels = new double[4 << depth];
    Arrays.setAll(levels, i -> LOWEST_LEVEL + (1 - LOWEST_LEVEL) * i / levels.length);
    // The innermost rings of all clients together hide at most λ / 2^depth.
    double logRatio = StrictMath.log(4) / (1 << depth);
    double logRange = StrictMath.log((double) clients.size() * (1 << depth));
    double[] steps = new double[depth == 0 ? 0 : (int) Math.ceil(logRange / logRatio)];
    Arrays.setAll(steps, i -> StrictMath.exp((i - steps.length) * logRatio));
    this.profiles = new Profile[clients.size()];
    Arrays.setAll(
        profiles,
        v ->
            new Profile(v, Math.min(openingCost / clients.weight(v), Double.MAX_VALUE / 4), steps));
  }

  @Override
  public double[] ringBoundaries(int client) {
    return profiles[client].boundaries();
  }

  @Override
  public Optional<Relaxation> refined() {
    return depth < DEEPEST
        ? Optional.of(new ProfileRelaxation(clients, openingCost, depth + 1))
        : Optional.empty();
  }

  @Override
  public List<Packing> separate(FractionalSolution point) {
    double[][] radii = radiiByLevel(point);
    List<Packing> cuts = new ArrayList<>();
    for (int i = 0; i < levels.length; i++) {
      double[] own = radii[i];
      int[] representatives = filter(own, (int) (2 * point.centers() / levels[i] + 8));
      double[] theirs =
          representatives.length == 1
              ? new double[] {profiles[representatives[0]].end()}
              : Arrays.stream(representatives).mapToDouble(j -> own[j]).toArray();
      if (representatives.length > point.centers()) {
        Packing balls = Packing.of(representatives, theirs).grown(clients);
        if (point.violates(balls)) {
          cuts.add(balls);
        }
      }
    }
    return cuts;
  }

  @Override
  public int[] round(FractionalSolution point) {
    int[] cheapest = {0};
    double least = Double.POSITIVE_INFINITY;
    for (double[] radii : radiiByLevel(point)) {
      int[] representatives = filter(radii, clients.size());
      double cost = cost(representatives);
      if (cost < least) {
        least = cost;
        cheapest = representatives;
      }
    }
    return cheapest;
  }

  private double[][] radiiByLevel(FractionalSolution point) {
    double[][] radii = new double[levels.length][clients.size()];
    for (int v = 0; v < clients.size(); v++) {
      double[] own = profiles[v].radii(point, levels);
      for (int i = 0; i < levels.length; i++) {
        radii[i][v] = own[i];
      }
    }
    return radii;
  }

  private int[] filter(double[] radii, int limit) {
    return Filtering.of(clients, radii, (j, v) -> radii[j] + radii[v], limit).representatives();
  }

  private double cost(int[] centers) {
    double[] nearest = new double[clients.size()];
    double[] distances = new double[clients.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int center : centers) {
      clients.distancesFrom(center, distances);
      Arrays.setAll(nearest, v -> Math.min(nearest[v], distances[v]));
    }
    double cost = openingCost * centers.length;
    for (int v = 0; v < nearest.length; v++) {
      cost += clients.weight(v) * nearest[v];
    }
    return cost;
  }
}

package dev.roundcut.kclustering;

import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Filtering;
import dev.roundcut.spi.FractionalSolution;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Packing;
import dev.roundcut.spi.Relaxation;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Round-or-cut for a sum of p-th powers with k centres, on one variable c(v) for each client.
 *
 * <p>Filtering with R(v) = min(radius(v), (2 c(v))^(1/p)) leaves representatives whose balls each
 * hold half a centre or more. Either the balls hold more than k, which is the cut, or there are at
 * most 2k representatives, of which the rounding opens k.
 */
final class MarkovRelaxation implements Relaxation {
  private final Clients clients;
  private final ServiceCost service;
  private final double power;
  private final int k;
  private final Optional<Packing> conflict;

  MarkovRelaxation(Clients clients, Goal goal) {
    this.clients = clients;
    this.service = goal.service();
    this.power = service.power().orElseThrow();
    this.k = Math.min(clients.size(), goal.maxCenters().orElseThrow());
    this.conflict = service.hasRadii() ? disjointRadii() : Optional.empty();
  }

  @Override
  public List<Packing> separate(FractionalSolution point) {
    if (conflict.isPresent()) {
      return List.of(conflict.get());
    }
    Filtering filtering = filter(point::cost);
    if (filtering.representatives().length <= k) {
      return List.of();
    }
    NeighbourForest forest = new NeighbourForest(clients, filtering);
    Packing balls = new Consolidation(clients, service, filtering, forest).balls();
    return point.violates(balls) ? List.of(balls) : List.of();
  }

  @Override
  public int[] round(FractionalSolution point) {
    Filtering filtering = filter(point::cost);
    if (filtering.representatives().length <= k) {
      return filtering.representatives();
    }
    NeighbourForest forest = new NeighbourForest(clients, filtering);
    Consolidation consolidation = new Consolidation(clients, service, filtering, forest);
    boolean[] whole = HalfIntegralRounding.round(forest, consolidation, power, k);
    int[] centers = IntegralRounding.round(forest, whole);
    return power == 1 && !service.hasRadii() && ForestDynamicProgram.pays(forest, whole, centers)
        ? ForestDynamicProgram.solve(clients, forest, k)
        : centers;
  }

  /** Stops well past 2k representatives, where the cut is certain. */
  Filtering filter(IntToDoubleFunction costs) {
    double[] radii = new double[clients.size()];
    for (int v = 0; v < radii.length; v++) {
      // Below the least normal number a ball's price underflows, and the ball would hold nothing.
      double twice = 2 * Math.max(costs.applyAsDouble(v), Double.MIN_NORMAL);
      double markov =
          power == 1 ? twice : power == 2 ? Math.sqrt(twice) : StrictMath.pow(twice, 1 / power);
      radii[v] = Math.min(markov, fairRadius(v));
    }
    return Filtering.of(clients, radii, (j, v) -> 2 * radii[v], 4 * k + 8);
  }

  /** More than k clients whose fair balls are disjoint, if a greedy choice finds them. */
  private Optional<Packing> disjointRadii() {
    double[] radii = new double[clients.size()];
    Arrays.setAll(radii, this::fairRadius);
    int[] apart =
        Filtering.of(clients, radii, (j, v) -> radii[j] + radii[v], k + 1).representatives();
    double[] theirs = Arrays.stream(apart).mapToDouble(v -> radii[v]).toArray();
    return apart.length > k
        ? Optional.of(Packing.of(apart, theirs).grown(clients))
        : Optional.empty();
  }

  /** A hair above the client's radius, so that consolidation finds the fair ball clearly inside. */
  private double fairRadius(int client) {
    return Math.min(Double.MAX_VALUE, service.radius(client) * (1 + 3 * Consolidation.MARGIN));
  }
}

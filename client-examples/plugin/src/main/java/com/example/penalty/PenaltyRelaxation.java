package com.example.penalty;

import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Filtering;
import dev.roundcut.spi.FractionalSolution;
import dev.roundcut.spi.Packing;
import dev.roundcut.spi.Relaxation;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.List;

/**
 * The oracle and the rounding. A client that pays c, less than half its penalty, has half a centre
 * within 2c. Filtering those clients leaves disjoint balls that each hold half a centre, so either
 * the balls make a cut, or there are at most 2k of them to choose from.
 */
final class PenaltyRelaxation implements Relaxation {
  private final Clients clients;
  private final ServiceCost service;
  private final int k;

  PenaltyRelaxation(Clients clients, ServiceCost service, int k) {
    this.clients = clients;
    this.service = service;
    this.k = k;
  }

  @Override
  public List<Packing> separate(FractionalSolution point) {
    int[] representatives = filter(point).representatives();
    Packing balls = Packing.of(representatives, new double[representatives.length]).grown(clients);
    return point.violates(balls) ? List.of(balls) : List.of();
  }

  /** Opens representatives one by one, each time the one that saves their children most. */
  @Override
  public int[] round(FractionalSolution point) {
    Filtering filtering = filter(point);
    int[] representatives = filtering.representatives();
    if (representatives.length <= k) {
      return representatives.length == 0 ? new int[] {0} : representatives;
    }
    double[] paid = Arrays.stream(representatives).mapToDouble(service::penalty).toArray();
    int[] centers = new int[k];
    for (int opened = 0; opened < k; opened++) {
      double most = -1;
      for (int candidate : representatives) {
        double saving = 0;
        for (int j = 0; j < paid.length; j++) {
          double distance = clients.distance(representatives[j], candidate);
          saving += filtering.childWeight(j) * Math.max(0, paid[j] - distance);
        }
        if (saving > most) {
          most = saving;
          centers[opened] = candidate;
        }
      }
      for (int j = 0; j < paid.length; j++) {
        paid[j] = Math.min(paid[j], clients.distance(representatives[j], centers[opened]));
      }
    }
    return centers;
  }

  private Filtering filter(FractionalSolution point) {
    double[] radii = new double[clients.size()];
    for (int v = 0; v < radii.length; v++) {
      double radius = 2 * point.cost(v);
      radii[v] = radius < service.penalty(v) ? radius : Double.POSITIVE_INFINITY;
    }
    return Filtering.of(
        clients, radii, (j, v) -> 2 * Math.min(radii[v], service.penalty(v)), 4 * k);
  }
}

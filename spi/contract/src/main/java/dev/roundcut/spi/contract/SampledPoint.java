package dev.roundcut.spi.contract;

import dev.roundcut.spi.Clients;
import dev.roundcut.spi.FractionalSolution;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Relaxation;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** A random point of a relaxation: each client is split between a few distances. */
final class SampledPoint implements FractionalSolution {
  private static final int PARTS = 3;

  private final Clients clients;
  private final Goal goal;
  private final double guess;
  private final double centers;
  private final double[][] boundaries;
  private final double[][] distances;

  SampledPoint(Clients clients, Goal goal, Relaxation relaxation, Random random) {
    this.clients = clients;
    this.goal = goal;
    this.guess = goal.isRadius() ? random.nextInt(1, 12) / 2.0 : 0;
    this.centers =
        goal.maxCenters().isPresent()
            ? goal.maxCenters().getAsInt()
            : random.nextDouble(clients.size() + 1);
    this.boundaries = new double[clients.size()][];
    this.distances = new double[clients.size()][];
    double scale = Math.scalb(1.0, random.nextInt(-2, 5));
    Arrays.setAll(boundaries, relaxation::ringBoundaries);
    Arrays.setAll(
        distances,
        v -> random.doubles(PARTS, -scale / 3, scale).map(d -> Math.max(0, d)).toArray());
  }

  double value() {
    return goal.openingCost() * centers
        + IntStream.range(0, clients.size()).mapToDouble(v -> clients.weight(v) * cost(v)).sum();
  }

  @Override
  public double cost(int client) {
    return Arrays.stream(distances[client]).map(d -> paid(client, d)).sum();
  }

  @Override
  public double cost(int client, int ring) {
    double cost = 0;
    for (double distance : distances[client]) {
      cost +=
          innerEdge(client, ring) <= distance && distance < outerEdge(client, ring)
              ? paid(client, distance)
              : 0;
    }
    return cost;
  }

  @Override
  public double mass(int client, double radius) {
    if (price(client, radius) == 0) {
      return 0;
    }
    double mass = 1;
    for (double distance : distances[client]) {
      int found = Arrays.binarySearch(boundaries[client], distance);
      int ring = found < 0 ? -found - 1 : found + 1;
      if (radius < outerEdge(client, ring)) {
        mass -= paid(client, distance) / price(client, Math.max(radius, innerEdge(client, ring)));
      }
    }
    return Math.max(0, mass);
  }

  @Override
  public double centers() {
    return centers;
  }

  @Override
  public double guess() {
    return guess;
  }

  private double innerEdge(int client, int ring) {
    return ring == 0 ? 0 : boundaries[client][ring - 1];
  }

  private double outerEdge(int client, int ring) {
    return ring < boundaries[client].length ? boundaries[client][ring] : Double.POSITIVE_INFINITY;
  }

  private double paid(int client, double distance) {
    ServiceCost service = goal.service();
    double whole =
        goal.isRadius()
            ? price(client, distance)
            : Math.min(service.curve(distance), service.penalty(client));
    return whole / PARTS;
  }

  private double price(int client, double radius) {
    if (goal.isRadius()) {
      return radius < guess ? 0 : 1;
    }
    double price = goal.service().at(client, radius);
    double opening = goal.maxCenters().isPresent() ? Double.POSITIVE_INFINITY : goal.openingCost();
    return price > 0 && clients.weight(client) * price * (1 + 1e-9) >= opening
        ? Double.POSITIVE_INFINITY
        : price;
  }

  @Override
  public String toString() {
    return "%s centres, guess %s, clients split between %s"
        .formatted(centers, guess, Arrays.deepToString(distances));
  }
}

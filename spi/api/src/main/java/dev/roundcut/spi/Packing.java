package dev.roundcut.spi;

import java.util.Arrays;

/**
 * Open balls around distinct clients, of which no two radii add up to more than their clients'
 * distance. No centre can lie in two of them, in any metric space that contains the clients. The
 * host checks the distances. Immutable.
 */
public final class Packing {
  private final int[] clients;
  private final double[] radii;

  private Packing(int[] clients, double[] radii) {
    this.clients = clients;
    this.radii = radii;
  }

  /** A ball around each of the clients, with a finite radius from 0 up. */
  public static Packing of(int[] clients, double[] radii) {
    if (clients.length != radii.length) {
      throw new IllegalArgumentException(
          clients.length + " clients have " + radii.length + " radii; give one each");
    }
    Packing packing = new Packing(clients.clone(), radii.clone());
    for (double radius : packing.radii) {
      if (!(radius >= 0 && Double.isFinite(radius))) {
        throw new IllegalArgumentException(
            "a ball's radius is " + radius + "; it must be finite, from 0 up");
      }
    }
    return packing;
  }

  /**
   * This packing with each ball widened by half its gap to the nearest other, which makes a
   * stronger cut. Balls of radius 0 reach half-way to their nearest neighbours, and a lone ball
   * stays as it is.
   */
  public Packing grown(Clients space) {
    if (size() < 2) {
      return this;
    }
    double[] gaps = new double[size()];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    for (int a = 0; a < size(); a++) {
      for (int b = 0; b < a; b++) {
        double gap = space.distance(clients[a], clients[b]) - radii[a] - radii[b];
        gaps[a] = Math.min(gaps[a], gap);
        gaps[b] = Math.min(gaps[b], gap);
      }
    }
    double[] wider = new double[size()];
    Arrays.setAll(wider, ball -> radii[ball] + Math.max(0, gaps[ball]) / 2);
    return new Packing(clients, wider);
  }

  /** The number of balls. */
  public int size() {
    return clients.length;
  }

  /** The client at the middle of a ball. */
  public int client(int ball) {
    return clients[ball];
  }

  /** A ball's radius. */
  public double radius(int ball) {
    return radii[ball];
  }
}

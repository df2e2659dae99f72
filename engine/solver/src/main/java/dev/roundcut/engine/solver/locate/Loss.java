package dev.roundcut.engine.solver.locate;

import dev.roundcut.engine.solver.clients.ClientSet;

/**
 * What the search minimises. Radii and radius goals are constraints, and here they are springs: a
 * client beyond {@code level} times its unit pays for the excess, counted in {@code band}s.
 */
public final class Loss {
  private enum Spring {
    NONE,
    LINEAR,
    SQUARE,
    /** Square up to one band, and flat from there on, which lets outliers go. */
    CAPPED
  }

  private final ClientSet demand;
  private final boolean serves;
  private final Spring spring;
  private final double level;
  private final double band;
  private final double stiffness;
  private final double leastUnit;

  private Loss(
      ClientSet demand,
      boolean serves,
      Spring spring,
      double level,
      double band,
      double stiffness) {
    this.demand = demand;
    this.serves = serves;
    this.spring = spring;
    this.level = level;
    this.band = band;
    this.stiffness = stiffness;
    double least = Double.POSITIVE_INFINITY;
    for (int v = 0; v < demand.size && spring != Spring.NONE; v++) {
      least = demand.unit(v) > 0 ? Math.min(least, demand.unit(v)) : least;
    }
    this.leastUnit = Double.isFinite(least) ? least : 1;
  }

  /** The service cost alone. */
  public static Loss plain(ClientSet demand) {
    return new Loss(demand, true, Spring.NONE, 0, 0, 0);
  }

  /** Springs alone, on the clients within this share of the largest stretch or the radius. */
  public static Loss squeezing(ClientSet demand, double extent, double share) {
    Spring spring = demand.goal.outliers() > 0 ? Spring.CAPPED : Spring.SQUARE;
    return new Loss(demand, false, spring, extent * (1 - share), 1.3 * share * extent, 1);
  }

  /** The service cost, and {@code stiffness} more for a client that is 1% beyond the stretch. */
  public static Loss pliant(ClientSet demand, double stretch, double stiffness) {
    return new Loss(demand, true, Spring.SQUARE, stretch, 0.01 * stretch, stiffness);
  }

  /** The service cost, with so steep a charge beyond the stretch that a minimum keeps it. */
  public static Loss rigid(ClientSet demand, double stretch, double cost) {
    return new Loss(demand, true, Spring.LINEAR, stretch, 1e-3 * stretch, cost);
  }

  /** The cost of a centre. */
  public double opening() {
    return serves ? demand.goal.openingCost() : 0;
  }

  /** The exponent if this is a power of the distance up to any penalty, and else 0. */
  public double power() {
    return spring == Spring.NONE ? demand.curve.power() : 0;
  }

  /** Whether this is the weight times the squared distance. */
  public boolean isSquare() {
    return power() == 2 && !demand.service.hasPenalties();
  }

  public double at(int client, double distance) {
    double loss = serves ? demand.weights[client] * demand.paid(client, distance) : 0;
    double excess = excess(client, distance);
    if (excess == 0) {
      return loss;
    }
    return loss
        + switch (spring) {
          case CAPPED -> demand.weights[client] * Math.min(1, excess * excess);
          case SQUARE -> stiffness * excess * excess;
          default -> stiffness * excess;
        };
  }

  /** The derivative by the distance. */
  public double slope(int client, double distance) {
    boolean pays =
        serves
            && (!demand.service.hasPenalties()
                || demand.paid(client, distance) < demand.service.penalty(client));
    double slope = pays ? demand.weights[client] * demand.curve.slope(distance) : 0;
    double excess = excess(client, distance);
    if (excess == 0) {
      return slope;
    }
    double force =
        switch (spring) {
          case CAPPED -> excess < 1 ? 2 * demand.weights[client] * excess : 0;
          case SQUARE -> 2 * stiffness * excess;
          default -> stiffness;
        };
    return slope + force / (band * Math.max(demand.unit(client), leastUnit));
  }

  private double excess(int client, double distance) {
    if (spring == Spring.NONE) {
      return 0;
    }
    double unit = demand.unit(client);
    double beyond = distance - level * unit;
    return beyond > 0 ? Math.min(1e30, beyond / (band * Math.max(unit, leastUnit))) : 0;
  }
}

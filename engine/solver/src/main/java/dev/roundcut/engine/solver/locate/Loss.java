package dev.roundcut.engine.solver.locate;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.PointSet;
import java.util.Arrays;

/**
 * What the continuous search minimises: a sum over the clients of a function of the distance to
 * their centres. Immutable.
 *
 * <p>A limit on the stretch, or a radius goal, enters by the penalty method (Nocedal and Wright,
 * Numerical Optimization, chapter 17). A client's <i>violation</i> is how far it lies beyond {@code
 * limit} times its {@link ClientSet#unit}, in multiples of {@code scale} times that unit.
 */
public final class Loss {
  /** How a violation {@code x} is charged. */
  private enum Penalty {
    NONE,
    /** {@code factor * x}. */
    LINEAR,
    /** {@code factor * x * x}. */
    QUADRATIC,
    /** The client's weight times {@code min(1, x * x)}, so that far outliers have no pull. */
    TRUNCATED
  }

  /** A minimax penalty is truncated so many bands past its start: clients just outside count. */
  private static final double TRUNCATION_BANDS = 1.3;

  /** A quadratic penalty's factor is the charge for this relative violation. */
  private static final double QUADRATIC_SCALE = 0.01;

  /** An exact penalty doubles the cost at this relative violation. Steeper is harder to solve. */
  private static final double EXACT_SCALE = 1e-3;

  /** A hard limit forgives less than the error of that minimum, so it aims at this share of one. */
  private static final double INSIDE_HARD_LIMITS = 1 - 1e-8;

  /** A violation is cut off here, so that sums of its square stay finite. */
  private static final double MAX_VIOLATION = 1e30;

  private final ClientSet clients;
  private final boolean hasServiceCost;
  private final Penalty penalty;
  private final double limit;
  private final double scale;
  private final double factor;

  /** Each client's unit; empty without a penalty. */
  private final double[] units;

  /** The least positive unit, which stands in for a radius of 0. */
  private final double minUnit;

  private Loss(
      ClientSet clients,
      boolean hasServiceCost,
      Penalty penalty,
      double stretch,
      double limitShare,
      double scaleShare,
      double factor) {
    this.clients = clients;
    this.hasServiceCost = hasServiceCost;
    this.penalty = penalty;
    this.limit = limitShare * stretch;
    this.scale = scaleShare * stretch;
    this.factor = factor;
    this.units = new double[penalty == Penalty.NONE ? 0 : clients.size];
    Arrays.setAll(units, v -> clients.unit(v, stretch));
    this.minUnit =
        Arrays.stream(units).filter(unit -> unit > 0 && Double.isFinite(unit)).min().orElse(1);
  }

  /** The service cost alone. */
  public static Loss plain(ClientSet clients) {
    return new Loss(clients, true, Penalty.NONE, 1, 0, 0, 0);
  }

  /**
   * A smooth stand-in for the largest stretch: a penalty alone, on the clients near or beyond it.
   *
   * @param band how near, as a share of the stretch
   */
  public static Loss minimax(ClientSet clients, double stretch, double band) {
    Penalty penalty = clients.constraints.outliers() > 0 ? Penalty.TRUNCATED : Penalty.QUADRATIC;
    return new Loss(clients, false, penalty, stretch, 1 - band, TRUNCATION_BANDS * band, 1);
  }

  /**
   * A smooth stand-in for the weight that a cover leaves out.
   *
   * @param band the share of a radius within which a client begins to count
   */
  public static Loss uncovered(ClientSet clients, double band) {
    return new Loss(clients, false, Penalty.TRUNCATED, 1, 1 - band, TRUNCATION_BANDS * band, 1);
  }

  /**
   * The service cost, and a quadratic penalty beyond the stretch, which a minimum exceeds a bit.
   */
  public static Loss withQuadraticPenalty(ClientSet clients, double stretch, double factor) {
    return new Loss(clients, true, Penalty.QUADRATIC, stretch, 1, QUADRATIC_SCALE, factor);
  }

  /**
   * The service cost, and so steep a linear penalty beyond the stretch that a minimum keeps it.
   *
   * @param cost about the cost of a solution
   */
  public static Loss withExactPenalty(ClientSet clients, double stretch, double cost) {
    double share = clients.service.hasHardLimits() ? INSIDE_HARD_LIMITS : 1;
    return new Loss(clients, true, Penalty.LINEAR, stretch, share, EXACT_SCALE, cost);
  }

  /** The cost of a centre. */
  public double openingCost() {
    return hasServiceCost ? clients.constraints.openingCost() : 0;
  }

  /** The weight of the dearest clients that the loss leaves out. */
  public double outliers() {
    return hasServiceCost && clients.constraints.trimsSum() ? clients.constraints.outliers() : 0;
  }

  /** Whether this is the loss of k-means, so that a client pays its weight times its key. */
  public boolean isSquaredEuclidean() {
    return power() == 2
        && !clients.service.hasPenalties()
        && clients instanceof PointSet points
        && points.geometry.metric() == Metric.EUCLIDEAN;
  }

  /** The exponent if a served client pays a power of its distance, and else 0. */
  double power() {
    return penalty == Penalty.NONE ? clients.curve.power() : 0;
  }

  /** What a client pays at this distance from its centre. */
  public double at(int client, double distance) {
    double cost = hasServiceCost ? clients.weights[client] * clients.paid(client, distance) : 0;
    double violation = violation(client, distance);
    if (violation == 0) {
      return cost;
    }
    return cost
        + switch (penalty) {
          case NONE -> 0;
          case LINEAR -> factor * violation;
          case QUADRATIC -> factor * violation * violation;
          case TRUNCATED -> clients.weights[client] * Math.min(1, violation * violation);
        };
  }

  /** The derivative of {@link #at} by the distance. */
  double slope(int client, double distance) {
    if (distance > clients.service.existing(client)) {
      return 0;
    }
    boolean isServed =
        hasServiceCost
            && (!clients.service.hasStatedPenalties()
                || clients.paid(client, distance) < clients.service.statedPenalty(client));
    double slope = isServed ? clients.weights[client] * clients.curve.slope(distance) : 0;
    double violation = violation(client, distance);
    if (violation == 0) {
      return slope;
    }
    double byViolation =
        switch (penalty) {
          case NONE -> 0;
          case LINEAR -> factor;
          case QUADRATIC -> 2 * factor * violation;
          case TRUNCATED -> violation < 1 ? 2 * clients.weights[client] * violation : 0;
        };
    return slope + byViolation / (scale * Math.max(units[client], minUnit));
  }

  private double violation(int client, double distance) {
    if (penalty == Penalty.NONE) {
      return 0;
    }
    double unit = units[client];
    double beyond = Math.min(distance, clients.service.existing(client)) - limit * unit;
    return beyond > 0 ? Math.min(MAX_VIOLATION, beyond / (scale * Math.max(unit, minUnit))) : 0;
  }
}

package dev.roundcut.spi;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * What a unit of weight pays at distance r from its nearest centre. Immutable.
 *
 * <pre>cost(v, r) = min(penalty(v), r &lt;= radius(v) ? curve(r) : infinity)</pre>
 *
 * <p>Radii and penalties are infinite unless set. A client that pays its penalty counts as
 * unserved. Radii without penalties are constraints: an answer that cannot keep them reports its
 * stretch. With penalties, each client that has a finite radius needs a finite penalty.
 */
public final class ServiceCost {
  private static final double[] NONE = {};

  private final OptionalDouble power;
  private final DoubleUnaryOperator curve;
  private final double[] radii;
  private final double[] penalties;

  private ServiceCost(
      OptionalDouble power, DoubleUnaryOperator curve, double[] radii, double[] penalties) {
    for (int v = 0; v < Math.min(radii.length, penalties.length); v++) {
      if (Double.isFinite(radii[v]) && Double.isInfinite(penalties[v])) {
        throw new IllegalArgumentException(
            "client " + v + " has a radius, so its penalty must be finite; or set no penalties");
      }
    }
    this.power = power;
    this.curve = curve;
    this.radii = radii;
    this.penalties = penalties;
  }

  /** The distance to a power of at least 1. Bounds close fastest for these curves. */
  public static ServiceCost ofPower(double p) {
    if (!(p >= 1 && Double.isFinite(p))) {
      throw new IllegalArgumentException("the power is " + p + "; use ofCurve for one below 1");
    }
    DoubleUnaryOperator curve =
        p == 1 ? r -> r : p == 2 ? r -> r * r : p == 3 ? r -> r * r * r : r -> StrictMath.pow(r, p);
    return new ServiceCost(OptionalDouble.of(p), curve, NONE, NONE);
  }

  /**
   * Any curve that is finite, non-negative, thread-safe and never falls as the distance grows. The
   * host samples it for these properties, and every bound rests on them.
   */
  public static ServiceCost ofCurve(DoubleUnaryOperator curve) {
    return new ServiceCost(OptionalDouble.empty(), Objects.requireNonNull(curve), NONE, NONE);
  }

  /** This cost with a radius for each client, beyond which it cannot be served. */
  public ServiceCost withRadii(double[] radii) {
    return new ServiceCost(power, curve, nonNegative(radii, "radius"), penalties);
  }

  /** This cost with a penalty for each client, which a unit of its weight pays to go unserved. */
  public ServiceCost withPenalties(double[] penalties) {
    return new ServiceCost(power, curve, radii, nonNegative(penalties, "penalty"));
  }

  /** The exponent, if the curve is a power. */
  public OptionalDouble power() {
    return power;
  }

  /** The curve's value, without radius or penalty. */
  public double curve(double distance) {
    return curve.applyAsDouble(distance);
  }

  /** Whether radii are set. */
  public boolean hasRadii() {
    return radii.length > 0;
  }

  /** A client's radius. */
  public double radius(int client) {
    return hasRadii() ? radii[client] : Double.POSITIVE_INFINITY;
  }

  /** Whether penalties are set. */
  public boolean hasPenalties() {
    return penalties.length > 0;
  }

  /** A client's penalty for each unit of weight. */
  public double penalty(int client) {
    return hasPenalties() ? penalties[client] : Double.POSITIVE_INFINITY;
  }

  /** What a unit of the client's weight pays at this distance. */
  public double at(int client, double distance) {
    return distance <= radius(client)
        ? Math.min(penalty(client), curve(distance))
        : penalty(client);
  }

  /** This cost for some of the clients, numbered in the given order. */
  public ServiceCost restrictedTo(int[] clients) {
    return new ServiceCost(power, curve, pick(radii, clients), pick(penalties, clients));
  }

  private static double[] pick(double[] values, int[] clients) {
    return values.length == 0 ? NONE : Arrays.stream(clients).mapToDouble(v -> values[v]).toArray();
  }

  private static double[] nonNegative(double[] values, String what) {
    double[] copy = values.clone();
    for (int v = 0; v < copy.length; v++) {
      if (!(copy[v] >= 0)) {
        throw new IllegalArgumentException(
            "the " + what + " of client " + v + " is " + copy[v] + "; it must be at least 0");
      }
    }
    return copy;
  }
}

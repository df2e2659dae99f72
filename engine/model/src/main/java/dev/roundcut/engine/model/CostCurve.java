package dev.roundcut.engine.model;

import dev.roundcut.engine.PluginException;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;

/** A service cost's curve, with its inverse. A plugin's own curve is watched at every call. */
public final class CostCurve {
  /** How often a plugin's curve is sampled on each scale: a few microseconds of work. */
  private static final int SAMPLES = 4096;

  /** The samples on a log scale start at this share of the longest distance. */
  private static final double SHORTEST_SAMPLE = 1e-12;

  /** The relative step of the central difference that estimates a plugin's slope. */
  private static final double STEP = 1e-3;

  /** Covers a root's error: that of 1 / p, times a logarithm of at most 745. */
  private static final double ROOT_ERROR = 1e-12;

  /** No two allowed points are farther apart, so a price not reached here is never reached. */
  private static final double FARTHEST = 1e110;

  /** The inverse of a plugin's curve is found to so many doubles, a relative 1e-6. */
  private static final long INVERSE_ULPS = 1L << 32;

  private final String objective;
  private final ServiceCost service;
  private final double power;
  private final boolean free;

  CostCurve(String objective, Goal goal) {
    this.objective = objective;
    this.service = goal.service();
    this.free = goal.isCover();
    this.power = service.power().orElse(0);
  }

  /** The exponent, or 0 if the curve is not a power. */
  public double power() {
    return power;
  }

  /** Whether the curve is 0 everywhere, as in a cover. */
  public boolean isFree() {
    return free;
  }

  /** What a unit of weight pays at this distance. */
  public double at(double distance) {
    if (power == 1) {
      return distance;
    }
    if (power == 2) {
      return distance * distance;
    }
    if (power == 3) {
      return distance * distance * distance;
    }
    return power > 0 ? Math.pow(distance, power) : free ? 0 : custom(distance);
  }

  /**
   * What a weight pays at this distance, also where the power underflows before the weight lifts
   * it. A cost too small for a double is the least one, since a cost of 0 claims to be optimal.
   */
  public double weighted(double weight, double distance) {
    double unit = at(distance);
    double cost =
        power > 1 && unit < RoundingError.UNDERFLOW && distance > 0
            ? StrictMath.exp(StrictMath.log(weight) + power * StrictMath.log(distance))
            : weight * unit;
    boolean pays = power > 0 ? distance >= RoundingError.RESOLUTION : unit > 0;
    return cost == 0 && pays ? Double.MIN_VALUE : cost;
  }

  /** The derivative: exact for a power, and otherwise an estimate. */
  public double slope(double distance) {
    if (power == 1) {
      return 1;
    }
    if (distance == 0 || free) {
      return 0;
    }
    return power > 0
        ? power * at(distance) / distance
        : (custom(distance * (1 + STEP)) - custom(distance * (1 - STEP))) / (distance * 2 * STEP);
  }

  /** A distance from which on the curve is at least the price. It is nearly the least one. */
  public double reach(double price) {
    if (power > 0) {
      double root = power == 1 ? price : power == 2 ? Math.sqrt(price) : Math.pow(price, 1 / power);
      return root * (1 + ROOT_ERROR);
    }
    if (free) {
      return price > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    // Positive doubles are ordered as their bits are.
    long below = 0;
    long above = Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    double distance = 1;
    while (distance < FARTHEST && custom(distance) < price) {
      below = Double.doubleToLongBits(distance);
      distance *= 4;
    }
    if (distance < FARTHEST) {
      above = Double.doubleToLongBits(distance);
      while (above - below > INVERSE_ULPS) {
        long middle = below + (above - below) / 2;
        if (custom(Double.longBitsToDouble(middle)) < price) {
          below = middle;
        } else {
          above = middle;
        }
      }
    }
    return Double.longBitsToDouble(above);
  }

  /** Samples a plugin's own curve, evenly and on a log scale, for a place where it falls. */
  void requireRising(double longest) {
    for (int scale = 0; scale < 2 && power == 0 && !free; scale++) {
      double before = 0;
      for (int step = 1; step <= SAMPLES; step++) {
        double share = (double) step / SAMPLES;
        double distance = longest * (scale == 0 ? share : Math.pow(SHORTEST_SAMPLE, 1 - share));
        if (custom(distance) < custom(before)) {
          throw new PluginException(
              objective, "its service cost falls between distances " + before + " and " + distance);
        }
        before = distance;
      }
    }
  }

  private double custom(double distance) {
    double value;
    try {
      value = service.curve(distance);
    } catch (RuntimeException | LinkageError thrown) {
      throw new PluginException(objective, thrown);
    }
    if (!(value >= 0)) {
      throw new PluginException(
          objective, "its service cost at distance " + distance + " is " + value);
    }
    return value;
  }
}

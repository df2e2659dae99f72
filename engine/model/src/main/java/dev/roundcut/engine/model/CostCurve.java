package dev.roundcut.engine.model;

import dev.roundcut.engine.PluginException;
import dev.roundcut.spi.ServiceCost;

/** A service cost's curve, with its inverse. A plugin's own curve is watched at every call. */
public final class CostCurve {
  private static final int SAMPLES = 4096;

  private final String objective;
  private final ServiceCost service;
  private final double power;

  CostCurve(String objective, ServiceCost service) {
    this.objective = objective;
    this.service = service;
    this.power = service.power().orElse(0);
  }

  /** The exponent, or 0 if the curve is not a power. */
  public double power() {
    return power;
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
    return power > 0 ? Math.pow(distance, power) : custom(distance);
  }

  /** The derivative: exact for a power, and otherwise an estimate. */
  public double slope(double distance) {
    if (power == 1) {
      return 1;
    }
    if (distance == 0) {
      return 0;
    }
    return power > 0
        ? power * at(distance) / distance
        : (custom(distance * 1.001) - custom(distance * 0.999)) / (distance * 0.002);
  }

  /** A distance from which on the curve is at least the price. It is nearly the least one. */
  public double reach(double price) {
    if (power > 0) {
      double root = power == 1 ? price : power == 2 ? Math.sqrt(price) : Math.pow(price, 1 / power);
      return root * (1 + 1e-12);
    }
    // Positive doubles are ordered as their bits are.
    long below = 0;
    long above = Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    double cheap = 1;
    while (cheap < 1e110 && custom(cheap) < price) {
      below = Double.doubleToLongBits(cheap);
      cheap *= 4;
    }
    if (cheap < 1e110) {
      above = Double.doubleToLongBits(cheap);
      while (above - below > 1L << 32) {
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
    for (int scale = 0; scale < 2 && power == 0; scale++) {
      double before = 0;
      for (int step = 1; step <= SAMPLES; step++) {
        double share = (double) step / SAMPLES;
        double distance = longest * (scale == 0 ? share : Math.pow(1e-12, 1 - share));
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

package dev.roundcut.spi;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What an objective minimises: a sum of service costs under an opening rule, or a radius. At least
 * one centre always opens. Immutable.
 */
public final class Goal {
  private final ServiceCost service;
  private final OptionalInt maxCenters;
  private final double openingCost;
  private final OptionalDouble outliers;

  private Goal(
      ServiceCost service, OptionalInt maxCenters, double openingCost, OptionalDouble outliers) {
    if (maxCenters.orElse(1) < 1) {
      throw new IllegalArgumentException("k is " + maxCenters.getAsInt() + "; it must be positive");
    }
    this.service = Objects.requireNonNull(service);
    this.maxCenters = maxCenters;
    this.openingCost = amount(openingCost, "the opening cost");
    this.outliers = outliers;
  }

  /** The weighted sum of service costs, with at most {@code k} centres. */
  public static Goal sumWithCenters(ServiceCost service, int k) {
    return new Goal(service, OptionalInt.of(k), 0, OptionalDouble.empty());
  }

  /** The weighted sum of service costs, plus {@code openingCost} for each centre. */
  public static Goal sumWithOpeningCost(ServiceCost service, double openingCost) {
    return new Goal(service, OptionalInt.empty(), openingCost, OptionalDouble.empty());
  }

  /** The least radius at which {@code k} centres leave at most the weight {@code outliers} out. */
  public static Goal radius(int k, double outliers) {
    OptionalDouble allowance = OptionalDouble.of(amount(outliers, "the outlier weight"));
    return new Goal(ServiceCost.ofPower(1), OptionalInt.of(k), 0, allowance);
  }

  /** The service cost. For a radius it is the distance itself. */
  public ServiceCost service() {
    return service;
  }

  /** The most centres that may open; empty when each has an opening cost instead. */
  public OptionalInt maxCenters() {
    return maxCenters;
  }

  /** The cost of each centre; 0 when their number is limited instead. */
  public double openingCost() {
    return openingCost;
  }

  /** Whether the goal is a radius rather than a sum. */
  public boolean isRadius() {
    return outliers.isPresent();
  }

  /**
   * The weight that a radius may leave out; 0 for a sum. In the goal that {@link Objective#relax}
   * is given, it includes the relative 1e-9 that the limit forgives, so compare against it as it
   * is.
   */
  public double outliers() {
    return outliers.orElse(0);
  }

  private static double amount(double value, String what) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(what + " is " + value + "; it must be finite, from 0 up");
    }
    return value;
  }
}

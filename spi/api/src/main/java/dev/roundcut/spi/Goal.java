package dev.roundcut.spi;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * What an objective minimises: a sum of service costs under an opening rule, a radius, or a cover.
 * At least one centre is always open. Immutable.
 */
public final class Goal {
  private enum Form {
    SUM,
    RADIUS,
    COVER
  }

  private final Form form;
  private final ServiceCost service;
  private final OptionalInt maxCenters;
  private final double openingCost;
  private final double outliers;

  private Goal(
      Form form, ServiceCost service, OptionalInt maxCenters, double openingCost, double outliers) {
    if (maxCenters.orElse(1) < 1) {
      throw new IllegalArgumentException("k is " + maxCenters.getAsInt() + "; it must be positive");
    }
    this.form = form;
    this.service = Objects.requireNonNull(service);
    this.maxCenters = maxCenters;
    this.openingCost = amount(openingCost, "the opening cost");
    this.outliers = amount(outliers, "the outlier weight");
  }

  /** The weighted sum of service costs, with at most {@code k} centres. */
  public static Goal sumWithCenters(ServiceCost service, int k) {
    return new Goal(Form.SUM, service, OptionalInt.of(k), 0, 0);
  }

  /** The weighted sum of service costs, plus {@code openingCost} for each centre. */
  public static Goal sumWithOpeningCost(ServiceCost service, double openingCost) {
    return new Goal(Form.SUM, service, OptionalInt.empty(), openingCost, 0);
  }

  /** The least radius at which {@code k} centres leave at most the weight {@code outliers} out. */
  public static Goal radius(int k, double outliers) {
    return new Goal(Form.RADIUS, ServiceCost.ofPower(1), OptionalInt.of(k), 0, outliers);
  }

  /** The weight of the clients that have none of {@code k} centres within their radii. */
  public static Goal maxCover(double[] radii, int k) {
    double[] ones = new double[radii.length];
    Arrays.fill(ones, 1);
    return new Goal(Form.COVER, freeWithin(radii).withPenalties(ones), OptionalInt.of(k), 0, 0);
  }

  /**
   * The number of centres that bring every client within its radius, or where the instance has site
   * costs, the sum of those. These radii are never stretched.
   */
  public static Goal setCover(double[] radii) {
    return new Goal(Form.COVER, freeWithin(radii), OptionalInt.empty(), 1, 0);
  }

  /**
   * This goal, where whole rows of up to this total weight may go unserved at no cost. The host
   * does not run round-or-cut on a sum with outliers, and claims no factor for it.
   *
   * @throws IllegalArgumentException if clients have penalties, or radii that may be stretched
   */
  public Goal withOutliers(double weight) {
    if (weight > 0 && (service.hasPenalties() || (service.hasRadii() && !isCover()))) {
      throw new IllegalArgumentException("a sum with penalties or radii cannot have outliers too");
    }
    return new Goal(form, service, maxCenters, openingCost, weight);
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
    return form == Form.RADIUS;
  }

  /** Whether the goal is a cover: a sum in which service costs nothing within the radii. */
  public boolean isCover() {
    return form == Form.COVER;
  }

  /**
   * The weight that may go unserved at no cost. In the goal that {@link Objective#relax} is given,
   * it includes the relative 1e-9 that the limit forgives, so compare against it as it is.
   */
  public double outliers() {
    return outliers;
  }

  private static ServiceCost freeWithin(double[] radii) {
    return ServiceCost.ofCurve(distance -> 0).withRadii(radii);
  }

  private static double amount(double value, String what) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(what + " is " + value + "; it must be finite, from 0 up");
    }
    return value;
  }
}

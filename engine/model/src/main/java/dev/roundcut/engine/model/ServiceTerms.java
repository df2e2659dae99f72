package dev.roundcut.engine.model;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What a unit of each client's weight pays a new centre, by the goal and the constraints together.
 * An existing centre caps that cost, as a penalty does. Immutable.
 *
 * <pre>cost(v, r) = min(penalty(v), r &lt;= radius(v) ? curve(r) : infinity)</pre>
 */
public final class ServiceTerms {
  /** The values of a term that is infinite for every client. */
  static final double[] NONE = {};

  private final CostCurve curve;
  private final double[] limits;
  private final double[] softRadii;
  private final double[] statedPenalties;
  private final double[] existing;
  private final double[] radii;
  private final double[] penalties;
  private final boolean hasHardLimits;

  /** Takes a value for each client, or {@link #NONE}, for each of the methods of the same names. */
  ServiceTerms(
      CostCurve curve,
      double[] limits,
      double[] softRadii,
      double[] statedPenalties,
      double[] existing) {
    this.curve = curve;
    this.limits = limits;
    this.softRadii = softRadii;
    this.statedPenalties = statedPenalties;
    this.existing = existing;
    this.radii = least(limits, softRadii);
    double[] atExisting = new double[existing.length];
    Arrays.setAll(
        atExisting,
        v ->
            existing[v] <= radius(v) && Double.isFinite(existing[v])
                ? curve.at(existing[v])
                : Double.POSITIVE_INFINITY);
    this.penalties = least(statedPenalties, atExisting);
    this.hasHardLimits =
        IntStream.range(0, limits.length)
            .anyMatch(v -> Double.isFinite(limits[v]) && mustBeReached(v));
  }

  /** The terms of a service cost, under a maximum distance for each client, or {@link #NONE}. */
  static ServiceTerms of(
      ServiceCost service,
      CostCurve curve,
      double[] maxDistances,
      Space space,
      List<Site> existing,
      Budget budget) {
    int size = space.size();
    double[] radii = service.hasRadii() ? each(size, service::radius) : NONE;
    boolean soft = !curve.isFree() && !service.hasPenalties();
    double[] own =
        curve.isFree() ? each(size, v -> Tolerances.widenedDistance(service.radius(v))) : radii;
    double[] limits = least(maxDistances, soft ? NONE : own);
    return new ServiceTerms(
            curve,
            limits,
            soft ? radii : NONE,
            service.hasPenalties() ? each(size, service::penalty) : NONE,
            NONE)
        .withExisting(space, existing, budget);
  }

  /** The terms of a cover within these limits, in which a client that must be served pays 1. */
  ServiceTerms asCover(CostCurve free, int size, boolean mayGoUnserved) {
    double unserved = mayGoUnserved ? 1 : Double.POSITIVE_INFINITY;
    double[] stated = each(size, v -> Double.isFinite(statedPenalty(v)) ? 0 : unserved);
    return new ServiceTerms(free, each(size, this::limit), NONE, stated, existing);
  }

  /** These terms for some of the clients, numbered in the given order. */
  public ServiceTerms restrictedTo(int[] clients) {
    UnaryOperator<double[]> pick = values -> each(clients.length, i -> values[clients[i]]);
    return grouped(pick, pick);
  }

  /** The terms of groups of clients, given a way to find each group's least value and its mean. */
  public ServiceTerms grouped(UnaryOperator<double[]> least, UnaryOperator<double[]> mean) {
    return new ServiceTerms(
        curve,
        limits.length == 0 ? NONE : least.apply(limits),
        softRadii.length == 0 ? NONE : least.apply(softRadii),
        statedPenalties.length == 0 ? NONE : mean.apply(statedPenalties),
        existing.length == 0 ? NONE : mean.apply(existing));
  }

  public CostCurve curve() {
    return curve;
  }

  /** No answer serves the client from farther. */
  public double limit(int client) {
    return at(limits, client);
  }

  /** A radius that a bound assumes to be kept, and that an answer may stretch. */
  public double softRadius(int client) {
    return at(softRadii, client);
  }

  /** What the goal charges a unit of weight that goes unserved. */
  public double statedPenalty(int client) {
    return at(statedPenalties, client);
  }

  /** At most the distance to the nearest existing centre; infinite if none is within the limit. */
  public double existing(int client) {
    return at(existing, client);
  }

  /** The lesser of the limit and the soft radius. */
  public double radius(int client) {
    return at(radii, client);
  }

  /** What a unit of weight pays if no new centre serves it. */
  public double penalty(int client) {
    return at(penalties, client);
  }

  public boolean hasRadii() {
    return radii.length > 0;
  }

  public boolean hasPenalties() {
    return penalties.length > 0;
  }

  public boolean hasStatedPenalties() {
    return statedPenalties.length > 0;
  }

  /** Whether the client needs a new centre within its limit, unless it is an outlier. */
  public boolean mustBeReached(int client) {
    return Double.isInfinite(statedPenalty(client)) && Double.isInfinite(existing(client));
  }

  /** Whether any client must be reached within a finite limit. */
  public boolean hasHardLimits() {
    return hasHardLimits;
  }

  private ServiceTerms withExisting(Space space, List<Site> centers, Budget budget) {
    if (centers.isEmpty()) {
      return this;
    }
    double[] nearest = space.ofClients(space.nearest(centers, budget).distances());
    double[] within =
        each(
            nearest.length,
            v ->
                space.lower(nearest[v]) <= limit(v)
                    ? space.lower(nearest[v])
                    : Double.POSITIVE_INFINITY);
    return new ServiceTerms(curve, limits, softRadii, statedPenalties, within);
  }

  private static double at(double[] values, int client) {
    return values.length == 0 ? Double.POSITIVE_INFINITY : values[client];
  }

  private static double[] least(double[] a, double[] b) {
    return a.length == 0 ? b : b.length == 0 ? a : each(a.length, v -> Math.min(a[v], b[v]));
  }

  private static double[] each(int size, IntToDoubleFunction value) {
    double[] values = new double[size];
    Arrays.setAll(values, value);
    return values;
  }
}

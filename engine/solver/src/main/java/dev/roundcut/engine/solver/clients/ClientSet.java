package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.CostCurve;
import dev.roundcut.engine.model.Quantile;
import dev.roundcut.engine.model.ServiceTerms;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.spi.Goal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Weighted clients, or a summary of them, with their distances to sites. Thread-safe.
 *
 * <p>The search and the prices on listed sites know a space only through this class. A new kind of
 * space is a new subclass, which {@link SummaryLevels} creates. It implements {@link #distance} and
 * {@link #within}, and overrides {@link #sitesWithin} and {@link #nearestSite} if it can do better
 * than a scan.
 */
public abstract sealed class ClientSet permits PointSet, MatrixClientSet, GraphClientSet {
  /** A stretch that stands in for any larger one, where a search needs a number to aim below. */
  private static final double HUGE_STRETCH = 1e6;

  /** The weights, which must not be written. */
  public final double[] weights;

  public final int size;

  /** The radii and penalties of these clients. */
  public final ServiceTerms service;

  public final CostCurve curve;
  public final Goal goal;
  public final Constraints constraints;

  /** The work that one distance counts for. */
  public final long effort;

  ClientSet(ValidatedProblem problem, double[] weights, ServiceTerms service) {
    this.weights = weights;
    this.size = weights.length;
    this.service = service;
    this.curve = problem.curve();
    this.goal = problem.goal();
    this.constraints = problem.constraints();
    this.effort = problem.space().effort();
  }

  public abstract double distance(int client, Site site);

  /** The place of a client, for a space in which centres may open at clients. */
  public abstract Site placeOf(int client);

  /**
   * Returns a query that lists, for any site, each client {@code v} at a finite distance within
   * {@code reach[v]}. A negative reach leaves a client out.
   */
  public abstract Function<Site, SiteColumn> within(double[] reach, Budget budget);

  /** Returns a query that gives, for any client, the positions of the sites within its reach. */
  public IntFunction<int[]> sitesWithin(double[] reach, List<Site> sites, Budget budget) {
    return client -> {
      budget.spend(sites.size() * effort);
      return IntStream.range(0, sites.size())
          .filter(
              position ->
                  distance(client, sites.get(position))
                      <= Math.min(reach[client], Double.MAX_VALUE))
          .toArray();
    };
  }

  /** Of one or more sites, the first that is nearest to a client. */
  public Site nearestSite(int client, List<Site> sites, Budget budget) {
    budget.spend(sites.size() * effort);
    return Collections.min(sites, Comparator.comparingDouble(site -> distance(client, site)));
  }

  /** Each client's three nearest of some centres. */
  public NearestCenters nearest(List<Site> centers, Budget budget) {
    return NearestCenters.byScan(this, centers, budget);
  }

  /** Whether whole columns are short, as most pairs of client and site cannot be served. */
  public boolean isSparse() {
    return false;
  }

  /**
   * The distance at which a client has a stretch of 1, while the largest stretch is the one given.
   * That is its radius in a cover, or where radii are constraints. For a radius goal it is 1, so
   * that a stretch is a plain distance. It is less where a hard limit would otherwise be stretched,
   * and infinite for a client that no rule binds.
   */
  public final double unit(int client, double stretch) {
    double limit = hardLimit(client);
    return Double.isFinite(limit) ? Math.min(ownUnit(client), limit / stretch) : ownUnit(client);
  }

  /** How near a client needs a new centre at a stretch; infinite if any will do, and -1 if none. */
  public final double allowed(int client, double stretch) {
    double stretched = stretch * ownUnit(client);
    double allowed =
        Double.isNaN(stretched) ? hardLimit(client) : Math.min(stretched, hardLimit(client));
    boolean served = service.existing(client) <= Math.min(allowed, Double.MAX_VALUE);
    return served || (goal.isCover() && service.penalty(client) == 0) ? -1 : allowed;
  }

  /** The largest stretch of the clients at these distances from new centres, outliers aside. */
  public final double maxStretch(double[] distances) {
    return maxStretch(distances, goal.isRadius() ? v -> 1 : v -> unit(v, 1));
  }

  /** As {@link #maxStretch(double[])}, in the given units. */
  public final double maxStretch(double[] distances, IntToDoubleFunction unit) {
    double[] stretches = new double[size];
    for (int v = 0; v < size; v++) {
      double stretch = Math.min(distances[v], service.existing(v)) / unit.applyAsDouble(v);
      stretches[v] = Double.isNaN(stretch) ? 0 : stretch;
    }
    return Quantile.beyond(stretches, weights, constraints.outliers());
  }

  /** As {@link #maxStretch(double[])}, but finite even where a radius of 0 is not kept. */
  public final double finiteMaxStretch(double[] distances) {
    double stretch = maxStretch(distances);
    return goal.isRadius() ? stretch : Math.min(HUGE_STRETCH, stretch);
  }

  /**
   * What a unit of weight pays with its nearest new centre at this distance. A radius that is a
   * constraint is ignored.
   */
  public final double paid(int client, double distance) {
    if (!service.hasPenalties()) {
      return distance == Double.POSITIVE_INFINITY ? distance : curve.at(distance);
    }
    double near = Math.min(distance, service.existing(client));
    double penalty = service.statedPenalty(client);
    boolean unserved =
        near == Double.POSITIVE_INFINITY
            || (near > service.limit(client) && Double.isFinite(penalty));
    return unserved ? penalty : Math.min(penalty, curve.at(near));
  }

  private double ownUnit(int client) {
    if (goal.isCover()) {
      return service.penalty(client) > 0 ? service.limit(client) : Double.POSITIVE_INFINITY;
    }
    return goal.isRadius() ? 1 : service.softRadius(client);
  }

  private double hardLimit(int client) {
    return service.hasHardLimits() && !goal.isCover() && service.mustBeReached(client)
        ? service.limit(client)
        : Double.POSITIVE_INFINITY;
  }
}

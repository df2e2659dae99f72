package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.CostCurve;
import dev.roundcut.engine.model.Quantile;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Weighted clients, or a summary of them, with their distances to sites. Thread-safe.
 *
 * <p>The search and the prices on listed sites know a space only through this class. A new kind of
 * space is a new subclass, which {@link SummaryLevels} creates. It implements {@link #distance} and
 * {@link #within}, and overrides {@link #sitesWithin} and {@link #nearestSite} if it can do better
 * than a scan.
 */
public abstract sealed class ClientSet permits PointSet, MatrixClientSet {
  /** A stretch that stands in for any larger one, where a search needs a number to aim below. */
  private static final double HUGE_STRETCH = 1e6;

  /** The weights, which must not be written. */
  public final double[] weights;

  public final int size;

  /** The goal's service cost, with the radii and penalties of these clients. */
  public final ServiceCost service;

  public final CostCurve curve;
  public final Goal goal;
  public final Constraints constraints;

  /** The work that one distance counts for. */
  public final long effort;

  ClientSet(ValidatedProblem problem, double[] weights, ServiceCost service) {
    this.weights = weights;
    this.size = weights.length;
    this.service = service;
    this.curve = problem.curve();
    this.goal = problem.goal();
    this.constraints = problem.constraints();
    this.effort = problem.space().effort();
  }

  public abstract double distance(int client, Site site);

  /** Returns a query that lists, for any site, each client {@code v} within {@code reach[v]}. */
  public abstract Function<Site, SiteColumn> within(double[] reach, Budget budget);

  /** The positions in a list of the sites within reach of a client. */
  public int[] sitesWithin(int client, double reach, List<Site> sites, Budget budget) {
    budget.spend(sites.size() * effort);
    return IntStream.range(0, sites.size())
        .filter(position -> distance(client, sites.get(position)) <= reach)
        .toArray();
  }

  /** Of one or more sites, the first that is nearest to a client. */
  public Site nearestSite(int client, List<Site> sites, Budget budget) {
    budget.spend(sites.size() * effort);
    return Collections.min(sites, Comparator.comparingDouble(site -> distance(client, site)));
  }

  /**
   * The distance at which a client has a stretch of 1: its radius where that is a constraint, and
   * otherwise 1, so that a stretch is then a plain distance.
   */
  public final double unit(int client) {
    return constraints.hasRadii() ? service.radius(client) : 1;
  }

  /** The largest stretch of the clients at these distances, outliers aside. */
  public final double maxStretch(double[] distances) {
    double[] stretches = new double[size];
    Arrays.setAll(stretches, v -> distances[v] == 0 ? 0 : distances[v] / unit(v));
    return Quantile.beyond(stretches, weights, constraints.outliers());
  }

  /** As {@link #maxStretch}, but finite even where a radius of 0 is not kept. */
  public final double finiteMaxStretch(double[] distances) {
    double stretch = maxStretch(distances);
    return constraints.hasRadii() ? Math.min(HUGE_STRETCH, stretch) : stretch;
  }

  /** What a unit of weight pays at this distance. A radius that is a constraint is ignored. */
  public final double paid(int client, double distance) {
    if (!service.hasPenalties()) {
      return curve.at(distance);
    }
    double penalty = service.penalty(client);
    return distance > service.radius(client) ? penalty : Math.min(penalty, curve.at(distance));
  }
}

package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.CostCurve;
import dev.roundcut.engine.model.Quantile;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.function.Function;

/** Weighted clients, or a summary of them, with their distances to sites. Thread-safe. */
public abstract sealed class ClientSet permits PointSet, MatrixClientSet {
  /** The weights, which must not be written. */
  public final double[] weights;

  public final int size;
  public final ServiceCost service;
  public final CostCurve curve;
  public final Goal goal;

  /** The work that one distance counts for. */
  public final long effort;

  ClientSet(ValidatedProblem problem, double[] weights, ServiceCost service) {
    this.weights = weights;
    this.size = weights.length;
    this.service = service;
    this.curve = problem.curve();
    this.goal = problem.goal();
    this.effort = problem.space().effort();
  }

  public abstract double distance(int client, Site site);

  /** Finds for any site the clients that it lies within the reach of. */
  public abstract Function<Site, SiteColumn> within(double[] reach, Budget budget);

  /** What a distance is measured against: the client's radius where that is a constraint. */
  public final double unit(int client) {
    return service.hasRadii() && !service.hasPenalties() ? service.radius(client) : 1;
  }

  /** The largest stretch, or for a radius goal the radius, that these distances give. */
  public final double extent(double[] distances) {
    double[] stretches = new double[size];
    Arrays.setAll(stretches, v -> distances[v] == 0 ? 0 : distances[v] / unit(v));
    return Quantile.beyond(stretches, weights, goal.outliers());
  }

  /** What a unit of weight pays at this distance, if the radii that are constraints may stretch. */
  public final double paid(int client, double distance) {
    if (!service.hasPenalties()) {
      return curve.at(distance);
    }
    double penalty = service.penalty(client);
    return distance > service.radius(client) ? penalty : Math.min(penalty, curve.at(distance));
  }
}

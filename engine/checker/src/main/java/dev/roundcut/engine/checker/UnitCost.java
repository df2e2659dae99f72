package dev.roundcut.engine.checker;

import dev.roundcut.engine.model.CostCurve;
import dev.roundcut.engine.model.ServiceTerms;
import dev.roundcut.engine.model.ValidatedProblem;

/**
 * A problem as certificates see it: what a unit of weight pays a new centre. A radius goal is asked
 * at a guess. There a client is served, for nothing, strictly within the guess, and otherwise pays
 * 1.
 *
 * @param service the problem's terms, or those of a summary of its clients
 * @param guess 0 for a sum
 */
public record UnitCost(ValidatedProblem problem, ServiceTerms service, double guess) {
  public UnitCost(ValidatedProblem problem, double guess) {
    this(problem, problem.service(), guess);
  }

  public CostCurve curve() {
    return service.curve();
  }

  /** Whether service costs nothing within reach. */
  public boolean isFree() {
    return isRadius() || curve().isFree();
  }

  /** What a unit of the client's weight pays if no new centre serves it. */
  public double penalty(int client) {
    if (isRadius()) {
      return service.existing(client) < guess ? 0 : 1;
    }
    return service.penalty(client);
  }

  /** What it pays a centre at this finite distance; infinite where it cannot be served. */
  public double served(int client, double distance) {
    if (distance > service.radius(client) || (isRadius() && distance >= guess)) {
      return Double.POSITIVE_INFINITY;
    }
    return isRadius() ? 0 : curve().at(distance);
  }

  /** Beyond this distance, service costs at least this price for a unit of weight. */
  public double reach(int client, double price) {
    return Math.min(service.radius(client), isRadius() ? guess : curve().reach(price));
  }

  /** The bound on the goal that follows from a bound on the sum. */
  double conclude(double sum) {
    if (isRadius()) {
      return sum > problem.constraints().outliers() ? guess : 0;
    }
    return sum > 0 && Double.isFinite(sum) ? sum : 0;
  }

  private boolean isRadius() {
    return problem.goal().isRadius();
  }
}

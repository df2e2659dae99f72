package dev.roundcut.engine.checker;

import dev.roundcut.engine.model.CostCurve;
import dev.roundcut.spi.Goal;

/**
 * A goal as certificates see it: what a unit of weight pays. A radius goal is asked at a guess.
 * There a client is served, for nothing, strictly within the guess, and otherwise pays 1.
 *
 * @param guess 0 for a sum
 */
public record UnitCost(Goal goal, CostCurve curve, double guess) {
  /** What a unit of the client's weight pays to go unserved. */
  public double penalty(int client) {
    return goal.isRadius() ? 1 : goal.service().penalty(client);
  }

  /** What it pays a centre at this distance; infinite where it cannot be served. */
  public double served(int client, double distance) {
    if (goal.isRadius()) {
      return distance < guess ? 0 : Double.POSITIVE_INFINITY;
    }
    return distance <= goal.service().radius(client)
        ? curve.at(distance)
        : Double.POSITIVE_INFINITY;
  }

  /** Beyond this distance, service costs at least this price for a unit of weight. */
  public double reach(int client, double price) {
    return goal.isRadius() ? guess : Math.min(goal.service().radius(client), curve.reach(price));
  }

  /** The bound on the goal that follows from a bound on the sum. */
  double conclude(double sum) {
    if (goal.isRadius()) {
      return sum > goal.outliers() ? guess : 0;
    }
    return sum > 0 && Double.isFinite(sum) ? sum : 0;
  }
}

package dev.roundcut.engine.solver.locate;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.PointSet;
import java.util.Arrays;

/**
 * A function of a centre's place and of its first so many members, made fit for {@link
 * ShorAlgorithm}: it is defined off the sphere too, its work is counted, and it has a length scale.
 */
final class MemberFunction {
  /** Returns the value for the first {@code count} members, and adds a subgradient to zeros. */
  interface Formula {
    double at(double[] point, int count, double[] subgradient);
  }

  /** The work that an evaluation counts for each member, in distances. */
  private static final long WORK_PER_MEMBER = 4;

  /** An iteration's own work is the square of the width, counted up to this many rows. */
  private static final int MAX_COUNTED_ROWS = 8;

  /** A cluster's size is at most so many least radii, or a step would overshoot that ball. */
  private static final double MAX_RADII = 2;

  private final MemberSet members;
  private final PointSet clients;
  private final Formula formula;
  private final Budget budget;

  MemberFunction(MemberSet members, Formula formula, Budget budget) {
    this.members = members;
    this.clients = members.clients;
    this.formula = formula;
    this.budget = budget;
  }

  /** The value at the point of the space that is nearest to any vector. */
  double at(double[] vector, int count, double[] subgradient) {
    long ownWork = (long) clients.width * Math.min(clients.width, MAX_COUNTED_ROWS);
    budget.spend((WORK_PER_MEMBER * count + ownWork) * clients.effort);
    Arrays.fill(subgradient, 0);
    double[] point = clients.geometry.isSphere() ? vector.clone() : vector;
    clients.geometry.project(point);
    return formula.at(point, count, subgradient);
  }

  void minimise(double[] point, int count, Accuracy accuracy) {
    double size = clusterSize(point, count);
    if (size > 0) {
      ShorAlgorithm.minimise(
          (vector, subgradient) -> at(vector, count, subgradient),
          point,
          accuracy.firstStep() * size,
          accuracy.tolerance() * size,
          accuracy.maxIterations(clients.width));
      clients.geometry.project(point);
    }
  }

  private double clusterSize(double[] point, int count) {
    double farthest = 0;
    double leastRadius = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      farthest = Math.max(farthest, members.key(members.get(i), point));
      double radius = clients.service.radius(members.get(i));
      leastRadius = radius > 0 && radius < leastRadius ? radius : leastRadius;
    }
    return Math.min(
        clients.length(farthest), MAX_RADII * clients.length(clients.geometry.keyOf(leastRadius)));
  }
}

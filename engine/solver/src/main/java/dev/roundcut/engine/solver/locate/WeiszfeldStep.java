package dev.roundcut.engine.solver.locate;

import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.PointSet;
import java.util.Arrays;

/**
 * Weiszfeld's step (1937) for any power of a straight distance: a move towards the mean of the
 * members, each weighted by the slope of its loss over its distance. A member under the centre
 * shortens the move, by the rule of Vardi and Zhang (2000). The move is cut back until it gains.
 */
final class WeiszfeldStep {
  /** The most by which a move is lengthened. Up to 2 this speeds convergence; beyond, it fails. */
  private static final double OVER_RELAXATION = 1.7;

  /** A move that does not gain is divided by this, and tried so many times in all. */
  private static final double BACKTRACKING = 2.5;

  private static final int MAX_ATTEMPTS = 6;

  /** The work that a step counts for each member, in distances. */
  private static final long WORK_PER_MEMBER = 4;

  private final MemberSet members;
  private final Geometry geometry;
  private final Loss loss;
  private final Budget budget;
  private final double[] direction;
  private final double[] trial;

  WeiszfeldStep(MemberSet members, Loss loss, Budget budget) {
    this.members = members;
    this.geometry = members.clients.geometry;
    this.loss = loss;
    this.budget = budget;
    this.direction = new double[geometry.width()];
    this.trial = new double[geometry.width()];
  }

  static boolean appliesTo(PointSet clients, Loss loss) {
    return loss.power() > 0 && clients.geometry.isStraight();
  }

  void move(double[] point) {
    budget.spend(WORK_PER_MEMBER * members.size() * members.clients.effort);
    Arrays.fill(direction, 0);
    double totalWeight = 0;
    double slopeAtPoint = 0;
    double before = 0;
    for (int i = 0; i < members.size(); i++) {
      int client = members.get(i);
      double key = members.key(client, point);
      double distance = geometry.distanceOf(key);
      double slope = loss.slope(client, distance);
      before += loss.at(client, distance);
      if (key > 0) {
        double weight = slope / members.tangentLength(key);
        members.addOffset(client, point, weight, direction);
        totalWeight += weight;
      } else {
        slopeAtPoint += slope;
      }
    }
    double squares = 0;
    for (int axis = 0; axis < point.length; axis++) {
      direction[axis] /= totalWeight;
      squares += direction[axis] * direction[axis];
    }
    double vardiZhang = 1 - slopeAtPoint / totalWeight / Math.sqrt(squares);
    backtrack(point, vardiZhang * Math.min(OVER_RELAXATION, 2 / loss.power()), before);
  }

  /** Moves by the longest share of the direction that lowers the loss. A NaN moves nothing. */
  private void backtrack(double[] point, double longest, double before) {
    double share = longest;
    for (int attempt = 0; attempt < MAX_ATTEMPTS && share > 0; attempt++) {
      for (int axis = 0; axis < point.length; axis++) {
        trial[axis] = point[axis] + share * direction[axis];
      }
      geometry.project(trial);
      double after = 0;
      for (int i = 0; i < members.size(); i++) {
        after += loss.at(members.get(i), members.distance(members.get(i), trial));
      }
      if (after < before) {
        System.arraycopy(trial, 0, point, 0, point.length);
        return;
      }
      budget.check();
      share /= BACKTRACKING;
    }
  }
}

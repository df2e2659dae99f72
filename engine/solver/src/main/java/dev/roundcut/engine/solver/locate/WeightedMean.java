package dev.roundcut.engine.solver.locate;

import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;

/** The centre of mass, which minimises the sum of squared Euclidean distances. */
final class WeightedMean {
  private final MemberSet members;
  private final Budget budget;
  private final double[] offset;

  WeightedMean(MemberSet members, Budget budget) {
    this.members = members;
    this.budget = budget;
    this.offset = new double[members.clients.width];
  }

  /** Sums offsets from the point, which stay exact far from the origin. */
  void move(double[] point) {
    budget.spend(members.size() * members.clients.effort);
    Arrays.fill(offset, 0);
    double total = 0;
    for (int i = 0; i < members.size(); i++) {
      double weight = members.clients.weights[members.get(i)];
      members.addOffset(members.get(i), point, weight, offset);
      total += weight;
    }
    for (int axis = 0; axis < point.length; axis++) {
      point[axis] += offset[axis] / total;
    }
  }
}

package dev.roundcut.engine.solver.locate;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.PointSet;

/**
 * The weighted median on each axis, which minimises the sum of Manhattan distances. It is found by
 * quickselect (Hoare, 1961), which reorders the members.
 */
final class WeightedMedian {
  /** The work that a selection counts for each member: about its expected number of passes. */
  private static final long WORK_PER_MEMBER = 6;

  private final MemberSet members;
  private final PointSet clients;
  private final Budget budget;

  WeightedMedian(MemberSet members, Budget budget) {
    this.members = members;
    this.clients = members.clients;
    this.budget = budget;
  }

  void move(double[] point) {
    double half = weightOf(0, members.size()) / 2;
    for (int axis = 0; axis < point.length; axis++) {
      budget.spend(WORK_PER_MEMBER * members.size());
      point[axis] = select(axis, half);
    }
  }

  /** The least coordinate up to which the members have this weight. */
  private double select(int axis, double weight) {
    double missing = weight;
    int from = 0;
    int to = members.size();
    while (true) {
      double pivot = coordinate((from + to) >>> 1, axis);
      int below = partition(from, to, axis, Math.nextDown(pivot));
      int upTo = partition(below, to, axis, pivot);
      if (below > from && weightOf(from, below) >= missing) {
        to = below;
      } else {
        missing -= weightOf(from, upTo);
        from = upTo;
        if (missing <= 0 || from == to) {
          return pivot;
        }
      }
    }
  }

  /** Puts first the members of a range that lie up to the limit, and returns where they end. */
  private int partition(int from, int to, int axis, double limit) {
    int end = from;
    for (int i = from; i < to; i++) {
      if (coordinate(i, axis) <= limit) {
        members.swap(i, end++);
      }
    }
    return end;
  }

  private double coordinate(int position, int axis) {
    return clients.points[members.get(position) * clients.width + axis];
  }

  private double weightOf(int from, int to) {
    double weight = 0;
    for (int i = from; i < to; i++) {
      weight += clients.weights[members.get(i)];
    }
    return weight;
  }
}

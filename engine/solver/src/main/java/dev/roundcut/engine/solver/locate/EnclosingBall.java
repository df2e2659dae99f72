package dev.roundcut.engine.solver.locate;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.PointSet;
import java.util.function.IntToDoubleFunction;

/**
 * The centre of the members' smallest enclosing ball, with each distance in its client's unit: the
 * weighted 1-centre.
 *
 * <p>Few members touch the ball, so this is an active-set method. The farthest member joins the
 * active ones, which lead the list, and Shor's algorithm fits the ball to those alone.
 */
final class EnclosingBall {
  /** All digits, since the radius is the cost itself. */
  private static final Accuracy ACCURACY = new Accuracy(0.1, 1e-13, 80, 40, 32);

  /** A member counts as inside up to this multiple of the radius: the rest is rounding error. */
  private static final double INSIDE = 1 + 1e-12;

  /** Past so many active members, as in high dimension, one fit to all is quicker than many. */
  private static final int MAX_ACTIVE = 16;

  private final MemberSet members;
  private final PointSet clients;
  private final IntToDoubleFunction unit;
  private final Budget budget;
  private final MemberFunction radius;

  EnclosingBall(MemberSet members, IntToDoubleFunction unit, Budget budget) {
    this.members = members;
    this.clients = members.clients;
    this.unit = unit;
    this.budget = budget;
    this.radius = new MemberFunction(members, this::maxStretch, budget);
  }

  void move(double[] point) {
    int size = members.size();
    for (int i = 0; i < size; i++) {
      if (unit.applyAsDouble(members.get(i)) == 0 || size == 1) {
        System.arraycopy(clients.point(members.get(i)), 0, point, 0, point.length);
        return;
      }
    }
    double fitted = -1;
    for (int active = 0; active < size; active++) {
      int farthest = farthest(point, size);
      if (farthest < active || stretch(farthest, point) <= fitted * INSIDE) {
        return;
      }
      if (active == MAX_ACTIVE) {
        radius.minimise(point, size, ACCURACY);
        return;
      }
      members.swap(farthest, active);
      radius.minimise(point, active + 1, ACCURACY);
      fitted = stretch(farthest(point, active + 1), point);
    }
  }

  private double maxStretch(double[] point, int count, double[] subgradient) {
    int farthest = farthest(point, count);
    int client = members.get(farthest);
    members.addSubgradient(
        client, point, members.key(client, point), 1 / unit.applyAsDouble(client), subgradient);
    return stretch(farthest, point);
  }

  /** Of the first so many members, the position of the one of the largest stretch. */
  private int farthest(double[] point, int count) {
    budget.spend(count * clients.effort);
    double largest = -1;
    int farthest = 0;
    for (int i = 0; i < count; i++) {
      double stretch = stretch(i, point);
      farthest = stretch > largest ? i : farthest;
      largest = Math.max(largest, stretch);
    }
    return farthest;
  }

  private double stretch(int position, double[] point) {
    int client = members.get(position);
    return members.distance(client, point) / unit.applyAsDouble(client);
  }
}

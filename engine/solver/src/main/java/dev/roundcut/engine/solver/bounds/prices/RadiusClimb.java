package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/**
 * Climbs a revenue that jumps at the clients' radii. The centre steps just within the radius of a
 * client that would pay well, and then back within those of the best payers that it lost.
 */
final class RadiusClimb {
  /** Clients that a climb tries to gain, and lost ones that each try goes back for. */
  private static final int TRIES = 8;

  private static final int REPAIRS = 5;

  /** A step ends at this share of the radius, so that the next, sideways, does not leave it. */
  private static final double INSIDE = 0.998;

  /** A radius times this holds the clients that a climb looks at. */
  static final double RANGE = 1.3;

  private final PointSet members;
  private final double[] weights;
  private final double[] prices;
  private final IntToDoubleFunction radius;
  private final Budget budget;

  RadiusClimb(
      PointSet members,
      double[] weights,
      double[] prices,
      IntToDoubleFunction radius,
      Budget budget) {
    this.members = members;
    this.weights = weights;
    this.prices = prices;
    this.radius = radius;
    this.budget = budget;
  }

  /** Climbs from each site, among the clients near it. */
  List<Site> climb(List<Site> starts, Function<Site, SiteColumn> near, SplittableRandom random) {
    return budget.map(starts.size(), random, (i, own) -> climb(near.apply(starts.get(i)), own));
  }

  private Site climb(SiteColumn near, SplittableRandom random) {
    int[] clients = Arrays.stream(near.clients()).filter(v -> prices[v] > 0).toArray();
    Site best = near.site();
    double[] held = new double[clients.length];
    double[] offered = new double[clients.length];
    double most = revenueAt(clients, best.point(), held);
    for (int attempt = 0; attempt < TRIES; attempt++) {
      int target = wanted(held, random);
      double[] point = best.point();
      int reached = target;
      for (int repair = 0; repair < REPAIRS && target >= 0; repair++) {
        point = within(clients[target], point);
        double revenue = revenueAt(clients, point, offered);
        if (revenue > most) {
          most = revenue;
          best = Site.at(point);
          System.arraycopy(offered, 0, held, 0, held.length);
          break;
        }
        target = offered[reached] < 0 ? reached : lost(held, offered);
      }
    }
    return best;
  }

  /**
   * The revenue at a point. Notes each payment, and as its negative each that a radius prevents.
   */
  private double revenueAt(int[] clients, double[] point, double[] payments) {
    budget.spend(2L * clients.length * members.effort);
    double revenue = 0;
    for (int i = 0; i < clients.length; i++) {
      int v = clients[i];
      double distance =
          members.geometry.distanceOf(members.geometry.key(members.points, v, point, 0));
      double own = radius.applyAsDouble(v);
      double cost = members.goal.isRadius() ? 0 : members.curve.at(distance < own ? distance : own);
      double payment = prices[v] > cost ? weights[v] * (prices[v] - cost) : 0;
      payments[i] = distance <= own ? payment : -payment;
      revenue += distance <= own ? payment : 0;
    }
    return revenue;
  }

  /**
   * A client that is out of reach, drawn by the square of what it would pay; -1 if there is none.
   */
  private static int wanted(double[] payments, SplittableRandom random) {
    double largest = -Arrays.stream(payments).min().orElse(0);
    double total = 0;
    for (double payment : payments) {
      total += payment < 0 ? payment / largest * (payment / largest) : 0;
    }
    double left = random.nextDouble() * total;
    for (int i = 0; i < payments.length; i++) {
      if (payments[i] < 0 && (left -= payments[i] / largest * (payments[i] / largest)) <= 0) {
        return i;
      }
    }
    return -1;
  }

  private static int lost(double[] held, double[] offered) {
    int highest = -1;
    for (int i = 0; i < held.length; i++) {
      if (held[i] > 0 && offered[i] < 0 && (highest < 0 || held[i] > held[highest])) {
        highest = i;
      }
    }
    return highest;
  }

  /** Moves straight towards a client, until it is a little within its radius. */
  private double[] within(int client, double[] from) {
    double key = members.geometry.key(members.points, client, from, 0);
    double kept =
        members.length(members.geometry.keyOf(radius.applyAsDouble(client)))
            / members.length(key)
            * INSIDE;
    double[] point = members.point(client);
    for (int axis = 0; axis < point.length; axis++) {
      point[axis] += Math.min(1, kept) * (from[axis] - point[axis]);
    }
    members.geometry.project(point);
    return point;
  }
}

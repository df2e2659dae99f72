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
final class Reaching {
  private static final int TRIES = 8;
  private static final int REPAIRS = 5;

  /** A radius times this holds the clients that a climb looks at. */
  static final double LOOKOUT = 1.3;

  private final PointSet crowd;
  private final double[] weights;
  private final double[] rates;
  private final IntToDoubleFunction radius;
  private final Budget budget;

  Reaching(
      PointSet crowd, double[] weights, double[] rates, IntToDoubleFunction radius, Budget budget) {
    this.crowd = crowd;
    this.weights = weights;
    this.rates = rates;
    this.radius = radius;
    this.budget = budget;
  }

  /** Climbs from each site, among the clients near it. */
  List<Site> climb(List<Site> starts, Function<Site, SiteColumn> near, SplittableRandom random) {
    return budget.map(starts.size(), random, (i, own) -> climb(near.apply(starts.get(i)), own));
  }

  private Site climb(SiteColumn near, SplittableRandom random) {
    int[] clients = Arrays.stream(near.clients()).filter(v -> rates[v] > 0).toArray();
    Site best = near.site();
    double[] held = new double[clients.length];
    double[] offered = new double[clients.length];
    double most = survey(clients, best.point(), held);
    for (int attempt = 0; attempt < TRIES; attempt++) {
      int target = wanted(held, random);
      double[] point = best.point();
      int reached = target;
      for (int repair = 0; repair < REPAIRS && target >= 0; repair++) {
        point = within(clients[target], point);
        double revenue = survey(clients, point, offered);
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
  private double survey(int[] clients, double[] point, double[] payments) {
    budget.spend(2L * clients.length * crowd.effort);
    double revenue = 0;
    for (int i = 0; i < clients.length; i++) {
      int v = clients[i];
      double distance = crowd.geometry.distanceOf(crowd.geometry.key(crowd.points, v, point, 0));
      double own = radius.applyAsDouble(v);
      double cost = crowd.goal.isRadius() ? 0 : crowd.curve.at(distance < own ? distance : own);
      double payment = rates[v] > cost ? weights[v] * (rates[v] - cost) : 0;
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
    int dearest = -1;
    for (int i = 0; i < held.length; i++) {
      if (held[i] > 0 && offered[i] < 0 && (dearest < 0 || held[i] > held[dearest])) {
        dearest = i;
      }
    }
    return dearest;
  }

  /** Moves straight towards a client, until it is a little within its radius. */
  private double[] within(int client, double[] from) {
    double key = crowd.geometry.key(crowd.points, client, from, 0);
    double kept =
        crowd.length(crowd.geometry.keyOf(radius.applyAsDouble(client)))
            / crowd.length(key)
            * 0.998;
    double[] point = crowd.point(client);
    for (int axis = 0; axis < point.length; axis++) {
      point[axis] += Math.min(1, kept) * (from[axis] - point[axis]);
    }
    crowd.geometry.project(point);
    return point;
  }
}

package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.spi.Clients;
import dev.roundcut.spi.FractionalSolution;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Packing;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.Objects;

/**
 * The linear program behind a relaxation: minimise the sum of non-negative variables, subject to a
 * covering inequality for each packing.
 *
 * <p>A client has a variable for each of its rings: the weighted cost that it pays there. With an
 * opening cost, one more variable is the cost of all centres. An open ball without a centre makes
 * its client pay at least the price at its radius, so the ball's shortfall, the sum of cost over
 * price for the rings that reach past it, is then at least 1. Among m disjoint balls at least m - k
 * are empty, which is the inequality. It holds for every solution, whatever the plugin does.
 */
final class CoveringProgram {
  /** Prices are read a little inside the radius, because the balls are shrunk for the checker. */
  private static final double SHRUNK = 1 - 3e-11;

  /** Costs are capped here, so that their sums stay finite. */
  private static final double HUGE = 1e300;

  /** A price that is the opening cost but for rounding counts as reaching it. */
  private static final double NEARLY = 1 - 1e-9;

  /** Within a guessed radius, so slight a cost still tells the oracle which clients are central. */
  private static final double NEARNESS = 1e-3;

  private final RelaxationTask task;
  private final Clients clients;
  private final double[][] boundaries;
  private final int[] first;

  CoveringProgram(RelaxationTask task, double[][] boundaries) {
    this.task = task;
    this.clients = task.clients();
    this.boundaries = boundaries;
    this.first = new int[boundaries.length + 1];
    for (int v = 0; v < boundaries.length; v++) {
      first[v + 1] = first[v] + boundaries[v].length + 1;
    }
  }

  /** The number of variables. */
  int size() {
    return opening() + (task.hasOpeningCost() ? 1 : 0);
  }

  /** The variable for the centres' cost, which follows all the others. */
  int opening() {
    return first[boundaries.length];
  }

  /** The objective at a point. */
  static double value(double[] point) {
    double sum = 0;
    for (double cost : point) {
      sum += cost;
    }
    return sum;
  }

  /** The point of a solution with these distances and this many centres. */
  double[] pointOf(double[] distances, double centers) {
    double[] point = new double[size()];
    for (int v = 0; v < distances.length; v++) {
      point[first[v] + ring(v, distances[v])] = costAt(v, distances[v]);
    }
    return withCenters(point, centers);
  }

  /** The point that spreads each client's weighted cost evenly over its rings. */
  double[] spread(double[] costs, double centers) {
    double[] point = new double[size()];
    for (int v = 0; v < costs.length; v++) {
      Arrays.fill(point, first[v], first[v + 1], costs[v] / (first[v + 1] - first[v]));
    }
    return withCenters(point, centers);
  }

  private double[] withCenters(double[] point, double centers) {
    if (task.hasOpeningCost()) {
      point[opening()] = task.goal().openingCost() * centers;
    }
    return point;
  }

  /** Makes a client pay for being this far away, so that its smaller balls hold nothing. */
  boolean exclude(double[] point, int client, double distance) {
    int outermost = first[client + 1] - 1;
    double cost = task.hasOpeningCost() ? task.goal().openingCost() : costAt(client, distance);
    boolean changes = point[outermost] < cost;
    point[outermost] = Math.max(point[outermost], cost);
    return changes;
  }

  /** The weighted cost at a distance, as if the client had no radius. */
  private double costAt(int client, double distance) {
    ServiceCost service = task.goal().service();
    double cost =
        task.goal().isRadius()
            ? Math.max(price(client, distance), NEARNESS * Math.min(1, distance / task.guess()))
            : Math.min(service.curve(distance), service.penalty(client));
    return Math.min(HUGE, clients.weight(client) * cost);
  }

  /**
   * What a unit of the client's weight pays at least, if its ball is empty. Infinite if the ball
   * cannot be empty, or if opening a centre in it would cost no more.
   */
  double price(int client, double radius) {
    Goal goal = task.goal();
    if (goal.isRadius()) {
      return radius >= task.guess() ? 1 : 0;
    }
    double inside = radius * SHRUNK;
    double price = goal.service().at(client, inside);
    boolean paysForCenter =
        task.hasOpeningCost()
            && price > 0
            && clients.weight(client) * price >= goal.openingCost() * NEARLY;
    if (paysForCenter) {
      return Double.POSITIVE_INFINITY;
    }
    return inside > goal.service().radius(client) ? price : Math.min(HUGE, price);
  }

  /** A packing's inequality, for variables counted in the given unit of cost. */
  Halfspace inequality(Packing packing, double unit) {
    int most = 1;
    for (int ball = 0; ball < packing.size(); ball++) {
      most += boundaries[packing.client(ball)].length + 1;
    }
    int[] variables = new int[most];
    double[] coefficients = new double[most];
    int terms = 0;
    for (int ball = 0; ball < packing.size(); ball++) {
      int client = packing.client(ball);
      double radius = packing.radius(ball);
      for (int ring = ring(client, radius); ring <= boundaries[client].length; ring++) {
        variables[terms] = first[client] + ring;
        coefficients[terms++] = unit / clients.weight(client) / ringPrice(client, ring, radius);
      }
    }
    if (task.hasOpeningCost()) {
      variables[terms] = opening();
      coefficients[terms++] = unit / task.goal().openingCost();
    }
    return new Halfspace(
        Arrays.copyOf(variables, terms),
        Arrays.copyOf(coefficients, terms),
        packing.size() - (task.hasOpeningCost() ? 0 : task.k()));
  }

  private double ringPrice(int client, int ring, double radius) {
    return price(client, ring == 0 ? radius : Math.max(radius, boundaries[client][ring - 1]));
  }

  private int ring(int client, double radius) {
    int found = Arrays.binarySearch(boundaries[client], radius);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** A point, as a plugin reads it. */
  FractionalSolution read(double[] point) {
    return new FractionalSolution() {
      @Override
      public double cost(int client) {
        double sum = 0;
        for (int ring = 0; ring <= boundaries[client].length; ring++) {
          sum += cost(client, ring);
        }
        return sum;
      }

      @Override
      public double cost(int client, int ring) {
        Objects.checkIndex(ring, boundaries[client].length + 1);
        return Math.min(HUGE, point[first[client] + ring] / clients.weight(client));
      }

      @Override
      public double mass(int client, double radius) {
        double mass = 1;
        for (int ring = ring(client, radius); ring <= boundaries[client].length; ring++) {
          double price = ringPrice(client, ring, radius);
          mass -= price > 0 ? cost(client, ring) / price : 1;
        }
        return Math.max(0, mass);
      }

      @Override
      public double centers() {
        if (!task.hasOpeningCost()) {
          return task.k();
        }
        double each = task.goal().openingCost();
        return each > 0 ? point[opening()] / each : clients.size();
      }

      @Override
      public double guess() {
        return task.guess();
      }
    };
  }
}

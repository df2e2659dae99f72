package dev.roundcut.engine.checker;

import static dev.roundcut.engine.model.RoundingError.RESOLUTION;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.Nearest;
import dev.roundcut.engine.model.Quantile;
import dev.roundcut.engine.model.ServiceTerms;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the existing centres and some new ones cost, and whom they serve. Immutable. */
public final class Solution {
  private final ValidatedProblem problem;
  private final Space space;
  private final ServiceTerms service;
  private final List<Center> centers;
  private final List<Site> sites;
  private final Nearest nearest;
  private final double[] distances;
  private final BitSet outliers;
  private final double cost;
  private final double stretch;

  /**
   * Finds what some new centres cost. It is infinite if they leave too much out of reach.
   *
   * @param choice asked only if the goal is a sum with outliers
   * @throws InvalidProofException if the problem does not allow these centres or these outliers
   */
  public Solution(
      ValidatedProblem problem, List<Center> added, OutlierChoice choice, Budget budget) {
    Constraints constraints = problem.constraints();
    this.problem = problem;
    this.space = problem.space();
    this.service = problem.service();
    this.centers = Stream.concat(constraints.existing().stream(), added.stream()).toList();
    this.sites =
        Stream.concat(constraints.existingSites().stream(), CenterSites.of(problem, added).stream())
            .toList();
    this.nearest = space.nearest(sites, budget);
    this.distances = space.ofClients(nearest.distances());
    this.outliers =
        constraints.trimsSum()
            ? choice.among(clients().mapToDouble(this::costOf).toArray())
            : new BitSet();
    double leftOut = weightOf(outliers.stream());
    if (leftOut > constraints.outliers()) {
      throw new InvalidProofException(
          "the unserved rows weigh " + leftOut + ", which is more than the outliers");
    }
    this.cost = problem.goal().isRadius() ? radius() : sum();
    double worst = 0;
    for (int v = 0; v < distances.length && constraints.hasRadii(); v++) {
      double ratio = distances[v] / service.softRadius(v);
      worst = ratio > worst ? ratio : worst;
    }
    this.stretch = worst;
  }

  /** The existing centres, and then the new ones. */
  public List<Center> centers() {
    return centers;
  }

  /** The places of {@link #centers}. */
  public List<Site> sites() {
    return sites;
  }

  public List<Site> newSites() {
    return sites.subList(problem.constraints().existing().size(), sites.size());
  }

  public double cost() {
    return cost;
  }

  /** Whether every client that must be served is within reach. */
  public boolean isFeasible() {
    return Double.isFinite(cost);
  }

  /** What the new centres cost to open. */
  public double openingCost() {
    Constraints constraints = problem.constraints();
    return constraints.hasSiteCosts()
        ? newSites().stream().mapToDouble(site -> constraints.costAt(site.index())).sum()
        : constraints.openingCost() * newSites().size();
  }

  /** A client's term in a sum, unless it is an outlier. A soft radius changes nothing here. */
  public double costOf(int client) {
    double weight = space.weight(client);
    double unserved = weight * service.statedPenalty(client);
    return isOutOfReach(client)
        ? unserved
        : Math.min(problem.curve().weighted(weight, distances[client]), unserved);
  }

  /** Whether no centre is within a client's limit. */
  public boolean isOutOfReach(int client) {
    return distances[client] > Math.min(service.limit(client), Double.MAX_VALUE);
  }

  /** Whether a centre at this distance may serve a row. */
  boolean reaches(int row, double distance) {
    int client = space.clientOf(row);
    double limit =
        client >= 0 ? service.limit(client) : problem.constraints().limitWithoutWeight(row);
    return distance <= limit && Double.isFinite(distance);
  }

  /**
   * The part of the cost that underflow can hide from a plain computation: that of distances below
   * the resolution, and of terms too small for a double. It is at most the resolution itself.
   */
  double unresolvedCost() {
    if (problem.goal().isRadius()) {
      return cost < RESOLUTION ? cost : 0;
    }
    IntStream hidden =
        clients()
            .filter(v -> distances[v] > 0 && !outliers.get(v))
            .filter(v -> distances[v] < RESOLUTION || costOf(v) == Double.MIN_VALUE);
    return Math.min(RESOLUTION, hidden.mapToDouble(this::costOf).sum());
  }

  /** The largest distance over soft radius; 0 where there are none. */
  public double stretch() {
    return stretch;
  }

  /** Each client's distance to its nearest centre. The array must not be written. */
  public double[] distances() {
    return distances;
  }

  /** The index of a client's nearest centre. */
  public int centerOf(int client) {
    return nearest.centers()[space.firstRow(client)];
  }

  /** Each row's nearest centre, or -1 if it goes unserved. */
  public int[] assignments() {
    int[] assignments = nearest.centers().clone();
    for (int row = 0; row < assignments.length; row++) {
      int client = space.clientOf(row);
      boolean unserved = client >= 0 ? isUnserved(client) : !reaches(row, nearest.distances()[row]);
      assignments[row] = unserved ? -1 : assignments[row];
    }
    return assignments;
  }

  /** The weight that each centre serves under some assignments. */
  public double[] loads(int[] assignments) {
    double[] loads = new double[sites.size()];
    for (int row = 0; row < assignments.length; row++) {
      if (assignments[row] >= 0) {
        loads[assignments[row]] += space.rowWeight(row);
      }
    }
    return loads;
  }

  /** The objective's own figures. */
  public Map<String, Double> measures() {
    if (problem.constraints().hasRadii()) {
      return Map.of("stretch", stretch);
    }
    if (problem.constraints().outliers() == 0 && !service.hasStatedPenalties()) {
      return Map.of();
    }
    double unserved = weightOf(clients().filter(this::isUnserved));
    return problem.goal().isCover() && problem.constraints().limitsCenters()
        ? Map.of("unserved", unserved, "covered", weightOf(clients().filter(v -> !isUnserved(v))))
        : Map.of("unserved", unserved);
  }

  private boolean isUnserved(int client) {
    if (isOutOfReach(client) || outliers.get(client)) {
      return true;
    }
    return problem.goal().isRadius()
        ? distances[client] > cost
        : service.hasStatedPenalties()
            && problem.curve().at(distances[client]) > service.statedPenalty(client);
  }

  private double sum() {
    // A stream's sum is compensated.
    return openingCost() + clients().filter(v -> !outliers.get(v)).mapToDouble(this::costOf).sum();
  }

  private double radius() {
    double[] reached =
        service.hasRadii()
            ? clients()
                .mapToDouble(v -> isOutOfReach(v) ? Double.POSITIVE_INFINITY : distances[v])
                .toArray()
            : distances;
    return Quantile.beyond(reached, space.weights(), problem.constraints().outliers());
  }

  private double weightOf(IntStream clients) {
    return clients.mapToDouble(space::weight).sum();
  }

  private IntStream clients() {
    return IntStream.range(0, distances.length);
  }
}

package dev.roundcut.engine.checker;

import static dev.roundcut.engine.model.RoundingError.RESOLUTION;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.Quantile;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.ValueRanges;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.ServiceCost;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** What some centres cost, and whom they serve. Immutable. */
public final class Solution {
  /** A task takes about so many distances, in rows between the two limits below. */
  private static final int DISTANCES_A_TASK = 1 << 22;

  private static final int FEWEST_ROWS_A_TASK = 16;
  private static final int MOST_ROWS_A_TASK = 8192;

  /** The work of a row is counted as at most so many distances, as most centres are skipped. */
  private static final int MOST_DISTANCES_A_ROW = 64;

  private final ValidatedProblem problem;
  private final List<Center> centers;
  private final List<Site> sites;
  private final int[] nearest;
  private final double[] distances;
  private final double cost;
  private final double stretch;

  /**
   * Finds what some centres cost.
   *
   * @throws InvalidProofException if the problem does not allow them
   */
  public Solution(ValidatedProblem problem, List<Center> centers, Budget budget) {
    this.problem = problem;
    this.centers = List.copyOf(centers);
    int most = problem.constraints().maxCenters();
    if (centers.isEmpty() || centers.size() > most) {
      throw new InvalidProofException(
          centers.isEmpty()
              ? "no centre is open"
              : centers.size() + " centres are open, but at most " + most + " may be");
    }
    this.sites = IntStream.range(0, centers.size()).mapToObj(this::siteOf).toList();
    Space clients = problem.space();
    int rows = problem.space().rowCount();
    this.nearest = new int[rows];
    this.distances = new double[clients.size()];
    measure(budget);
    this.cost = problem.goal().isRadius() ? radius() : sum();
    double worst = 0;
    for (int v = 0; v < distances.length && problem.constraints().hasRadii(); v++) {
      double radius = problem.goal().service().radius(v);
      worst = Math.max(worst, distances[v] == 0 ? 0 : distances[v] / radius);
    }
    this.stretch = worst;
  }

  public List<Center> centers() {
    return centers;
  }

  public List<Site> sites() {
    return sites;
  }

  public double cost() {
    return cost;
  }

  /** A client's term in a sum. A radius that is a constraint changes nothing here. */
  public double costOf(int client) {
    ServiceCost service = problem.goal().service();
    double weight = problem.space().weight(client);
    double served = problem.curve().weighted(weight, distances[client]);
    if (!service.hasPenalties()) {
      return served;
    }
    double unserved = weight * service.penalty(client);
    return distances[client] > service.radius(client) ? unserved : Math.min(served, unserved);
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
        IntStream.range(0, distances.length)
            .filter(v -> distances[v] > 0)
            .filter(v -> distances[v] < RESOLUTION || costOf(v) == Double.MIN_VALUE);
    return Math.min(RESOLUTION, hidden.mapToDouble(this::costOf).sum());
  }

  /** The largest distance over radius; 0 where the radii are no constraints. */
  public double stretch() {
    return stretch;
  }

  /** Each client's distance to its nearest centre. The array must not be written. */
  public double[] distances() {
    return distances;
  }

  /** The index of a client's nearest centre. */
  public int centerOf(int client) {
    return nearest[problem.space().firstRow(client)];
  }

  /** Each row's nearest centre, or -1 if it goes unserved. */
  public int[] assignments() {
    int[] assignments = nearest.clone();
    for (int row = 0; row < assignments.length; row++) {
      int client = problem.space().clientOf(row);
      if (client >= 0 && isUnserved(client)) {
        assignments[row] = -1;
      }
    }
    return assignments;
  }

  /** The objective's own figures. */
  public Map<String, Double> measures() {
    if (problem.constraints().hasRadii()) {
      return Map.of("stretch", stretch);
    }
    if (problem.constraints().outliers() > 0 || problem.goal().service().hasPenalties()) {
      IntStream unserved = IntStream.range(0, distances.length).filter(this::isUnserved);
      return Map.of("unserved", unserved.mapToDouble(problem.space()::weight).sum());
    }
    return Map.of();
  }

  private boolean isUnserved(int client) {
    ServiceCost service = problem.goal().service();
    double distance = distances[client];
    return problem.goal().isRadius()
        ? distance > cost
        : service.hasPenalties()
            && (distance > service.radius(client)
                || problem.curve().at(distance) > service.penalty(client));
  }

  private void measure(Budget budget) {
    Space clients = problem.space();
    IntUnaryOperator finder = NearestCenter.among(clients, sites);
    int chunk =
        Math.max(FEWEST_ROWS_A_TASK, Math.min(MOST_ROWS_A_TASK, DISTANCES_A_TASK / sites.size()));
    budget.inParallel(
        (nearest.length + chunk - 1) / chunk,
        part -> {
          int end = (int) Math.min(nearest.length, (part + 1L) * chunk);
          budget.spend(
              clients.effort()
                  * (end - part * chunk)
                  * Math.min(sites.size(), MOST_DISTANCES_A_ROW));
          for (int row = part * chunk; row < end; row++) {
            nearest[row] = finder.applyAsInt(row);
            int client = clients.clientOf(row);
            if (client >= 0 && clients.firstRow(client) == row) {
              distances[client] = clients.fromRow(row, sites.get(nearest[row]));
            }
          }
        });
  }

  private double sum() {
    // A stream's sum is compensated.
    return problem.goal().openingCost() * sites.size()
        + IntStream.range(0, distances.length).mapToDouble(this::costOf).sum();
  }

  private double radius() {
    return Quantile.beyond(distances, problem.space().weights(), problem.constraints().outliers());
  }

  private Site siteOf(int index) {
    Center center = centers.get(index);
    Space space = problem.space();
    double[] coordinates = center.coordinates();
    if (space.isListed()) {
      int site = center.site().orElse(-1);
      if (site < 0 || site >= space.siteCount()) {
        throw new InvalidProofException("centre " + index + " is at none of the listed sites");
      }
      double[] listed = space.coordinatesOf(site);
      if (coordinates.length > 0
          && (coordinates.length != listed.length
              || IntStream.range(0, listed.length).anyMatch(i -> coordinates[i] != listed[i]))) {
        throw new InvalidProofException(
            "centre " + index + " is not where its site " + site + " is");
      }
      return problem.space().site(site);
    }
    if (center.site().isPresent() || coordinates.length != space.dimension()) {
      throw new InvalidProofException(
          "centre " + index + " must be just " + space.dimension() + " coordinates");
    }
    Geometry geometry = problem.coordinates().geometry();
    try {
      ValueRanges.coordinates(coordinates, space.dimension(), geometry.metric(), "centers");
    } catch (InvalidInputException bad) {
      throw new InvalidProofException("centre " + index + " is no place: " + bad.fault());
    }
    return Site.at(geometry.embed(coordinates));
  }
}

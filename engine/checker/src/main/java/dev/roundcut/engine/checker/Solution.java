package dev.roundcut.engine.checker;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.model.CostCurve;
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
  private static final int CHUNK = 8192;

  private final ValidatedProblem problem;
  private final List<Center> centers;
  private final List<Site> sites;
  private final int[] nearest;
  private final double[] distances;
  private final double cost;
  private final double stretch;

  /**
   * Appraises centres.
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
    int chunk = Math.max(16, Math.min(CHUNK, (1 << 22) / sites.size()));
    budget.inParallel(
        (nearest.length + chunk - 1) / chunk,
        part -> {
          int end = (int) Math.min(nearest.length, (part + 1L) * chunk);
          budget.spend(clients.effort() * (end - part * chunk) * Math.min(sites.size(), 64));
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
    ServiceCost service = problem.goal().service();
    double[] weights = problem.space().weights();
    CostCurve curve = problem.curve();
    // A stream's sum is compensated.
    return problem.goal().openingCost() * sites.size()
        + IntStream.range(0, distances.length)
            .mapToDouble(
                v -> weights[v] * (isUnserved(v) ? service.penalty(v) : curve.at(distances[v])))
            .sum();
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

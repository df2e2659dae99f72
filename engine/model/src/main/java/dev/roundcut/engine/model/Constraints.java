package dev.roundcut.engine.model;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.model.instance.ConstraintData;
import dev.roundcut.spi.Goal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rules that a solution must keep, and what its centres cost. The checker and the solver read
 * them here and in {@link ServiceTerms}, and never ask where a rule came from. Immutable.
 */
public final class Constraints {
  private final Goal goal;
  private final int maxCenters;
  private final ConstraintData given;
  private final List<Center> existing;
  private final List<Site> existingSites;
  private final double leastCoverRadius;

  Constraints(Goal goal, int maxCenters, ConstraintData given, Space space) {
    this.goal = goal;
    this.maxCenters = maxCenters;
    this.given = given;
    this.leastCoverRadius =
        IntStream.range(0, goal.isCover() ? space.size() : 0)
            .mapToDouble(goal.service()::radius)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    if (space instanceof CoordinateSpace points) {
      double[] packed = given.existingCoordinates();
      int width = points.dimension();
      this.existing =
          IntStream.range(0, packed.length / width)
              .mapToObj(i -> Arrays.copyOfRange(packed, i * width, (i + 1) * width))
              .map(place -> Center.at(place).asExisting())
              .toList();
      this.existingSites =
          existing.stream()
              .map(each -> Site.at(points.geometry().embed(each.coordinates())))
              .toList();
    } else {
      int[] sites = given.existingSites();
      this.existing = Arrays.stream(sites).mapToObj(i -> Center.atSite(i).asExisting()).toList();
      this.existingSites = Arrays.stream(sites).mapToObj(space::site).toList();
    }
  }

  /** The most new centres that may open; {@link Integer#MAX_VALUE} if any number may. */
  public int maxCenters() {
    return maxCenters;
  }

  /** Whether the number of centres is limited. */
  public boolean limitsCenters() {
    return goal.maxCenters().isPresent();
  }

  /** The fewest new centres that may open, as at least one centre is always open. */
  public int minCenters() {
    return existing.isEmpty() ? 1 : 0;
  }

  /** The centres that are open already, as an answer gives them. */
  public List<Center> existing() {
    return existing;
  }

  public List<Site> existingSites() {
    return existingSites;
  }

  /** What every new centre costs, wherever it opens. In a cover, site costs replace it. */
  public double openingCost() {
    return goal.isCover() && hasSiteCosts() ? 0 : goal.openingCost();
  }

  public boolean hasSiteCosts() {
    return given.siteCosts().length > 0;
  }

  /** All that a new centre costs at the site of an index, or with -1 at any other place. */
  public double costAt(int site) {
    return openingCost() + (hasSiteCosts() && site >= 0 ? given.siteCosts()[site] : 0);
  }

  /** Whether clients have soft radii, so that an answer has a stretch. */
  public boolean hasRadii() {
    return goal.service().hasRadii() && !goal.service().hasPenalties() && !goal.isCover();
  }

  /** The weight that may go unserved at no cost, with the share that a limit forgives. */
  public double outliers() {
    return goal.outliers();
  }

  /** Whether a sum leaves outliers out. They are then a choice, and part of the answer. */
  public boolean trimsSum() {
    return goal.outliers() > 0 && !goal.isRadius();
  }

  /** A row's maximum distance, with the share that it forgives; infinite if it has none. */
  public double maxDistance(int row) {
    return Tolerances.widenedDistance(given.maxDistance(row));
  }

  /**
   * The limit of a row of weight 0. A goal states no radius for such a row, so in a cover it has
   * the least radius of the clients.
   */
  public double limitWithoutWeight(int row) {
    return Math.min(maxDistance(row), Tolerances.widenedDistance(leastCoverRadius));
  }

  /** Whether the paper knows all of these rules, so that its algorithm and its factor apply. */
  public boolean areThePapers() {
    return given.isEmpty() && !trimsSum() && !goal.isCover();
  }
}

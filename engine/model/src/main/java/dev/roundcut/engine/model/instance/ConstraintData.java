package dev.roundcut.engine.model.instance;

import dev.roundcut.engine.Placement;
import dev.roundcut.spi.InvalidInputException;
import java.util.HashSet;
import java.util.Set;

/**
 * The rules of an instance as the caller gave them. Each array is empty where there is no such
 * rule, and is never written.
 *
 * @param maxDistances one for all rows, or one for each
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier of large arrays, never compared.
public record ConstraintData(
    double[] existingCoordinates, int[] existingSites, double[] siteCosts, double[] maxDistances) {
  public static final ConstraintData NONE =
      new ConstraintData(new double[0], new int[0], new double[0], new double[0]);

  public static final String EXISTING_COORDINATES =
      "problem.instance.constraints.existing_coordinates";
  public static final String SITE_COSTS = "problem.instance.constraints.site_costs";
  private static final String EXISTING_SITES = "problem.instance.constraints.existing_sites";
  private static final String MAX_DISTANCES = "problem.instance.constraints.max_distances";

  public ConstraintData withExisting(double[] coordinates, int[] sites) {
    return new ConstraintData(coordinates, sites, siteCosts, maxDistances);
  }

  public ConstraintData withSiteCosts(double[] costs) {
    return new ConstraintData(existingCoordinates, existingSites, costs, maxDistances);
  }

  public ConstraintData withMaxDistances(double[] distances) {
    return new ConstraintData(existingCoordinates, existingSites, siteCosts, distances);
  }

  public boolean isEmpty() {
    return !hasExisting() && siteCosts.length == 0 && maxDistances.length == 0;
  }

  public boolean hasExisting() {
    return existingCoordinates.length > 0 || existingSites.length > 0;
  }

  /** A row's maximum distance; infinite if it has none. */
  public double maxDistance(int row) {
    return maxDistances.length == 0
        ? Double.POSITIVE_INFINITY
        : maxDistances[maxDistances.length == 1 ? 0 : row];
  }

  void check(InstanceData instance) {
    checkExisting(instance);
    if (siteCosts.length > 0 && instance.placement() == Placement.ANYWHERE) {
      throw new InvalidInputException(
          SITE_COSTS,
          "centres open anywhere, so no site has a cost; list sites, or open centres at the"
              + " clients");
    }
    if (siteCosts.length > 0 && siteCosts.length != instance.listedCount()) {
      throw new InvalidInputException(
          SITE_COSTS,
          "it has %d values; give one for each of %d sites"
              .formatted(siteCosts.length, instance.listedCount()));
    }
    ValueRanges.amounts(siteCosts, SITE_COSTS, "site cost");
    if (maxDistances.length > 1 && maxDistances.length != instance.count()) {
      throw new InvalidInputException(
          MAX_DISTANCES,
          "it has %d values; give one for all rows, or one for each of %d"
              .formatted(maxDistances.length, instance.count()));
    }
    ValueRanges.distances(maxDistances, 1, MAX_DISTANCES);
  }

  private void checkExisting(InstanceData instance) {
    if (instance.space() instanceof CoordinateData points) {
      if (existingSites.length > 0) {
        throw new InvalidInputException(
            EXISTING_SITES, "the space is points; give existing centres by their coordinates");
      }
      ValueRanges.wholeRows(existingCoordinates, points.dimension(), EXISTING_COORDINATES);
      ValueRanges.coordinates(
          existingCoordinates, points.dimension(), points.metric(), EXISTING_COORDINATES);
    } else if (existingCoordinates.length > 0) {
      throw new InvalidInputException(
          EXISTING_COORDINATES,
          "the space has no coordinates; give existing centres by their sites");
    }
    ValueRanges.indices(existingSites, instance.listedCount(), EXISTING_SITES, "site");
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < existingSites.length; i++) {
      if (!seen.add(existingSites[i])) {
        throw new InvalidInputException(
            EXISTING_SITES, i, "site " + existingSites[i] + " is listed twice; give it once");
      }
    }
  }
}

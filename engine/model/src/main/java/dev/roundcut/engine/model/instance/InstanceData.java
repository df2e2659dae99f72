package dev.roundcut.engine.model.instance;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.spi.InvalidInputException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * An instance as the caller gave it. The arrays are shared, and never written.
 *
 * @param weights empty when all are 1
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier of large arrays, never compared.
public record InstanceData(
    SpaceData space,
    double[] weights,
    Map<String, double[]> columns,
    Placement placement,
    ConstraintData constraints) {
  public static final String PLACEMENT = "problem.instance.placement";
  private static final String WEIGHTS = "problem.instance.weights";
  private static final String COLUMNS = "problem.instance.columns.";
  private static final double[] NONE = {};

  /** Rows of weight 1, with centres at any listed sites, else anywhere or at the clients. */
  public static InstanceData of(SpaceData space) {
    Placement unlisted = space instanceof CoordinateData ? Placement.ANYWHERE : Placement.CLIENTS;
    Placement placement = space.siteCount() > 0 ? Placement.SITES : unlisted;
    return new InstanceData(space, NONE, Map.of(), placement, ConstraintData.NONE);
  }

  /** Euclidean points with centres anywhere. */
  public static InstanceData points(double[] coordinates, int dimension) {
    return of(new CoordinateData(coordinates, dimension, Metric.EUCLIDEAN, NONE));
  }

  public InstanceData withMetric(Metric metric) {
    CoordinateData points = requirePoints("problem.instance.points.metric");
    return withSpace(
        new CoordinateData(points.coordinates(), points.dimension(), metric, points.sites()));
  }

  public InstanceData withSites(double[] sites) {
    CoordinateData points = requirePoints(CoordinateData.SITES);
    return withSpace(
            new CoordinateData(points.coordinates(), points.dimension(), points.metric(), sites))
        .withPlacement(Placement.SITES);
  }

  /** This instance in another space, which must have a row for each weight and column entry. */
  public InstanceData withSpace(SpaceData changed) {
    InstanceData moved = new InstanceData(changed, weights, columns, placement, constraints);
    columns.forEach((name, column) -> moved.requireOneEach(column, COLUMNS + name));
    return weights.length == 0 ? moved : moved.withWeights(weights);
  }

  public InstanceData withWeights(double[] changed) {
    requireOneEach(changed, WEIGHTS);
    return new InstanceData(space, changed, columns, placement, constraints);
  }

  public InstanceData withColumn(String name, double[] column) {
    requireOneEach(column, COLUMNS + name);
    Map<String, double[]> changed = new TreeMap<>(columns);
    changed.put(name, column);
    return new InstanceData(space, weights, changed, placement, constraints);
  }

  public InstanceData withPlacement(Placement changed) {
    return new InstanceData(space, weights, columns, changed, constraints);
  }

  public InstanceData withConstraints(ConstraintData changed) {
    return new InstanceData(space, weights, columns, placement, changed);
  }

  /** This instance, with a matrix that has holes turned into pairs. */
  public InstanceData sparse() {
    return space instanceof MatrixData matrix && matrix.hasHoles()
        ? withSpace(matrix.finitePairs())
        : this;
  }

  public int count() {
    return space.count();
  }

  public double weight(int row) {
    return weights.length == 0 ? 1 : weights[row];
  }

  /** Whether a centre must be one of {@link #listedCount} sites. Only points have other places. */
  public boolean isListed() {
    return !(space instanceof CoordinateData) || placement != Placement.ANYWHERE;
  }

  /** The number of places that a centre's site can name. */
  public int listedCount() {
    return placement == Placement.SITES ? space.siteCount() : count();
  }

  /** The coordinates of one of those places; empty unless the space is points. */
  public double[] listedSite(int site) {
    if (!(space instanceof CoordinateData points)) {
      return NONE;
    }
    double[] packed = placement == Placement.SITES ? points.sites() : points.coordinates();
    return Arrays.copyOfRange(packed, site * points.dimension(), (site + 1) * points.dimension());
  }

  /** Refuses values that an instance may not hold. */
  public void check() {
    space.check();
    ValueRanges.amounts(weights, WEIGHTS, "weight");
    if (weights.length > 0 && Arrays.stream(weights).allMatch(weight -> weight == 0)) {
      throw new InvalidInputException(
          WEIGHTS, "every weight is 0; give at least one client a positive weight");
    }
    if (space.siteCount() > 0 != (placement == Placement.SITES)) {
      throw new InvalidInputException(
          PLACEMENT,
          space.siteCount() > 0
              ? "sites are listed, so centres can open only there; leave the placement out"
              : "no sites are listed; give some, or open centres anywhere or at the clients");
    }
    constraints.check(this);
  }

  /** The space, for a field that only points have. */
  public CoordinateData requirePoints(String field) {
    if (space instanceof CoordinateData points) {
      return points;
    }
    throw new InvalidInputException(
        field,
        "a matrix, pairs or a graph cannot have it, as they have no coordinates; leave it out");
  }

  /** The space, for a field that only a graph has. */
  public GraphData requireGraph(String field) {
    if (space instanceof GraphData graph) {
      return graph;
    }
    throw new InvalidInputException(
        GraphData.FIELD + "." + field, "the space is no graph, so it has no nodes; leave it out");
  }

  private void requireOneEach(double[] column, String field) {
    if (column.length != count()) {
      throw new InvalidInputException(
          field,
          "it has %d values; give one for each of %d rows".formatted(column.length, count()));
    }
  }
}

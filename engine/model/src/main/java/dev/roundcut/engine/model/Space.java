package dev.roundcut.engine.model;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.graph.Paths;
import dev.roundcut.engine.model.instance.CoordinateData;
import dev.roundcut.engine.model.instance.GraphData;
import dev.roundcut.engine.model.instance.InstanceData;
import dev.roundcut.engine.model.instance.MatrixData;
import dev.roundcut.engine.model.instance.PairData;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the clients are, where centres may open, and how far apart they lie. Thread-safe.
 *
 * <p>A client is a group of equal rows, and clients count from 0 in the order of their first rows.
 * A site is a row of the listed sites, or where none are listed the place of any row.
 */
public abstract sealed class Space implements Clients
    permits CoordinateSpace, MatrixSpace, GraphSpace {
  /** Lists the clients near any site. Thread-safe. */
  public interface Nearby {
    /** Visits clients with their distances to the site of an index. */
    void visit(int site, Paths.DistanceVisitor visitor);
  }

  final InstanceData data;

  private final MergedRows merged;

  Space(InstanceData data, MergedRows merged) {
    this.data = data;
    this.merged = merged;
  }

  static Space of(InstanceData data, MergedRows merged, Budget budget) {
    if (data.space() instanceof CoordinateData points) {
      return new CoordinateSpace(data, points, merged);
    }
    if (data.space() instanceof MatrixData matrix) {
      return new MatrixSpace(data, matrix, merged, budget);
    }
    GraphData graph =
        data.space() instanceof PairData pairs ? pairs.asGraph() : (GraphData) data.space();
    return new GraphSpace(data, graph, merged, budget);
  }

  @Override
  public final int size() {
    return merged.weights().length;
  }

  @Override
  public final double weight(int client) {
    return merged.weights()[client];
  }

  /** The weights, which must not be written. */
  public final double[] weights() {
    return merged.weights();
  }

  public final int rowCount() {
    return data.count();
  }

  public final double rowWeight(int row) {
    return data.weight(row);
  }

  /** Each client's value, given each row's. It may be the same array. */
  public final double[] ofClients(double[] byRow) {
    return size() == rowCount()
        ? byRow
        : Arrays.stream(merged.firstRow()).mapToDouble(row -> byRow[row]).toArray();
  }

  public final int firstRow(int client) {
    return merged.firstRow()[client];
  }

  /** A row's client, or -1 if its weight is 0. */
  public final int clientOf(int row) {
    return merged.clientOfRow()[row];
  }

  public final Placement placement() {
    return data.placement();
  }

  /** Whether an answer's centres must be sites. Only coordinates can name other places. */
  public final boolean isListed() {
    return data.isListed();
  }

  public final int siteCount() {
    return data.listedCount();
  }

  public abstract Site site(int index);

  /** All sites, in order. */
  public final List<Site> sites() {
    return IntStream.range(0, siteCount()).mapToObj(this::site).toList();
  }

  /** A site's coordinates as the caller gave them; empty if the space has none. */
  public final double[] coordinatesOf(int site) {
    return data.listedSite(site);
  }

  /** The number of coordinates that the caller gives for a point; 0 if the space has none. */
  public abstract int dimension();

  /** The number of values in a {@link Site}'s point; 0 if the space has no coordinates. */
  public abstract int width();

  /** The distance from a row to a site; infinite if the site cannot serve it. */
  public abstract double fromRow(int row, Site site);

  /** Whether every site is known to be at a finite distance from every row. */
  public boolean isComplete() {
    return true;
  }

  /** Each row's nearest of one or more centres. */
  public Nearest nearest(List<Site> centers, Budget budget) {
    return NearestCenter.ofEachRow(this, centers, budget);
  }

  /**
   * Lists for any site each client {@code v} whose {@link #lower} distance is finite and at most
   * {@code reach[v]}.
   */
  public Nearby within(double[] reach, Budget budget) {
    int[] asked = IntStream.range(0, size()).filter(v -> reach[v] >= 0).toArray();
    return (index, visitor) -> {
      budget.spend(asked.length * effort());
      Site site = site(index);
      for (int v : asked) {
        double distance = fromRow(firstRow(v), site);
        if (lower(distance) <= reach[v] && Double.isFinite(distance)) {
          visitor.visit(v, distance);
        }
      }
    };
  }

  /** The work that one distance counts for. */
  public abstract long effort();

  /** A number that is not above the true distance, given the computed one. */
  public abstract double lower(double distance);

  /** The distance between two clients, rounded down so far that the triangle inequality is safe. */
  public abstract double separation(int from, int to);

  /** No finite distance from a client to a site or an existing centre is greater. */
  public abstract double span();

  /** Why the clients do not lie in a metric space; empty if they do. It may take cubic time. */
  public abstract String metricViolation();

  /** Whether the clients are known to lie in a metric space, without any further test. */
  public abstract boolean isKnownMetric();

  public final boolean isMetric() {
    return metricViolation().isEmpty();
  }

  static InvalidInputException noDistancesBetweenClients() {
    return new InvalidInputException(
        MatrixData.VALUES,
        "it holds costs to sites, but distances between clients are needed; give a square"
            + " matrix, or give what is derived from them, such as radii, as a column");
  }
}

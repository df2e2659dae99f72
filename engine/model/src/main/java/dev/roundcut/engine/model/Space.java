package dev.roundcut.engine.model;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.spi.Clients;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the clients are, where centres may open, and how far apart they lie. Thread-safe.
 *
 * <p>A client is a group of equal rows, and clients count from 0 in the order of their first rows.
 * A site is a row of the listed sites, or where none are listed the place of any row.
 */
public abstract sealed class Space implements Clients permits CoordinateSpace, MatrixSpace {
  final InstanceData data;

  private final MergedRows merged;

  Space(InstanceData data, MergedRows merged) {
    this.data = data;
    this.merged = merged;
  }

  static Space of(InstanceData data, MergedRows merged, Budget budget) {
    return data.isMatrix()
        ? new MatrixSpace(data, merged, budget)
        : new CoordinateSpace(data, merged);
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

  /** Whether an answer's centres must be sites. A matrix has no other points to name. */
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

  /** The distance from a row to a site. */
  public abstract double fromRow(int row, Site site);

  /** The work that one distance counts for. */
  public abstract long effort();

  /** A number that is not above the true distance, given the computed one. */
  public abstract double lower(double distance);

  /** The distance between two clients, rounded down so far that the triangle inequality is safe. */
  public abstract double separation(int from, int to);

  /** No client is farther than this from another client, or from a listed site. */
  public abstract double span();

  /** Why the clients do not lie in a metric space; empty if they do. It may take cubic time. */
  public abstract String metricViolation();

  /** Whether the clients are known to lie in a metric space, without any further test. */
  public abstract boolean isKnownMetric();

  public final boolean isMetric() {
    return metricViolation().isEmpty();
  }
}

package dev.roundcut.server.admission;

import dev.roundcut.engine.model.graph.SearchCache;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Column;
import dev.roundcut.v1.Constraints;
import dev.roundcut.v1.Graph;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Matrix;
import dev.roundcut.v1.Pairs;
import dev.roundcut.v1.Points;
import dev.roundcut.v1.Proof;
import java.util.stream.IntStream;

/**
 * Estimates, in bytes, the heap that the engine's work on a call takes, with its copy of the
 * request and with the reply. Pairs and graphs count by the sizes that they state, which the length
 * of the message does not bound.
 */
public final class WorkingMemory {
  private static final long BYTES_PER_ROW = 200;
  private static final long BYTES_PER_VALUE = 40;
  private static final long BYTES_PER_MATRIX_ENTRY = 24;
  // The engine's tables of distances and its matrix blocks outgrow the rows, up to its own caps.
  private static final long CACHE_BYTES_PER_ROW = 12_000;
  private static final long MOST_CACHE_BYTES = 96_000_000;

  /** A row's limit, its distance to an existing centre and its penalty, for goal and reach. */
  private static final long BYTES_PER_CONSTRAINED_ROW = 100;

  /** A node's place in the lists of arcs, rows, clients and sites. */
  private static final long BYTES_PER_NODE = 24;

  /** A node's place in one thread's search: its distance, the heap, and the nearest centres. */
  private static final long SEARCH_BYTES_PER_NODE = 64;

  /** An edge as it was given, its two arcs, and its entries in a sort and in a site's column. */
  private static final long BYTES_PER_EDGE = 80;

  private final int threads;

  /** For calls that have at most so many threads. */
  public WorkingMemory(int threads) {
    this.threads = threads;
  }

  /** The estimate for a call that is within the limits. */
  public long of(Call call) {
    return switch (call.getRequestCase()) {
      case SOLVE -> of(call.getSolve().getProblem().getInstance());
      case AUDIT -> of(call.getAudit().getProblem().getInstance());
      case VERIFY -> of(call.getVerify().getProof());
      case REQUEST_NOT_SET -> 0;
    };
  }

  // In the engine's copy of the result, a one-byte assignment becomes two ints.
  private long of(Proof proof) {
    return of(proof.getProblem().getInstance())
        + 2L * proof.getResult().getSerializedSize()
        + 2L * Integer.BYTES * proof.getResult().getAssignmentsCount();
  }

  private long of(Instance instance) {
    long rows = RequestLimits.rows(instance);
    long columnValues =
        instance.getColumnsMap().values().stream().mapToLong(Column::getValuesCount).sum();
    long space =
        switch (instance.getSpaceCase()) {
          case POINTS -> of(instance.getPoints());
          case MATRIX -> of(instance.getMatrix(), rows);
          case PAIRS -> of(instance.getPairs(), rows);
          case GRAPH -> of(instance.getGraph(), rows);
          case SPACE_NOT_SET -> 0;
        };
    // A matrix with fewer values than rows is refused as malformed, before any work.
    long real = instance.hasMatrix() ? Math.min(rows, instance.getMatrix().getValuesCount()) : rows;
    return space
        + BYTES_PER_ROW * real
        + Math.min(CACHE_BYTES_PER_ROW * real, MOST_CACHE_BYTES)
        + BYTES_PER_VALUE * columnValues
        + of(instance.getConstraints(), real);
  }

  private static long of(Points points) {
    return BYTES_PER_VALUE * ((long) points.getCoordinatesCount() + points.getSitesCount());
  }

  /** The engine turns a matrix with holes into pairs. */
  private long of(Matrix matrix, long rows) {
    int entries = matrix.getValuesCount();
    long finite =
        IntStream.range(0, entries).filter(i -> Double.isFinite(matrix.getValues(i))).count();
    return BYTES_PER_MATRIX_ENTRY * entries
        + (finite == entries ? 0 : ofPairs(rows, matrix.getSites(), finite));
  }

  private long of(Pairs pairs, long rows) {
    return ofPairs(rows, pairs.getSites(), RequestLimits.pairs(pairs));
  }

  /** Pairs are a graph with a node for each row and each site. */
  private long ofPairs(long rows, long listedSites, long pairs) {
    long sites = listedSites > 0 ? listedSites : rows;
    return ofPaths(rows + sites, pairs)
        + BYTES_PER_ROW * Math.max(0, listedSites)
        + ofSearches(sites, rows)
        + (listedSites > 0 ? 0 : ofSearches(rows, rows));
  }

  private long of(Graph graph, long rows) {
    long listedSites = graph.getSiteNodesCount();
    return ofPaths(Math.max(0, graph.getNodes()), RequestLimits.edges(graph))
        + BYTES_PER_ROW * listedSites
        + ofSearches(listedSites > 0 ? listedSites : rows, rows)
        + ofSearches(rows, rows);
  }

  private static long of(Constraints constraints, long rows) {
    long values =
        (long) constraints.getExistingCoordinatesCount()
            + constraints.getExistingSitesCount()
            + constraints.getSiteCostsCount()
            + constraints.getMaxDistancesCount();
    return values == 0 ? 0 : BYTES_PER_VALUE * values + BYTES_PER_CONSTRAINED_ROW * rows;
  }

  private long ofPaths(long nodes, long edges) {
    return (BYTES_PER_NODE + SEARCH_BYTES_PER_NODE * threads) * nodes + BYTES_PER_EDGE * edges;
  }

  /** A cache of whole searches, which holds one of them even if that is more than its cap. */
  private static long ofSearches(long sources, long rows) {
    return Double.BYTES * Math.max(rows, Math.min(sources * rows, SearchCache.MOST_DISTANCES));
  }
}

package dev.roundcut.server.admission;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import dev.roundcut.server.Limit;
import dev.roundcut.server.Limits;
import dev.roundcut.server.errors.ErrorReason;
import dev.roundcut.server.errors.ServiceException;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Constraints;
import dev.roundcut.v1.Graph;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Matrix;
import dev.roundcut.v1.Pairs;
import dev.roundcut.v1.Points;
import dev.roundcut.v1.Problem;
import dev.roundcut.v1.SolveOptions;
import java.util.Locale;

/** Holds a request to the stated limits, from its counts alone, before the engine allocates. */
public final class RequestLimits {
  private static final int MOST_NAMES = 256;
  private static final String INSTANCE = "problem.instance.";

  private final Limits limits;

  /** Checks against these limits. */
  public RequestLimits(Limits limits) {
    this.limits = limits;
  }

  /** The flag of the serve command that sets a limit. */
  public static String flag(Limit limit) {
    return "--max-" + limit.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The rows of an instance, however malformed it is. */
  static long rows(Instance instance) {
    Points points = instance.getPoints();
    Graph graph = instance.getGraph();
    long stated =
        switch (instance.getSpaceCase()) {
          case POINTS -> points.getCoordinatesCount() / Math.max(1, points.getDimension());
          case MATRIX -> instance.getMatrix().getClients();
          case PAIRS -> instance.getPairs().getClients();
          case GRAPH ->
              graph.getClientNodesCount() > 0 ? graph.getClientNodesCount() : graph.getNodes();
          case SPACE_NOT_SET -> 0;
        };
    return Math.max(0, stated);
  }

  /** The pairs, by the longest of their lists. */
  static long pairs(Pairs pairs) {
    return Ints.max(
        pairs.getPairClientsCount(), pairs.getPairSitesCount(), pairs.getDistancesCount());
  }

  /** The edges, by the longest of their lists. */
  static long edges(Graph graph) {
    return Ints.max(graph.getTailsCount(), graph.getHeadsCount(), graph.getLengthsCount());
  }

  /** Refuses a call that is past a limit. Whether it is well formed is checked later. */
  public void check(Call call) {
    switch (call.getRequestCase()) {
      case SOLVE -> {
        check(call.getSolve().getProblem());
        check(call.getSolve().getOptions());
      }
      case AUDIT -> {
        check(call.getAudit().getProblem());
        check(call.getAudit().getOptions());
        require(Limit.CENTERS, call.getAudit().getCentersCount(), "centers", "centres");
      }
      case VERIFY -> check(call.getVerify().getProof().getProblem());
      case REQUEST_NOT_SET -> {}
    }
  }

  private void check(SolveOptions options) {
    require(Limit.CENTERS, options.getStartCount(), "options.start", "centres");
    var asked = options.getTimeLimit();
    long seconds = LongMath.saturatedAdd(asked.getSeconds(), Integer.signum(asked.getNanos()));
    require(Limit.SECONDS, seconds, "options.time_limit", "seconds");
  }

  private void check(Problem problem) {
    Instance instance = problem.getInstance();
    requireFew(problem.getParametersCount(), "problem.parameters");
    requireFew(instance.getColumnsCount(), INSTANCE + "columns");
    switch (instance.getSpaceCase()) {
      case POINTS -> check(instance.getPoints(), instance.getConstraints());
      case MATRIX -> check(instance.getMatrix());
      case PAIRS -> check(instance.getPairs());
      case GRAPH -> check(instance.getGraph());
      case SPACE_NOT_SET -> {}
    }
    int existing = instance.getConstraints().getExistingSitesCount();
    require(Limit.CENTERS, existing, INSTANCE + "constraints.existing_sites", "centres");
    require(Limit.CENTERS, centers(problem), "problem.parameters.k", "centres");
  }

  private void check(Points points, Constraints constraints) {
    int dimension = points.getDimension();
    if (dimension > 0) {
      int rows = points.getCoordinatesCount() / dimension;
      int existing = constraints.getExistingCoordinatesCount() / dimension;
      require(Limit.DIMENSIONS, dimension, INSTANCE + "points.dimension", "dimensions");
      require(Limit.CLIENTS, rows, INSTANCE + "points.coordinates", "clients");
      require(
          Limit.CLIENTS, points.getSitesCount() / dimension, INSTANCE + "points.sites", "sites");
      require(Limit.CENTERS, existing, INSTANCE + "constraints.existing_coordinates", "centres");
    }
  }

  private void check(Matrix matrix) {
    long rows = Math.max(0, matrix.getClients());
    long width = matrix.getSites() > 0 ? matrix.getSites() : rows;
    require(Limit.CLIENTS, rows, INSTANCE + "matrix.clients", "clients");
    require(Limit.CLIENTS, width, INSTANCE + "matrix.sites", "sites");
    long entries = Math.max(rows * width, matrix.getValuesCount());
    require(Limit.MATRIX_ENTRIES, entries, INSTANCE + "matrix.values", "entries");
  }

  private void check(Pairs pairs) {
    require(Limit.CLIENTS, pairs.getClients(), INSTANCE + "pairs.clients", "clients");
    require(Limit.CLIENTS, pairs.getSites(), INSTANCE + "pairs.sites", "sites");
    require(Limit.MATRIX_ENTRIES, pairs(pairs), INSTANCE + "pairs.distances", "pairs");
  }

  private void check(Graph graph) {
    require(Limit.CLIENTS, graph.getNodes(), INSTANCE + "graph.nodes", "nodes");
    require(Limit.CLIENTS, graph.getClientNodesCount(), INSTANCE + "graph.client_nodes", "clients");
    require(Limit.CLIENTS, graph.getSiteNodesCount(), INSTANCE + "graph.site_nodes", "sites");
    require(Limit.MATRIX_ENTRIES, edges(graph), INSTANCE + "graph.lengths", "edges");
  }

  /** Refuses an amount that is past a limit, and names the flag that raises it. */
  public void require(Limit limit, long amount, String field, String unit) {
    long most = limits.get(limit);
    if (amount > most) {
      throw new ServiceException(
          ErrorReason.LIMIT_EXCEEDED,
          field,
          String.format(
              Locale.ROOT,
              "it asks for %,d %s, and the server's limit is %,d; ask for less, or raise its %s",
              amount,
              unit,
              most,
              flag(limit)));
    }
  }

  private static void requireFew(int names, String field) {
    if (names > MOST_NAMES) {
      throw new ServiceException(
          ErrorReason.LIMIT_EXCEEDED,
          field,
          "it has " + names + " names; give at most " + MOST_NAMES);
    }
  }

  // A value beyond an int is left for the engine, which refuses it and quotes it as it was written.
  private static long centers(Problem problem) {
    try {
      double k = Double.parseDouble(problem.getParametersOrDefault("k", "0"));
      return k <= Integer.MAX_VALUE ? (long) k : 0;
    } catch (NumberFormatException forTheEngineToReport) {
      return 0;
    }
  }
}

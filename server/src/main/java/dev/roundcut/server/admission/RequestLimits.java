package dev.roundcut.server.admission;

import com.google.common.math.LongMath;
import dev.roundcut.server.Limit;
import dev.roundcut.server.Limits;
import dev.roundcut.server.errors.ErrorReason;
import dev.roundcut.server.errors.ServiceException;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Matrix;
import dev.roundcut.v1.Points;
import dev.roundcut.v1.Problem;
import dev.roundcut.v1.SolveOptions;
import java.util.Locale;

/** Holds a request to the stated limits, from its counts alone, before the engine allocates. */
public final class RequestLimits {
  private static final int MOST_NAMES = 256;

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
    return instance.hasMatrix()
        ? Math.max(0, instance.getMatrix().getClients())
        : points.getCoordinatesCount() / Math.max(1, points.getDimension());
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
    requireFew(instance.getColumnsCount(), "problem.instance.columns");
    if (instance.hasMatrix()) {
      Matrix matrix = instance.getMatrix();
      long width = matrix.getSites() > 0 ? matrix.getSites() : rows(instance);
      require(Limit.CLIENTS, rows(instance), "problem.instance.matrix.clients", "clients");
      require(Limit.CLIENTS, width, "problem.instance.matrix.sites", "sites");
      long entries = Math.max(rows(instance) * width, matrix.getValuesCount());
      require(Limit.MATRIX_ENTRIES, entries, "problem.instance.matrix.values", "entries");
    } else if (instance.getPoints().getDimension() > 0) {
      int dimension = instance.getPoints().getDimension();
      require(Limit.DIMENSIONS, dimension, "problem.instance.points.dimension", "dimensions");
      require(Limit.CLIENTS, rows(instance), "problem.instance.points.coordinates", "clients");
      require(
          Limit.CLIENTS,
          instance.getPoints().getSitesCount() / dimension,
          "problem.instance.points.sites",
          "sites");
    }
    require(Limit.CENTERS, centers(problem), "problem.parameters.k", "centres");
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

package dev.roundcut.engine.check;

import dev.roundcut.engine.instance.ClientSet;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.proof.Evidence;
import dev.roundcut.engine.run.Budget;
import dev.roundcut.spi.Goal;
import java.util.Arrays;
import java.util.List;

/** Says what a certificate proves. */
public final class Checker {
  /**
   * What a certificate proves.
   *
   * @param bound no solution costs less; infinite if there is a conflict
   * @param conflict the rows whose radii cannot all be kept; empty if none are known
   */
  public record Finding(double bound, List<Integer> conflict) {}

  private Checker() {}

  /**
   * Checks a certificate.
   *
   * @throws Refusal if it is malformed or false
   */
  public static Finding check(Statement statement, Evidence evidence, Budget budget) {
    Goal goal = statement.goal();
    double radius = evidence.radius();
    if (goal.isRadius() ? !(radius >= 0 && Double.isFinite(radius)) : radius != 0) {
      throw new Refusal("the certificate's radius is " + radius);
    }
    Tariff tariff = new Tariff(goal, statement.curve(), radius);
    ClientSet clients = statement.clients();
    Evidence.Argument argument = evidence.argument();
    double bound = 0;
    if (argument instanceof Evidence.Packings packings) {
      PackingCheck check = new PackingCheck(statement, packings.packings(), budget);
      List<Integer> conflict = Arrays.stream(check.conflict()).mapToObj(clients::firstRow).toList();
      if (!conflict.isEmpty()) {
        return new Finding(Double.POSITIVE_INFINITY, conflict);
      }
      bound = check.bound(tariff);
    } else if (argument instanceof Evidence.Prices prices) {
      Bids bids = new Bids(tariff, clients.weights(), prices.prices(), clients.ruler().width());
      bound = bids.bound(peak(statement, bids, prices.cover(), budget));
    } else if (!(argument instanceof Evidence.Trivial)) {
      bound = spectral(statement, argument, budget);
    }
    return new Finding(bound, List.of());
  }

  private static double peak(Statement statement, Bids bids, Evidence.Cover cover, Budget budget) {
    if (cover instanceof Evidence.BoxCover boxes) {
      return BoxRevenue.peak(statement, bids, boxes, budget);
    }
    if (cover instanceof Evidence.MetricCover metric) {
      return MetricRevenue.peak(statement, bids, metric, budget);
    }
    return SiteRevenue.peak(statement, bids, budget);
  }

  private static double spectral(Statement statement, Evidence.Argument argument, Budget budget) {
    if (!statement.isMeans()) {
      throw new Refusal("eigenvalues bound only sums of squared Euclidean distances to k centres");
    }
    ClientSet clients = statement.clients();
    int width = clients.ruler().width();
    int k = statement.goal().maxCenters().orElseThrow();
    return argument instanceof Evidence.Scatter scatter
        ? ScatterCheck.bound(clients.points(), width, clients.weights(), k, scatter, budget)
        : EigenvalueCheck.bound(
            clients.points(), width, clients.weights(), k, (Evidence.Eigenvalues) argument, budget);
  }
}

package dev.roundcut.engine.checker;

import dev.roundcut.engine.checker.boxes.BoxRevenue;
import dev.roundcut.engine.checker.eigenvalues.EigenvalueCheck;
import dev.roundcut.engine.checker.eigenvalues.ScatterCheck;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.RoundingError;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.spi.Goal;
import java.util.Arrays;
import java.util.List;

/** Says what a certificate proves. */
public final class CertificateCheck {
  /**
   * What a certificate proves.
   *
   * @param bound no solution costs less; infinite if there is a conflict
   * @param conflict the rows whose radii cannot all be kept; empty if none are known
   */
  public record Finding(double bound, List<Integer> conflict) {}

  private CertificateCheck() {}

  /**
   * Checks a certificate.
   *
   * @throws InvalidProofException if it is malformed or false
   */
  public static Finding check(
      ValidatedProblem problem, CertificateData certificate, Budget budget) {
    Goal goal = problem.goal();
    double radius = certificate.radius();
    if (goal.isRadius() ? !(radius >= 0 && Double.isFinite(radius)) : radius != 0) {
      throw new InvalidProofException("the certificate's radius is " + radius);
    }
    UnitCost unitCost = new UnitCost(goal, problem.curve(), radius);
    Space space = problem.space();
    CertificateData.Argument argument = certificate.argument();
    double bound = 0;
    if (argument instanceof CertificateData.Packings packings) {
      PackingCheck check = new PackingCheck(problem, packings.packings(), budget);
      List<Integer> conflict = Arrays.stream(check.conflict()).mapToObj(space::firstRow).toList();
      if (!conflict.isEmpty()) {
        return new Finding(Double.POSITIVE_INFINITY, conflict);
      }
      bound = check.bound(unitCost);
    } else if (argument instanceof CertificateData.Prices given) {
      ClientPrices prices =
          new ClientPrices(unitCost, space.weights(), given.prices(), space.width());
      bound = prices.bound(peak(problem, prices, given.cover(), budget));
    } else if (!(argument instanceof CertificateData.Trivial)) {
      bound = spectral(problem, argument, budget);
    }
    return new Finding(Math.max(0, bound - underflow(problem)), List.of());
  }

  /**
   * More than underflow can add to a bound, which is one sum over the clients, less one for each
   * centre. The sums of a radius goal only add up prices or weights, and additions never underflow.
   */
  private static double underflow(ValidatedProblem problem) {
    if (problem.goal().isRadius()) {
      return 0;
    }
    Space space = problem.space();
    double weight = Arrays.stream(space.weights()).sum();
    double sums = 1.0 + problem.goal().maxCenters().orElse(space.size());
    return sums
        * RoundingError.ofUnderflow(space.size(), weight, space.span(), problem.curve().power());
  }

  private static double peak(
      ValidatedProblem problem, ClientPrices prices, CertificateData.Cover cover, Budget budget) {
    if (cover instanceof CertificateData.BoxCover boxes) {
      return BoxRevenue.peak(problem, prices, boxes, budget);
    }
    if (cover instanceof CertificateData.MetricCover metric) {
      return MetricRevenue.peak(problem, prices, metric, budget);
    }
    return SiteRevenue.peak(problem.space(), prices, budget);
  }

  private static double spectral(
      ValidatedProblem problem, CertificateData.Argument argument, Budget budget) {
    if (!problem.isMeans()) {
      throw new InvalidProofException(
          "eigenvalues bound only sums of squared Euclidean distances to k centres");
    }
    CoordinateSpace clients = problem.coordinates();
    int width = clients.width();
    int k = problem.goal().maxCenters().orElseThrow();
    return argument instanceof CertificateData.Scatter scatter
        ? ScatterCheck.bound(clients.points(), width, clients.weights(), k, scatter, budget)
        : EigenvalueCheck.bound(
            clients.points(),
            width,
            clients.weights(),
            k,
            (CertificateData.Eigenvalues) argument,
            budget);
  }
}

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
import java.util.stream.IntStream;

/** Says what a certificate proves. */
public final class CertificateCheck {
  /**
   * What a certificate proves.
   *
   * @param bound no solution costs less; infinite if there is a conflict
   * @param conflict rows that cannot all be served by the rules; empty if none are known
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
    return certificate.boundsUnreached()
        ? checkUnreached(problem, certificate, budget)
        : checkCost(problem, certificate, budget);
  }

  /** If more weight than the outliers must stay out of reach, the clients named are a conflict. */
  private static Finding checkUnreached(
      ValidatedProblem problem, CertificateData certificate, Budget budget) {
    double unreached = checkCost(problem.coverage(), certificate, budget).bound();
    if (!(unreached > problem.constraints().outliers())) {
      return new Finding(0, List.of());
    }
    IntStream named =
        certificate.argument() instanceof CertificateData.Prices given
            ? IntStream.range(0, given.prices().length).filter(v -> given.prices()[v] > 0)
            : ((CertificateData.Packings) certificate.argument())
                .packings().stream().flatMapToInt(packing -> Arrays.stream(packing.clients()));
    IntStream conflict = named.filter(problem.service()::mustBeReached).sorted().distinct();
    return new Finding(
        Double.POSITIVE_INFINITY, conflict.mapToObj(problem.space()::firstRow).toList());
  }

  private static Finding checkCost(
      ValidatedProblem problem, CertificateData certificate, Budget budget) {
    Goal goal = problem.goal();
    double radius = certificate.radius();
    if (goal.isRadius() ? !(radius >= 0 && Double.isFinite(radius)) : radius != 0) {
      throw new InvalidProofException("the certificate's radius is " + radius);
    }
    UnitCost unitCost = new UnitCost(problem, radius);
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
      bound = bound(problem, prices, given.cover(), budget);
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

  private static double bound(
      ValidatedProblem problem, ClientPrices prices, CertificateData.Cover cover, Budget budget) {
    if (cover instanceof CertificateData.BoxCover boxes) {
      return prices.bound(BoxRevenue.peak(problem, prices, boxes, budget));
    }
    if (cover instanceof CertificateData.MetricCover metric) {
      return prices.bound(MetricRevenue.peak(problem, prices, metric, budget));
    }
    return SiteRevenue.bound(problem, prices, budget);
  }

  private static double spectral(
      ValidatedProblem problem, CertificateData.Argument argument, Budget budget) {
    if (!problem.isMeans()) {
      throw new InvalidProofException(
          "eigenvalues bound only sums of squared Euclidean distances to k centres");
    }
    CoordinateSpace clients = problem.coordinates();
    int width = clients.width();
    int k = problem.allCenters();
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

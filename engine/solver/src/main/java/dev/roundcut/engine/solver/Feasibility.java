package dev.roundcut.engine.solver;

import dev.roundcut.engine.Shortfall;
import dev.roundcut.engine.checker.CertificateCheck;
import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.Numbers;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.model.result.ShortfallData;
import dev.roundcut.engine.solver.bounds.conflicts.ClientsApart;
import dev.roundcut.engine.solver.bounds.packings.RoundOrCutState;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Looks for centres that reach every client who must be served, outliers aside, or for a proof that
 * there are none. That is the problem's {@link ValidatedProblem#coverage}, which the same search
 * and the same bounders solve. Simple proofs come first, as they explain most.
 */
final class Feasibility {
  /** Shares of the highest price, below which prices are dropped from a proof if it still holds. */
  private static final double[] LEAST_PRICES = {0.3, 0.1, 0.03, 0.01, 0.001};

  private final Incumbent incumbent;
  private final ValidatedProblem problem;
  private final Space space;
  private final SummaryLevels levels;
  private final Budget budget;
  private final double outliers;
  private final Incumbent coverage;
  private final Optimiser optimiser;
  private final Remedies remedies;
  private int[] unreachable = {};
  private boolean provedApart;

  Feasibility(Incumbent incumbent, SummaryLevels levels, SplittableRandom random) {
    this.incumbent = incumbent;
    this.problem = incumbent.problem();
    this.space = problem.space();
    this.levels = levels;
    this.budget = incumbent.budget();
    this.outliers = problem.constraints().outliers();
    this.coverage = Incumbent.deciding(problem.coverage(), outliers, budget);
    this.optimiser = new Optimiser(coverage, List.of(), random.split());
    this.remedies = new Remedies(problem, budget, random.split());
  }

  /**
   * Offers a solution to the incumbent, or submits a proof that there is none, if it finds either.
   *
   * @param thorough whether to look for proofs and remedies, where a brief search fails
   */
  void decide(boolean thorough) {
    GreedyCover greedy = GreedyCover.of(problem, levels, budget);
    unreachable = greedy.unreachable();
    if (greedy.sites().size() <= problem.constraints().maxCenters()) {
      List<Site> sites =
          greedy.sites().isEmpty() && problem.constraints().minCenters() > 0
              ? List.of(space.site(0))
              : greedy.sites();
      coverage.offer(sites);
      incumbent.offer(sites);
    } else {
      proveUnreachable();
      optimiser.offerExisting();
      optimiser.findFirstSolution(/* thorough= */ false);
      optimiser.searchBriefly(outliers);
      offerCoverage();
    }
    if (thorough && !incumbent.hasSolution()) {
      prove();
    }
  }

  /** After a limit, passes on whatever the coverage has found. */
  void salvage() {
    if (!incumbent.hasSolution()) {
      optimiser.salvage();
      offerCoverage();
    }
  }

  Shortfall shortfall() {
    Solution closest = coverage.best();
    IntPredicate missed = v -> problem.service().mustBeReached(v) && closest.isOutOfReach(v);
    BitSet isUnreachable = new BitSet();
    Arrays.stream(unreachable).forEach(isUnreachable::set);
    return new ShortfallData(
        rowsOf(isUnreachable::get),
        provedApart,
        rowsOf(missed),
        closest.cost(),
        remedies.leastK(),
        remedies.leastDistance());
  }

  /** The remedies come before the hard proof, which may take all the time that is left. */
  private void prove() {
    proveUnreachable();
    Constraints constraints = problem.constraints();
    if (!incumbent.isInfeasible() && constraints.limitsCenters() && constraints.maxCenters() > 0) {
      proveApart();
    }
    remedies.search(/* byCenters= */ weightOf(unreachable) <= outliers);
    remedies.candidates().forEach(incumbent::offer);
    if (!incumbent.isInfeasible() && !incumbent.hasSolution()) {
      optimiser.improve(new RoundOrCutState(coverage, /* alone= */ false));
      offerCoverage();
    }
  }

  private void proveUnreachable() {
    if (weightOf(unreachable) > outliers && !incumbent.isInfeasible()) {
      double[] prices = new double[space.size()];
      Arrays.stream(unreachable).forEach(v -> prices[v] = space.weight(v));
      submit(
          new CertificateData(
              0, new CertificateData.Prices(prices, new CertificateData.SiteCover())));
    }
  }

  /** Without outliers, one client more than k is proof enough, and the shortest explanation. */
  private void proveApart() {
    ValidatedProblem cover = coverage.problem();
    int most = outliers > 0 ? Integer.MAX_VALUE : cover.constraints().maxCenters() + 1;
    new ClientsApart(cover, optimiser.levels(), /* guess= */ 0, budget)
        .find(most)
        .ifPresent(this::submit);
    provedApart = incumbent.isInfeasible();
  }

  private void offerCoverage() {
    if (coverage.best().cost() <= outliers) {
      incumbent.offer(coverage.best().newSites());
    } else if (coverage.bound() > outliers && !incumbent.isInfeasible()) {
      CertificateData certificate = coverage.finalCertificate().certificate();
      budget.inOvertime(() -> submit(withFewClients(certificate)));
    }
  }

  /**
   * Prices on listed sites often prove as much with the highest alone, which names fewer clients.
   */
  private CertificateData withFewClients(CertificateData certificate) {
    if (certificate.argument() instanceof CertificateData.Prices given
        && given.cover() instanceof CertificateData.SiteCover
        && budget.ending().isEmpty()) {
      double highest = Numbers.largest(given.prices());
      for (double share : LEAST_PRICES) {
        double[] kept =
            Arrays.stream(given.prices())
                .map(price -> price < share * highest ? 0 : price)
                .toArray();
        CertificateData fewer =
            new CertificateData(0, new CertificateData.Prices(kept, given.cover()));
        if (CertificateCheck.check(coverage.problem(), fewer, budget).bound() > outliers) {
          return fewer;
        }
      }
    }
    return certificate;
  }

  private double submit(CertificateData certificate) {
    return incumbent.submit(certificate.ofUnreached());
  }

  private double weightOf(int[] clients) {
    return Arrays.stream(clients).mapToDouble(space::weight).sum();
  }

  private List<Integer> rowsOf(IntPredicate clients) {
    return IntStream.range(0, space.rowCount())
        .filter(row -> space.clientOf(row) >= 0 && clients.test(space.clientOf(row)))
        .boxed()
        .toList();
  }
}

package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.checker.ClientPrices;
import dev.roundcut.engine.checker.UnitCost;
import dev.roundcut.engine.checker.boxes.Cell;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.ServiceTerms;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Proves prices for centres anywhere among coordinates, with a tree of boxes. */
public final class BoxProver implements PriceProver {
  /** Up to so many relevant axes, boxes are few at any tolerance. */
  private static final int FEW_AXES = 3;

  /** Beyond so many, no tree of a useful tolerance fits a certificate. */
  private static final int MOST_AXES = 8;

  /** Each axis beyond the few multiplies the work of a first, rough proof by about this much. */
  private static final double GROWTH_AN_AXIS = 3;

  /**
   * With more than few axes, a proof gives up this share of the open gap, so work grows by steps.
   */
  private static final double SLACK_SHARE = 0.25;

  /** The pool for each centre in the plane, and what each further axis adds: peaks multiply. */
  private static final int SITES_A_CENTER = 30;

  private static final int SITES_AN_AXIS = 8;

  /** A search is given up after this work, a second or two, or all the solve's so far if more. */
  private static final long LEAST_WORK = 400_000_000;

  private static final long LEAST_WORK_A_CLIENT = 4000;

  /** A box of this share of the instance's span is lost in rounding error, and is not split. */
  private static final double SMALLEST_BOX = 1e-12;

  /** Parts that are searched apart. More share the threads better, and prune each other less. */
  private static final int LEAST_PARTS = 24;

  private static final int MOST_PARTS = 400;

  /** The final check walks the boxes in about half the time of their search, and must fit. */
  private static final double CHECK_TIME_SHARE = 0.75;

  private final Incumbent incumbent;
  private final ValidatedProblem problem;
  private final SummaryLevels levels;
  private final Budget budget;
  private @Nullable BoxAxes axes;

  public BoxProver(Incumbent incumbent, SummaryLevels levels) {
    this.incumbent = incumbent;
    this.problem = incumbent.problem();
    this.levels = levels;
    this.budget = incumbent.budget();
  }

  @Override
  public boolean applies() {
    return problem.hasCoordinates()
        && !problem.constraints().hasSiteCosts()
        && axes().relevant() <= MOST_AXES;
  }

  @Override
  public long expectedWork() {
    double growth = Math.pow(GROWTH_AN_AXIS, Math.max(0, axes().relevant() - FEW_AXES));
    return (long) (growth * ProofPolicy.firstWork(problem.space().size()));
  }

  @Override
  public int sitesACenter() {
    return SITES_A_CENTER + SITES_AN_AXIS * Math.max(0, axes().relevant() - 2);
  }

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public double leastSlackShare() {
    return axes().relevant() > FEW_AXES ? SLACK_SHARE : 0;
  }

  @Override
  public PricingProblem pricing(int level, PricedClients clients) {
    return new ContinuousPricing(levels.points(level), clients, budget);
  }

  @Override
  public List<Site> coveringSites(
      int level,
      PricedClients clients,
      double[] prices,
      double radius,
      List<Site> pool,
      SplittableRandom random) {
    return new ContinuousPricing(levels.points(level), clients, budget)
        .coveringSites(prices, radius, pool, random);
  }

  @Override
  public Optional<Peak> peak(int level, double[] prices, Target target) {
    PointSet summary = levels.points(level);
    double[] weighted = PricedClients.weighted(summary.weights, prices);
    return search(summary.points, read(summary.service, summary.weights, weighted, target), target)
        .map(tree -> new Peak(tree.peak(), tree.missed()));
  }

  @Override
  public Optional<ProvedBound> prove(double[] prices, Target target) {
    CoordinateSpace space = problem.coordinates();
    double[] weighted = PricedClients.weighted(space.weights(), prices);
    ClientPrices read = read(problem.service(), space.weights(), weighted, target);
    double began = budget.seconds();
    Optional<BoxSearch.Tree> tree = search(space.points(), read, target);
    if (tree.isEmpty()) {
      return Optional.empty();
    }
    double bound = read.bound(tree.get().peak());
    if (bound > incumbent.bound()) {
      budget.reserve(CHECK_TIME_SHARE * (budget.seconds() - began));
      CertificateData.Cover boxes =
          new CertificateData.BoxCover(axes().vectors(), tree.get().splits());
      incumbent.submitDeferred(
          new CertificateData(target.radius(), new CertificateData.Prices(weighted, boxes)), bound);
    }
    return Optional.of(new ProvedBound(bound, tree.get().missed()));
  }

  /** The prices as the checker reads them. */
  private ClientPrices read(
      ServiceTerms service, double[] weights, double[] weighted, Target target) {
    UnitCost cost = new UnitCost(problem, service, target.radius());
    return new ClientPrices(cost, weights, weighted, problem.space().width());
  }

  private Optional<BoxSearch.Tree> search(double[] points, ClientPrices prices, Target target) {
    long work = Math.max(LEAST_WORK + LEAST_WORK_A_CLIENT * prices.size(), budget.work());
    double smallest = Math.max(target.radiusSlack() / 2, SMALLEST_BOX * problem.space().span());
    int parts = Math.min(MOST_PARTS, LEAST_PARTS + 2 * incumbent.best().sites().size());
    return BoxSearch.run(
        Cell.root(problem.coordinates().geometry(), points, prices, axes().vectors()),
        new BoxSearch.StoppingRule(target.knownPeak(), target.tolerance(), smallest, work),
        parts,
        budget);
  }

  private BoxAxes axes() {
    if (axes == null) {
      axes = BoxAxes.of(problem.coordinates(), incumbent.best());
    }
    return axes;
  }
}

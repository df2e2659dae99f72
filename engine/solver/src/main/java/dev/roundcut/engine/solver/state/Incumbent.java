package dev.roundcut.engine.solver.state;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.checker.CertificateCheck;
import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The best solution and the best bound so far. Not thread-safe. */
public final class Incumbent {
  /** A stretch up to this keeps the radii: the rest is rounding error. */
  public static final double KEPT_STRETCH = 1 + 1e-9;

  /** Stretches this near each other are ranked by cost. */
  public static final double SAME_STRETCH = 1 + 1e-6;

  private final ValidatedProblem problem;
  private final Budget budget;
  private final double gap;
  private final Runnable onChange;
  private @Nullable Solution best;
  private @Nullable Solution pinned;
  private double leastStretch = Double.POSITIVE_INFINITY;
  private CertificateData evidence = CertificateData.NONE;
  private double bound;
  private CertificateCheck.@Nullable Finding finding = new CertificateCheck.Finding(0, List.of());
  private SearchHints hints = SearchHints.NONE;

  /** Aims at a gap, and says when the cost or the bound has changed. */
  public Incumbent(ValidatedProblem problem, double gap, Budget budget, Runnable onChange) {
    this.problem = problem;
    this.gap = gap;
    this.budget = budget;
    this.onChange = onChange;
  }

  public ValidatedProblem problem() {
    return problem;
  }

  public Budget budget() {
    return budget;
  }

  public boolean hasSolution() {
    return best != null;
  }

  /** The solution of the least stretch, and then of the least cost. */
  public Solution best() {
    return Objects.requireNonNull(best);
  }

  /** The solution to return: the pinned one, or else the best. */
  public Solution answer() {
    return pinned == null ? best() : pinned;
  }

  /** Fixes the answer, whatever else is found. */
  public void pin(Solution solution) {
    pinned = solution;
    consider(solution);
    onChange.run();
  }

  /** The least stretch found, and 1 once the radii are kept. */
  public double stretch() {
    return leastStretch;
  }

  /** Appraises centres, and says whether they are the best so far. */
  public boolean offer(List<Site> sites) {
    return consider(appraise(sites));
  }

  public Solution appraise(List<Site> sites) {
    return new Solution(problem, sites.stream().map(this::centerAt).toList(), budget);
  }

  /** Keeps a solution if it is the best so far, and says so. */
  public boolean consider(Solution solution) {
    double stretch = solution.stretch() <= KEPT_STRETCH ? 1 : solution.stretch();
    boolean fairer = stretch * SAME_STRETCH < leastStretch || (stretch == 1 && leastStretch > 1);
    boolean asFair = stretch <= (leastStretch == 1 ? 1 : leastStretch * SAME_STRETCH);
    if (best != null && !fairer && !(asFair && solution.cost() < best.cost() * (1 - 1e-13))) {
      return false;
    }
    best = solution;
    leastStretch = Math.min(leastStretch, stretch);
    onChange.run();
    return true;
  }

  /** Has the checker judge a certificate, keeps it if it is the best, and returns its bound. */
  public double submit(CertificateData candidate) {
    CertificateCheck.Finding found = CertificateCheck.check(problem, candidate, budget);
    keep(candidate, found.bound(), found);
    return found.bound();
  }

  /**
   * Keeps a certificate whose bound was computed as the checker would. It is checked at the end.
   */
  public void submit(CertificateData candidate, double proved) {
    keep(candidate, proved, null);
  }

  public CertificateData evidence() {
    return evidence;
  }

  /** What the checker makes of the best certificate. */
  public CertificateCheck.Finding finding() {
    if (finding == null) {
      finding = CertificateCheck.check(problem, evidence, budget);
    }
    return finding;
  }

  /** The best bound; infinite if no solution keeps the radii. */
  public double bound() {
    return bound;
  }

  /** The bound that ends the solve. An answer far from the best is only held against the best. */
  public double wanted() {
    double share = (1 - gap) * (1 + 2e-12);
    double forAnswer = answer().cost() * share;
    double cost = best().cost();
    return Math.min(
        cost * (1 - 1e-10), forAnswer <= cost * (1 - gap / 10) ? forAnswer : cost * share);
  }

  /** What the prices suggest to the search. */
  public SearchHints hints() {
    return hints;
  }

  public void suggest(SearchHints latest) {
    hints = latest;
  }

  private void keep(
      CertificateData candidate, double proved, CertificateCheck.@Nullable Finding found) {
    if (proved > bound) {
      evidence = candidate;
      bound = proved;
      finding = found;
      onChange.run();
    }
  }

  private Center centerAt(Site site) {
    Space space = problem.space();
    if (space.isListed()) {
      return Center.atSite(site.index(), space.coordinatesOf(site.index()));
    }
    // On the sphere, coordinates do not survive the way there and back, and a radius may be 0.
    CoordinateSpace clients = problem.coordinates();
    int row = site.index();
    boolean fragile = clients.geometry().isSphere() && problem.constraints().hasRadii();
    for (int other = 0; fragile && row < 0 && other < space.rowCount(); other++) {
      row = clients.geometry().key(clients.rowPoints(), other, site.point(), 0) == 0 ? other : -1;
    }
    return Center.at(
        row >= 0 ? space.coordinatesOf(row) : clients.geometry().release(site.point()));
  }
}

package dev.roundcut.engine.solver.state;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.checker.CertificateCheck;
import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best solution and the best bound so far. Searches offer solutions, bounders submit
 * certificates, and the checker judges both. Not thread-safe.
 */
public final class Incumbent {
  /** A certificate, and what the checker makes of it. */
  public record CheckedCertificate(CertificateData certificate, CertificateCheck.Finding finding) {}

  /** A stretch up to this keeps the radii: the rest is rounding error. */
  public static final double KEPT_STRETCH = 1 + 1e-9;

  /** Stretches this near each other are ranked by cost. */
  public static final double SAME_STRETCH = 1 + 1e-6;

  /** A cheaper solution must gain more than the rounding error of a cost. */
  private static final double CHEAPER = 1 - 1e-13;

  /** The bound is wanted this much higher than the gap needs, as a little less is claimed. */
  private static final double CLAIM_MARGIN = 1 + 2e-12;

  /** The checker's allowance for rounding keeps a bound from coming nearer to the cost. */
  private static final double HIGHEST_SHARE = 1 - 1e-10;

  /** An audit aims at its gap only if the best centres found leave this share of it to prove in. */
  private static final double LEAST_AUDIT_ROOM = 0.1;

  /** A decision wants a bound this share of the way from its threshold to the cost. */
  private static final double DECIDING_SHARE = 1e-3;

  private final ValidatedProblem problem;
  private final Budget budget;
  private final CenterCosting costing;
  private final double gap;
  private final Runnable onChange;
  private OptionalDouble threshold = OptionalDouble.empty();
  private @Nullable Solution best;
  private @Nullable Solution pinned;
  private double leastStretch = Double.POSITIVE_INFINITY;
  private CheckedCertificate checked =
      new CheckedCertificate(CertificateData.NONE, new CertificateCheck.Finding(0, List.of()));
  private @Nullable CertificateData deferred;
  private double bound;
  private SearchHints hints = SearchHints.NONE;

  /** Aims at a gap, and says when the cost or the bound has changed. */
  public Incumbent(ValidatedProblem problem, double gap, Budget budget, Runnable onChange) {
    this.problem = problem;
    this.costing = new CenterCosting(problem, budget);
    this.gap = gap;
    this.budget = budget;
    this.onChange = onChange;
  }

  /** Aims to decide whether any solution costs at most a threshold. */
  public static Incumbent deciding(ValidatedProblem problem, double threshold, Budget budget) {
    Incumbent incumbent = new Incumbent(problem, /* gap= */ 0, budget, () -> {});
    incumbent.threshold = OptionalDouble.of(threshold);
    return incumbent;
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

  /** Whether a solution is known that keeps the radii and costs nothing. */
  public boolean isFree() {
    return hasSolution() && best().cost() == 0 && stretch() == 1;
  }

  /** The solution of the least stretch, and then of the least cost. */
  public Solution best() {
    return Objects.requireNonNull(best);
  }

  /**
   * The best solution's new sites. A search needs one, so without any, an existing one stands in.
   */
  public List<Site> sites() {
    return best().newSites().isEmpty() ? best().sites().subList(0, 1) : best().newSites();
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

  /** Costs centres, and says whether they are the best so far. */
  public boolean offer(List<Site> sites) {
    return consider(costing.atSites(sites));
  }

  /** Costs centres for this problem, without offering them. */
  public CenterCosting costing() {
    return costing;
  }

  /** Closes the best solution's new centres that serve nobody, as far as one stays open. */
  public void closeIdleCenters() {
    double[] loads = best().loads(best().assignments());
    List<Center> busy =
        IntStream.range(problem.constraints().existing().size(), loads.length)
            .filter(center -> loads[center] > 0)
            .mapToObj(best().centers()::get)
            .toList();
    if (busy.size() < best().newSites().size()
        && busy.size() >= problem.constraints().minCenters()) {
      Solution fewer = costing.asGiven(busy);
      best = fewer.cost() <= best().cost() && fewer.stretch() <= best().stretch() ? fewer : best;
    }
  }

  /** Keeps a solution if it is feasible and the best so far, and says so. */
  public boolean consider(Solution solution) {
    if (!solution.isFeasible()) {
      return false;
    }
    double stretch = solution.stretch() <= KEPT_STRETCH ? 1 : solution.stretch();
    boolean fairer = stretch * SAME_STRETCH < leastStretch || (stretch == 1 && leastStretch > 1);
    boolean asFair = stretch <= (leastStretch == 1 ? 1 : leastStretch * SAME_STRETCH);
    if (best != null && !fairer && !(asFair && solution.cost() < best.cost() * CHEAPER)) {
      return false;
    }
    best = solution;
    leastStretch = Math.min(leastStretch, stretch);
    onChange.run();
    return true;
  }

  /** Has the checker judge a certificate, keeps it if it is the best, and returns its bound. */
  public double submit(CertificateData certificate) {
    CertificateCheck.Finding finding = CertificateCheck.check(problem, certificate, budget);
    if (finding.bound() > checked.finding().bound()) {
      checked = new CheckedCertificate(certificate, finding);
    }
    if (finding.bound() > bound) {
      deferred = null;
      raise(finding.bound());
    }
    return finding.bound();
  }

  /**
   * Keeps a certificate whose bound the checker's own formulas gave while it was built. Checking
   * each of those again would add half to its time, so only the last is, before it is returned.
   */
  public void submitDeferred(CertificateData certificate, double proved) {
    if (proved > bound) {
      deferred = certificate;
      raise(proved);
    }
  }

  /** The best certificate that the checker has confirmed by the end of the overtime. */
  public CheckedCertificate finalCertificate() {
    CertificateData last = deferred;
    if (last != null) {
      deferred = null;
      budget.inOvertime(() -> submit(last));
    }
    return checked;
  }

  /** The best bound; infinite if no solution keeps the rules. */
  public double bound() {
    return bound;
  }

  public boolean isInfeasible() {
    return Double.isInfinite(bound);
  }

  /** How far the best cost lies above the best bound. */
  public double openGap() {
    return Math.max(0, best().cost() - bound);
  }

  /** The bound that ends the solve. An answer far from the best is only held against the best. */
  public double wanted() {
    if (threshold.isPresent()) {
      double above = best().cost() - threshold.getAsDouble();
      return above > 0 ? threshold.getAsDouble() + DECIDING_SHARE * above : 0;
    }
    double share = (1 - gap) * CLAIM_MARGIN;
    double forAnswer = answer().cost() * share;
    double cost = best().cost();
    boolean provable = forAnswer <= cost * (1 - LEAST_AUDIT_ROOM * gap);
    return Math.min(cost * HIGHEST_SHARE, provable ? forAnswer : cost * share);
  }

  /** What the prices suggest to the search. */
  public SearchHints hints() {
    return hints;
  }

  public void suggest(SearchHints latest) {
    hints = latest;
  }

  private void raise(double proved) {
    bound = proved;
    onChange.run();
  }
}

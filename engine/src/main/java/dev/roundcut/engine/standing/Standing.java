package dev.roundcut.engine.standing;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.check.Appraisal;
import dev.roundcut.engine.check.Checker;
import dev.roundcut.engine.instance.ClientSet;
import dev.roundcut.engine.instance.Rows;
import dev.roundcut.engine.instance.Site;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.proof.Evidence;
import dev.roundcut.engine.run.Budget;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The best solution and the best bound so far. Not thread-safe. */
public final class Standing {
  /** A stretch up to this keeps the radii: the rest is rounding error. */
  public static final double KEPT = 1 + 1e-9;

  /** Stretches this near each other are ranked by cost. */
  public static final double SAME_STRETCH = 1 + 1e-6;

  private final Statement statement;
  private final Budget budget;
  private final double gap;
  private final Runnable onChange;
  private @Nullable Appraisal best;
  private @Nullable Appraisal pinned;
  private double leastStretch = Double.POSITIVE_INFINITY;
  private Evidence evidence = Evidence.NONE;
  private double bound;
  private Checker.@Nullable Finding finding = new Checker.Finding(0, List.of());
  private Hints hints = Hints.NONE;

  /** Aims at a gap, and says when the cost or the bound has changed. */
  public Standing(Statement statement, double gap, Budget budget, Runnable onChange) {
    this.statement = statement;
    this.gap = gap;
    this.budget = budget;
    this.onChange = onChange;
  }

  public Statement statement() {
    return statement;
  }

  public Budget budget() {
    return budget;
  }

  public boolean hasSolution() {
    return best != null;
  }

  /** The solution of the least stretch, and then of the least cost. */
  public Appraisal best() {
    return Objects.requireNonNull(best);
  }

  /** The solution to return: the pinned one, or else the best. */
  public Appraisal answer() {
    return pinned == null ? best() : pinned;
  }

  /** Fixes the answer, whatever else is found. */
  public void pin(Appraisal solution) {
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

  public Appraisal appraise(List<Site> sites) {
    return new Appraisal(statement, sites.stream().map(this::centerAt).toList(), budget);
  }

  /** Keeps a solution if it is the best so far, and says so. */
  public boolean consider(Appraisal solution) {
    double stretch = solution.stretch() <= KEPT ? 1 : solution.stretch();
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
  public double submit(Evidence candidate) {
    Checker.Finding found = Checker.check(statement, candidate, budget);
    keep(candidate, found.bound(), found);
    return found.bound();
  }

  /**
   * Keeps a certificate whose bound was computed as the checker would. It is checked at the end.
   */
  public void submit(Evidence candidate, double proved) {
    keep(candidate, proved, null);
  }

  public Evidence evidence() {
    return evidence;
  }

  /** What the checker makes of the best certificate. */
  public Checker.Finding finding() {
    if (finding == null) {
      finding = Checker.check(statement, evidence, budget);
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
  public Hints hints() {
    return hints;
  }

  public void suggest(Hints latest) {
    hints = latest;
  }

  private void keep(Evidence candidate, double proved, Checker.@Nullable Finding found) {
    if (proved > bound) {
      evidence = candidate;
      bound = proved;
      finding = found;
      onChange.run();
    }
  }

  private Center centerAt(Site site) {
    Rows rows = statement.rows();
    if (rows.isListed()) {
      return Center.atSite(site.index(), rows.listedSite(site.index()));
    }
    // On the sphere, coordinates do not survive the way there and back, and a radius may be 0.
    ClientSet clients = statement.clients();
    int row = site.index();
    boolean fragile = clients.ruler().isSphere() && statement.hasStretch();
    for (int other = 0; fragile && row < 0 && other < rows.count(); other++) {
      row = clients.ruler().key(clients.rowPoints(), other, site.point(), 0) == 0 ? other : -1;
    }
    return Center.at(row >= 0 ? rows.listedSite(row) : clients.ruler().release(site.point()));
  }
}

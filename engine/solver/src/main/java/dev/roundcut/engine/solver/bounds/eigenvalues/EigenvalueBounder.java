package dev.roundcut.engine.solver.bounds.eigenvalues;

import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.state.Incumbent;
import org.jspecify.annotations.Nullable;

/** The eigenvalue certificate, for Euclidean k-means. It does not weaken with the dimension. */
public final class EigenvalueBounder implements Bounder {
  /** In up to so many columns, boxes are both quicker and tighter. */
  private static final int FEW_COLUMNS = 3;

  /** It seldom proves more than 99.9% of the cost, so it is not begun once this share is proved. */
  private static final double HIGHEST_SHARE = 0.997;

  /** Where boxes apply along few axes, they have a bound before this much work. */
  private static final long LEAST_EXPECTED_WORK = 20_000_000;

  private final Incumbent incumbent;
  private @Nullable EigenvalueSearch search;

  public EigenvalueBounder(Incumbent incumbent) {
    this.incumbent = incumbent;
  }

  @Override
  public boolean applies() {
    ValidatedProblem problem = incumbent.problem();
    boolean running = search != null && !search.isFinished();
    return problem.isMeans()
        && problem.space().dimension() > FEW_COLUMNS
        && (running || incumbent.bound() < HIGHEST_SHARE * incumbent.best().cost());
  }

  @Override
  public long expectedWork() {
    ValidatedProblem problem = incumbent.problem();
    return Math.max(
        LEAST_EXPECTED_WORK, BlockLayout.firstWork(problem.space().size(), problem.allCenters()));
  }

  /** Once it is spent, it starts again from the clusters of the new solution. */
  @Override
  public void step() {
    if (search == null || search.isFinished()) {
      search =
          new EigenvalueSearch(
              WeightedPoints.of(incumbent.problem().coordinates()),
              incumbent.problem().allCenters(),
              ReferenceClusters.of(incumbent.best()),
              found -> incumbent.submit(new CertificateData(0, found)),
              incumbent.budget());
    }
    search.step(incumbent.wanted());
  }

  @Override
  public boolean isSpent() {
    return search != null && search.isFinished();
  }
}

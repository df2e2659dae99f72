package dev.roundcut.engine.solver.bounds.conflicts;

import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;

/**
 * The bound of {@link ClientsApart}, for a cover, and for a radius under rules that round-or-cut
 * does not know. It is weak, but quick in any dimension.
 */
public final class ConflictBounder implements Bounder {
  /** The guesses of a radius fall from the cost by this factor, so many times. */
  private static final double GUESS_RATIO = 0.85;

  private static final int GUESSES = 12;

  private final Incumbent incumbent;
  private final ValidatedProblem problem;
  private final SummaryLevels levels;
  private boolean spent;

  public ConflictBounder(Incumbent incumbent, SummaryLevels levels) {
    this.incumbent = incumbent;
    this.problem = incumbent.problem();
    this.levels = levels;
  }

  @Override
  public boolean applies() {
    Constraints constraints = problem.constraints();
    return !spent
        && (problem.goal().isRadius() || problem.goal().isCover())
        && problem.space().isKnownMetric()
        && !constraints.areThePapers()
        && !constraints.trimsSum()
        && !constraints.hasSiteCosts();
  }

  @Override
  public long expectedWork() {
    return (long) problem.space().size() * incumbent.best().sites().size();
  }

  @Override
  public void step() {
    spent = true;
    double guess = problem.goal().isRadius() ? GUESS_RATIO * incumbent.best().cost() : 0;
    for (int tries = 1; !refutes(guess) && guess > incumbent.bound() && tries < GUESSES; tries++) {
      guess *= GUESS_RATIO;
    }
  }

  @Override
  public boolean isSpent() {
    return spent;
  }

  private boolean refutes(double guess) {
    return new ClientsApart(problem, levels, guess, incumbent.budget())
        .find(Integer.MAX_VALUE)
        .filter(certificate -> incumbent.submit(certificate) > 0)
        .isPresent();
  }
}

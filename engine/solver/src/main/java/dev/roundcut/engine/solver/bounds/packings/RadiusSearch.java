package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.solver.state.Incumbent;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Searches for the guess that proves a radius goal's factor f.
 *
 * <p>A guess g ends in a rounding within f g, or in a proof that the optimum is at least g. So a
 * guess just under cost / f either lowers the cost or proves the factor, and no list of pairwise
 * distances is needed. Every other guess bisects instead, which bounds their number.
 */
final class RadiusSearch implements Steps {
  /** Why a guess is tried. */
  private enum Purpose {
    /** So wide that it must round. */
    FIRST_ROUNDING,
    /** Half the decisive guess, which is the hardest and may outlast the time limit. */
    FIRST_BOUND,
    DECISIVE,
    BISECTING
  }

  private record Guess(Purpose purpose, double radius, double costBefore, Steps run) {}

  /** Leaves room for the shrinking of the balls that refute a guess. */
  private static final double JUST_UNDER = 1 - 1e-10;

  /** Forgives the rounding error in a rounding's radius. */
  private static final double JUST_OVER = 1 + 1e-11;

  /** A cost that falls below this share is progress enough, and spares a guess that bisects. */
  private static final double LARGE_GAIN = 0.98;

  /** The best that any rounding can promise, taken for an objective that states no factor. */
  private static final double USUAL_FACTOR = 2;

  private final RelaxationTask task;
  private final RoundOrCutState state;
  private final DriverKind driver;
  private Optional<Guess> guess;

  /** The largest guess that gave no rounding. */
  private double failed;

  RadiusSearch(RelaxationTask task, DriverKind driver) {
    this.task = task;
    this.state = task.state();
    this.driver = driver;
    this.guess =
        Double.isFinite(state.cost())
            ? firstBound()
            : start(Purpose.FIRST_ROUNDING, ReferenceSolution.of(incumbent().best()).beyondAll());
  }

  /** The least guess that, once refuted, proves the factor for the best answer. */
  static double decisiveGuess(RelaxationTask task) {
    return task.state().cost() / task.factor().orElse(USUAL_FACTOR) * JUST_UNDER;
  }

  @Override
  public boolean advance() {
    if (guess.isPresent() && !guess.get().run().advance()) {
      close();
      guess = after(guess.get());
    }
    return guess.isPresent();
  }

  @Override
  public void close() {
    guess.ifPresent(open -> open.run().close());
  }

  private Optional<Guess> after(Guess last) {
    boolean rounded = isRounded(last.radius());
    return switch (last.purpose()) {
      case FIRST_ROUNDING -> firstBound();
      case FIRST_BOUND -> decisive();
      case BISECTING -> {
        failed = rounded ? failed : last.radius();
        yield decisive();
      }
      case DECISIVE -> {
        if (!rounded || state.cost() >= last.costBefore()) {
          yield Optional.empty();
        }
        failed = Math.max(failed, incumbent().bound());
        double middle = (failed + decisiveGuess(task)) / 2;
        boolean slow = state.cost() > LARGE_GAIN * last.costBefore() && middle > failed;
        yield slow ? start(Purpose.BISECTING, middle) : decisive();
      }
    };
  }

  private Optional<Guess> firstBound() {
    return incumbent().bound() > 0
        ? decisive()
        : start(Purpose.FIRST_BOUND, decisiveGuess(task) / 2);
  }

  private Optional<Guess> decisive() {
    return start(Purpose.DECISIVE, decisiveGuess(task));
  }

  private Optional<Guess> start(Purpose purpose, double radius) {
    if (state.isFactorProved() || !(radius > 0 && Double.isFinite(radius))) {
      return Optional.empty();
    }
    double cost = state.cost();
    BooleanSupplier isSettled =
        () ->
            isRounded(radius)
                || incumbent().bound() >= radius * JUST_UNDER
                || state.isFactorProved();
    return Oracle.of(task.withGuess(radius))
        .map(oracle -> new CuttingPlaneRun(oracle, driver, isSettled))
        .map(run -> new Guess(purpose, radius, cost, run));
  }

  private boolean isRounded(double radius) {
    return state.cost() <= task.factor().orElse(USUAL_FACTOR) * radius * JUST_OVER;
  }

  private Incumbent incumbent() {
    return state.incumbent();
  }
}

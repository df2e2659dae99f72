package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.Method;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.spi.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The paper's algorithm, for any objective: a point of the relaxation is either rounded to centres,
 * or cut off by disjoint balls, and the cuts add up to a lower bound. It ends once the objective's
 * factor is proved. See Chakrabarty, Negahbani and Sarkar, ESA 2022.
 */
public final class RoundOrCut implements Bounder {
  /** Loading the linear programming library takes about as long as this much work. */
  private static final long LOADING_WORK = 150_000_000;

  /**
   * What either driver takes for each client to prove the factor, as measured in 8 to 16 columns.
   */
  private static final long WORK_A_CLIENT = 25_000;

  /** An ellipsoid that needs this multiple of the usual work is not quick, and the simplex is. */
  private static final int MOST_ELLIPSOID_OVERRUN = 4;

  private final RoundOrCutState state;
  private final DriverKind driver;
  private final Budget budget;
  private @Nullable Steps steps;
  private long work;
  private boolean spent;

  private RoundOrCut(RoundOrCutState state, DriverKind driver) {
    this.state = state;
    this.driver = driver;
    this.budget = state.incumbent().budget();
  }

  /** Driven by the ellipsoid method, whole or in blocks, for as long as that is quick. */
  public static Bounder byQuickEllipsoid(RoundOrCutState state) {
    return new RoundOrCut(state, DriverKind.QUICK_ELLIPSOID);
  }

  /** Driven by the simplex method. */
  public static Bounder bySimplex(RoundOrCutState state) {
    return new RoundOrCut(state, DriverKind.SIMPLEX);
  }

  /**
   * Rounds or cuts until the factor is proved or the relaxation is solved.
   *
   * @throws InvalidInputException if the ellipsoid method would be too slow, or if the objective
   *     has no relaxation
   */
  public static void runAlone(RoundOrCutState state, Method method) {
    RelaxationTask task = state.task();
    Oracle oracle =
        Oracle.of(task)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "options.method",
                        task.objective().name()
                            + " has no separation oracle and rounding; use auto"));
    try (Steps run =
        start(oracle, method == Method.ELLIPSOID ? DriverKind.ELLIPSOID : DriverKind.SIMPLEX)) {
      while (run.advance()) {
        task.budget().check();
      }
    }
  }

  @Override
  public boolean applies() {
    Incumbent incumbent = state.incumbent();
    return !spent
        && state.applies()
        && incumbent.problem().hasFactor()
        && !state.isFactorProved()
        && driver.admitsClients(
            incumbent.problem().space().size(), incumbent.best().sites().size());
  }

  @Override
  public long expectedWork() {
    return LOADING_WORK + WORK_A_CLIENT * state.incumbent().problem().space().size();
  }

  @Override
  public void step() {
    long before = budget.work();
    if (steps == null) {
      steps =
          Oracle.of(state.task())
              .filter(any -> NativeLibrary.isAvailableWithin(budget.secondsLeft()))
              .map(oracle -> start(oracle, driver))
              .orElse(() -> false);
    }
    boolean unfinished = steps.advance();
    work += budget.work() - before;
    boolean slow =
        driver == DriverKind.QUICK_ELLIPSOID && work > MOST_ELLIPSOID_OVERRUN * expectedWork();
    spent = !unfinished || slow;
  }

  @Override
  public boolean isSpent() {
    return spent;
  }

  @Override
  public void close() {
    if (steps != null) {
      steps.close();
    }
  }

  private static Steps start(Oracle oracle, DriverKind driver) {
    RelaxationTask task = oracle.task();
    return task.goal().isRadius()
        ? new RadiusSearch(task, driver)
        : new CuttingPlaneRun(oracle, driver, task.state()::isFactorProved);
  }
}

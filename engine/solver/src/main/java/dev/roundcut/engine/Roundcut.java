package dev.roundcut.engine;

import dev.roundcut.engine.model.ObjectiveCatalog;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.Solver;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.Objective;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Function;

/**
 * Solves clustering problems and checks their proofs.
 *
 * <pre>{@code
 * Instance points = Instance.ofPoints(new double[][] {{0, 0}, {1, 0}, {9, 0}, {10, 0}});
 * Result result = Roundcut.create().solve(Problem.of("k-means", points).with("k", 2));
 * }</pre>
 *
 * <p>Immutable and thread-safe, with no global state. A call runs on the calling thread, with help
 * from the executor. Every call throws {@link InvalidInputException} for bad input, {@link
 * PluginException} for a faulty plugin, and {@link CancellationException} once its {@link Control}
 * is cancelled. Interrupting the calling thread acts as {@link Control#stop}.
 */
public final class Roundcut {
  private final ObjectiveCatalog catalog;
  private final Optional<Executor> executor;

  private Roundcut(ObjectiveCatalog catalog, Optional<Executor> executor) {
    this.catalog = catalog;
    this.executor = executor;
  }

  /** A solver with the objectives that {@link ServiceLoader} finds on the class path. */
  public static Roundcut create() {
    return of(ServiceLoader.load(Objective.class));
  }

  /** A solver with exactly these objectives. */
  public static Roundcut of(Iterable<? extends Objective> objectives) {
    return new Roundcut(new ObjectiveCatalog(objectives), Optional.empty());
  }

  /**
   * This solver, taking its further threads from the executor instead of starting its own for each
   * call. A busy or rejecting executor only slows a call down.
   */
  public Roundcut withExecutor(Executor executor) {
    return new Roundcut(catalog, Optional.of(executor));
  }

  /** The objectives, sorted by name. */
  public List<Objective> objectives() {
    return catalog.objectives();
  }

  /** Solves with the default options. */
  public Result solve(Problem problem) {
    return solve(problem, Options.defaults());
  }

  /** Solves until the gap is proved, progress stalls, or a limit is reached. */
  public Result solve(Problem problem, Options options) {
    return solve(problem, options, new Control());
  }

  /** Solves under a control. */
  public Result solve(Problem problem, Options options, Control control) {
    return run(problem, options, control, Solver::solve);
  }

  /**
   * Bounds how far the given centres are from optimal, without moving them. Any existing centres of
   * the instance are open too, and then none need be given.
   */
  public Result audit(Problem problem, List<Center> centers, Options options) {
    return audit(problem, centers, options, new Control());
  }

  /** Audits under a control. */
  public Result audit(Problem problem, List<Center> centers, Options options, Control control) {
    return run(problem, options, control, solver -> solver.audit(centers));
  }

  /** Checks every claim of a result, however long that takes. */
  public Verdict verify(Problem problem, Result result) {
    return new Verifier(catalog, executor).verify(problem, result);
  }

  /**
   * Checks every claim of a result, within the options' time limit, work limit and threads.
   *
   * @throws CheckLimitException if a limit or a stop comes before the verdict
   */
  public Verdict verify(Problem problem, Result result, Options options, Control control) {
    return new Verifier(catalog, executor).verify(problem, result, options, control);
  }

  private Result run(
      Problem problem, Options options, Control control, Function<Solver, Result> task) {
    try (Budget budget = new Budget(options, control, executor)) {
      ValidatedProblem statement = budget.regardless(() -> catalog.validate(problem, budget));
      Solver.ProgressListener listener =
          (cost, bound) -> control.report(new Progress(budget.seconds(), cost, bound));
      return task.apply(new Solver(statement, options, budget, listener));
    }
  }
}

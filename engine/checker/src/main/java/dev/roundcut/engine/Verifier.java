package dev.roundcut.engine;

import dev.roundcut.engine.checker.InvalidProofException;
import dev.roundcut.engine.checker.ResultCheck;
import dev.roundcut.engine.model.ObjectiveCatalog;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.budget.LimitReachedException;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.Objective;
import java.time.Duration;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.Executor;

/**
 * Checks results, as {@code Roundcut.verify} does, for a program that has no solver on its class
 * path. It needs only {@code roundcut-checker} and the objective's plugin.
 *
 * <pre>{@code
 * Verdict verdict = Verifier.create().verify(problem, result);
 * }</pre>
 *
 * <p>Immutable and thread-safe. A call throws {@link InvalidInputException} for a bad problem, and
 * {@link PluginException} for a faulty plugin.
 */
public final class Verifier {
  private final ObjectiveCatalog catalog;
  private final Optional<Executor> executor;

  Verifier(ObjectiveCatalog catalog, Optional<Executor> executor) {
    this.catalog = catalog;
    this.executor = executor;
  }

  /** A verifier with the objectives that {@link ServiceLoader} finds on the class path. */
  public static Verifier create() {
    return of(ServiceLoader.load(Objective.class));
  }

  /** A verifier with exactly these objectives. */
  public static Verifier of(Iterable<? extends Objective> objectives) {
    return new Verifier(new ObjectiveCatalog(objectives), Optional.empty());
  }

  /** Checks every claim of a result, however long that takes. */
  public Verdict verify(Problem problem, Result result) {
    Options unlimited = Options.defaults().withTimeLimit(Duration.ofSeconds(Long.MAX_VALUE));
    return verify(problem, result, unlimited, new Control());
  }

  /**
   * Checks every claim of a result, within the options' time limit, work limit and threads.
   *
   * @throws CheckLimitException if a limit or a stop comes before the verdict
   */
  public Verdict verify(Problem problem, Result result, Options options, Control control) {
    try (Budget budget = new Budget(options, control, executor)) {
      budget.limitWorkEverywhere();
      ValidatedProblem valid = catalog.validate(problem, budget);
      valid.requireMetricIfAnywhere();
      ResultCheck.Figures figures = ResultCheck.check(valid, result, budget);
      return new Verdict("", figures.cost(), figures.lowerBound(), figures.caveat());
    } catch (InvalidProofException invalid) {
      return new Verdict(String.valueOf(invalid.getMessage()), 0, 0, "");
    } catch (LimitReachedException over) {
      throw new CheckLimitException(
          "the check was stopped, or ran out of time or work, before its verdict; allow it more");
    }
  }
}

package dev.roundcut.engine.model;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** An objective whose goal follows from its arguments alone. */
record FixedObjective(
    String name,
    boolean isReplaceable,
    List<Parameter> parameters,
    Function<Arguments, Goal> stated)
    implements Objective {
  /** One thread, and time enough. */
  static Budget budget() {
    Options options = Options.defaults().withThreads(1).withTimeLimit(Duration.ofHours(1));
    return new Budget(options, new Control(), Optional.empty());
  }

  static FixedObjective of(Function<Arguments, Goal> stated, Parameter... parameters) {
    return new FixedObjective("fixed", /* isReplaceable= */ false, List.of(parameters), stated);
  }

  static ValidatedProblem problem(Goal goal, Instance instance) {
    return of(arguments -> goal).on(instance, Map.of());
  }

  ValidatedProblem on(Instance instance, Map<String, String> values) {
    return new ValidatedProblem(this, values, instance.rows(), budget());
  }

  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public String description() {
    return "A goal under test.";
  }

  @Override
  public Goal goal(Clients clients, Arguments arguments) {
    return stated.apply(arguments);
  }
}

package dev.roundcut.engine.checker;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.model.ValidatedProblem;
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
import java.util.OptionalDouble;

/** An objective that is only a goal, and promises the factor 2. */
public record StatedGoal(Goal stated) implements Objective {
  /** One thread, and time enough. */
  static Budget budget() {
    Options options = Options.defaults().withThreads(1).withTimeLimit(Duration.ofHours(1));
    return new Budget(options, new Control(), Optional.of(Runnable::run));
  }

  public ValidatedProblem on(Instance instance) {
    return new ValidatedProblem(this, Map.of(), instance.rows(), budget());
  }

  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public String name() {
    return "stated";
  }

  @Override
  public String description() {
    return "A goal under test.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public OptionalDouble factor(Goal goal) {
    return OptionalDouble.of(2);
  }

  @Override
  public Goal goal(Clients clients, Arguments arguments) {
    return stated;
  }
}

package dev.roundcut.kcenter;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.Relaxation;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Continuous k-center with outliers, within a factor of 2. */
public final class KCenter implements Objective {
  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public String name() {
    return "k-center";
  }

  @Override
  public String description() {
    return "The largest distance to the nearest of k centres, leaving out the outliers.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.integer("k", "The most centres that may open.").atLeast(1),
        Parameter.number("outliers", "The weight that may go unserved.").atLeast(0).withDefault(0));
  }

  @Override
  public Goal goal(Clients clients, Arguments arguments) {
    return Goal.radius(arguments.integer("k"), arguments.number("outliers"));
  }

  @Override
  public OptionalDouble factor(Goal goal) {
    return OptionalDouble.of(2);
  }

  @Override
  public Optional<Relaxation> relax(Clients clients, Goal goal) {
    return Optional.of(new CoverageRelaxation(clients, goal));
  }
}

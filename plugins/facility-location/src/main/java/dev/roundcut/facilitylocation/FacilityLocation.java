package dev.roundcut.facilitylocation;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.Relaxation;
import dev.roundcut.spi.ServiceCost;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Continuous facility location, within 2.32: a little above 2 / (1 - e^-2). */
public final class FacilityLocation implements Objective {
  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public String name() {
    return "facility-location";
  }

  @Override
  public String description() {
    return "The weighted sum of distances to the nearest centre, plus a cost for each centre.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.number("opening-cost", "The cost of each centre, in weight times distance.")
            .atLeast(0),
        Parameter.number("outliers", "The weight that may go unserved.").atLeast(0).withDefault(0));
  }

  @Override
  public Goal goal(Clients clients, Arguments arguments) {
    Goal goal = Goal.sumWithOpeningCost(ServiceCost.ofPower(1), arguments.number("opening-cost"));
    return arguments.has("outliers") ? goal.withOutliers(arguments.number("outliers")) : goal;
  }

  @Override
  public OptionalDouble factor(Goal goal) {
    return OptionalDouble.of(2.32);
  }

  @Override
  public Optional<Relaxation> relax(Clients clients, Goal goal) {
    return Optional.of(new ProfileRelaxation(clients, goal.openingCost(), 0));
  }
}

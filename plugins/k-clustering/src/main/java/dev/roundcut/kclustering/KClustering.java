package dev.roundcut.kclustering;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.Relaxation;
import dev.roundcut.spi.ServiceCost;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A weighted sum of p-th powers of distances to at most k centres, within 2^(2p+1). */
abstract class KClustering implements Objective {
  static final Parameter OUTLIERS =
      Parameter.number("outliers", "The weight that may go unserved.").atLeast(0).withDefault(0);

  private final String name;
  private final String description;
  private final List<Parameter> parameters = new ArrayList<>();

  KClustering(String name, String description, Parameter... beyondK) {
    this.name = name;
    this.description = description;
    parameters.add(Parameter.integer("k", "The most centres that may open.").atLeast(1));
    parameters.addAll(List.of(beyondK));
  }

  abstract ServiceCost service(Clients clients, Arguments arguments);

  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<Parameter> parameters() {
    return List.copyOf(parameters);
  }

  @Override
  public Goal goal(Clients clients, Arguments arguments) {
    Goal goal = Goal.sumWithCenters(service(clients, arguments), arguments.integer("k"));
    return arguments.has("outliers") ? goal.withOutliers(arguments.number("outliers")) : goal;
  }

  @Override
  public OptionalDouble factor(Goal goal) {
    double factor = StrictMath.pow(2, 2 * goal.service().power().orElseThrow() + 1);
    return Double.isFinite(factor) ? OptionalDouble.of(factor) : OptionalDouble.empty();
  }

  @Override
  public Optional<Relaxation> relax(Clients clients, Goal goal) {
    return Optional.of(new MarkovRelaxation(clients, goal));
  }
}

package dev.roundcut.covering;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import java.util.List;

/** The location set covering problem (Toregas, Swain, ReVelle and Bergman, 1971). */
public final class SetCover implements Objective {
  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public String name() {
    return "set-cover";
  }

  @Override
  public boolean isReplaceable() {
    return true;
  }

  @Override
  public String description() {
    return "The number of centres, or their site costs, with every client within the radius.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.column("radius", "The distance within which a client is covered.")
            .orNumber()
            .atLeast(0),
        Parameter.number("outliers", "The weight that may go unserved.").atLeast(0).withDefault(0));
  }

  @Override
  public Goal goal(Clients clients, Arguments arguments) {
    return Goal.setCover(arguments.column("radius")).withOutliers(arguments.number("outliers"));
  }
}

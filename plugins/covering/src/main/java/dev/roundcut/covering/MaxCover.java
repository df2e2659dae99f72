package dev.roundcut.covering;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import java.util.List;

/** The maximal covering location problem (Church and ReVelle, 1974). */
public final class MaxCover implements Objective {
  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public String name() {
    return "max-cover";
  }

  @Override
  public boolean isReplaceable() {
    return true;
  }

  @Override
  public String description() {
    return "The weight that none of k centres serves within the radius.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.integer("k", "The most centres that may open.").atLeast(1),
        Parameter.column("radius", "The distance within which a client is covered.")
            .orNumber()
            .atLeast(0));
  }

  @Override
  public Goal goal(Clients clients, Arguments arguments) {
    return Goal.maxCover(arguments.column("radius"), arguments.integer("k"));
  }
}

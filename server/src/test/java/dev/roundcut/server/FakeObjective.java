package dev.roundcut.server;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.ServiceCost;
import java.util.List;

/** 2-means, which first does what a test tells it to. */
record FakeObjective(String name, Runnable first) implements Objective {
  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public String description() {
    return "A fake.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public Goal goal(Clients clients, Arguments arguments) {
    first.run();
    return Goal.sumWithCenters(ServiceCost.ofPower(2), 2);
  }
}

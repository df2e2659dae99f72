package com.example;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** The load run's plugin jar. It sleeps in {@code goal}, through interrupts if it is told to. */
public final class SleepingObjective implements Objective {
  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public String name() {
    return "sleeping";
  }

  @Override
  public String description() {
    return "Never states its goal.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.integer("deaf", "1 to ignore interrupts, and else 0."));
  }

  @Override
  public Goal goal(Clients clients, Arguments arguments) {
    while (!Thread.interrupted() || arguments.integer("deaf") == 1) {
      LockSupport.park();
    }
    throw new IllegalStateException("woken");
  }
}

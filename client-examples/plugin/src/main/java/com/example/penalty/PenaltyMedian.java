package com.example.penalty;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.Relaxation;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** k-median in which a client may go unserved for a penalty. It claims no factor. */
public final class PenaltyMedian implements Objective {
  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public String name() {
    return "k-median-penalty";
  }

  @Override
  public String description() {
    return "The weighted sum of distances to the nearest of k centres, where a client may pay a"
        + " penalty instead.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.integer("k", "The most centres that may open.").atLeast(1),
        Parameter.number("penalty", "What a unit of weight pays to go unserved.").atLeast(0));
  }

  @Override
  public Goal goal(Clients clients, Arguments arguments) {
    double[] penalties = new double[clients.size()];
    Arrays.fill(penalties, arguments.number("penalty"));
    return Goal.sumWithCenters(
        ServiceCost.ofPower(1).withPenalties(penalties), arguments.integer("k"));
  }

  @Override
  public Optional<Relaxation> relax(Clients clients, Goal goal) {
    int k = Math.min(clients.size(), goal.maxCenters().orElseThrow());
    return Optional.of(new PenaltyRelaxation(clients, goal.service(), k));
  }
}

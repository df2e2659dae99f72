package com.example;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.FractionalSolution;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Packing;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.Relaxation;
import dev.roundcut.spi.ServiceCost;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A stranger's 2-means, which in one of its methods first does what a test tells it to. */
public record FakeObjective(String name, String method, Runnable first) implements Objective {
  public FakeObjective(String name, Runnable first) {
    this(name, "goal", first);
  }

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
    enter("goal");
    ServiceCost curve =
        ServiceCost.ofCurve(
            distance -> {
              enter("curve");
              return distance * distance;
            });
    return Goal.sumWithCenters(method.equals("curve") ? curve : ServiceCost.ofPower(2), 2);
  }

  @Override
  public OptionalDouble factor(Goal goal) {
    enter("factor");
    return OptionalDouble.empty();
  }

  @Override
  public Optional<Relaxation> relax(Clients clients, Goal goal) {
    enter("relax");
    boolean relaxes = List.of("ringBoundaries", "separate", "round").contains(method);
    return relaxes ? Optional.of(new AcceptsAll()) : Optional.empty();
  }

  private void enter(String entered) {
    if (entered.equals(method)) {
      first.run();
    }
  }

  private final class AcceptsAll implements Relaxation {
    @Override
    public List<Packing> separate(FractionalSolution point) {
      enter("separate");
      return List.of();
    }

    @Override
    public int[] round(FractionalSolution point) {
      enter("round");
      return new int[] {0};
    }

    @Override
    public double[] ringBoundaries(int client) {
      enter("ringBoundaries");
      return new double[0];
    }
  }
}

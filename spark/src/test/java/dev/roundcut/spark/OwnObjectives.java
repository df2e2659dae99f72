package dev.roundcut.spark;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;

/** Objectives as a third party might write them. */
public final class OwnObjectives {
  private OwnObjectives() {}

  abstract static class Own implements Objective {
    @Override
    public int spiVersion() {
      return SPI_VERSION;
    }

    @Override
    public String name() {
      return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    @Override
    public String description() {
      return name();
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.integer("k", "k"), Parameter.column("fine", "fine").withDefault(1));
    }
  }

  /** k-median, in which a client may pay its fine instead. */
  public static final class Fined extends Own {
    @Override
    public Goal goal(Clients clients, Arguments arguments) {
      return Goal.sumWithCenters(
          ServiceCost.ofPower(1).withPenalties(arguments.column("fine")), arguments.integer("k"));
    }
  }

  /** Its fines depend on those of the other clients. */
  public static final class Normalised extends Own {
    @Override
    public Goal goal(Clients clients, Arguments arguments) {
      double[] fines = arguments.column("fine");
      double largest = Arrays.stream(fines).max().orElseThrow();
      Arrays.setAll(fines, v -> fines[v] / largest);
      return Goal.sumWithCenters(ServiceCost.ofPower(1).withPenalties(fines), 1);
    }
  }

  /** Allows more centres to the whole than to any block. */
  public static final class Growing extends Own {
    @Override
    public Goal goal(Clients clients, Arguments arguments) {
      return Goal.sumWithCenters(ServiceCost.ofPower(1), 1 + clients.size() / 50);
    }
  }

  /** k-means, which while it is armed fails the first attempt of every task that asks for it. */
  public static final class Flaky extends Own {
    static final AtomicInteger FAILURES = new AtomicInteger();
    static volatile boolean armed;

    @Override
    public Goal goal(Clients clients, Arguments arguments) {
      TaskContext task = TaskContext.get();
      if (armed && task != null && task.attemptNumber() == 0) {
        throw new IllegalStateException("failure " + FAILURES.incrementAndGet());
      }
      return Goal.sumWithCenters(ServiceCost.ofPower(2), arguments.integer("k"));
    }
  }
}

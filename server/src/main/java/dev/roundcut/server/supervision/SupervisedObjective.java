package dev.roundcut.server.supervision;

import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.roundcut.engine.PluginException;
import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.FractionalSolution;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Packing;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.Relaxation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A plugin whose relaxation cannot cost a solve its answer by never returning. Each method of the
 * relaxation runs on another thread, so when the solve has to end, the engine's thread leaves it
 * there and returns the best answer so far. Before there is a goal there is no answer to save, and
 * the {@link Watchdog} fails the call.
 */
public final class SupervisedObjective implements Objective {
  private static final long POLL_MILLIS = 20;

  /** The engine tests its limits once in some thousands of distances. */
  private static final int DISTANCES_TO_A_TEST = 1 << 16;

  private final Objective plugin;
  private final String name;
  private final boolean replaceable;
  private final String description;
  private final List<Parameter> parameters;

  /** Asks for the name, description and parameters once, so that no call waits for them. */
  public SupervisedObjective(Objective plugin) {
    this.plugin = plugin;
    this.name = plugin.name();
    this.replaceable = plugin.isReplaceable();
    this.description = plugin.description();
    this.parameters = List.copyOf(plugin.parameters());
  }

  /** The plugin's own object. */
  public Objective plugin() {
    return plugin;
  }

  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isReplaceable() {
    return replaceable;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public Goal goal(Clients clients, Arguments arguments) {
    return plugin.goal(clients, arguments);
  }

  @Override
  public OptionalDouble factor(Goal goal) {
    return plugin.factor(goal);
  }

  @Override
  public double stretch(Goal goal) {
    return plugin.stretch(goal);
  }

  @Override
  public Optional<Relaxation> relax(Clients clients, Goal goal) {
    return call(clients, () -> supervised(plugin.relax(clients, goal), clients));
  }

  // A null passes through, for the engine to report.
  @SuppressWarnings({"NullAway", "NullOptional", "OptionalAssignedToNull"})
  private Optional<Relaxation> supervised(Optional<Relaxation> found, Clients clients) {
    return found == null ? null : found.map(inner -> new SupervisedRelaxation(inner, clients));
  }

  @SuppressWarnings("NullAway") // As above.
  private <T> T call(Clients clients, Supplier<T> method) {
    Watchdog watchdog = CallThreads.currentWatchdog().orElse(null);
    if (watchdog == null) {
      return method.get();
    }
    Future<T> result = watchdog.fork(method);
    while (true) {
      try {
        return Uninterruptibles.getUninterruptibly(result, POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException running) {
        throwIfEnding(watchdog, clients);
      } catch (ExecutionException failed) {
        throwIfEnding(watchdog, clients);
        Throwable thrown = Objects.requireNonNull(failed.getCause());
        Throwables.throwIfUnchecked(thrown);
        throw new PluginException(name, thrown);
      }
    }
  }

  /** The SPI's way to end a solve early is the exception that {@link Clients} then throws. */
  private static void throwIfEnding(Watchdog watchdog, Clients clients) {
    for (int asked = 0; asked < DISTANCES_TO_A_TEST && watchdog.isEnding(); asked++) {
      clients.distance(0, 0);
    }
  }

  private final class SupervisedRelaxation implements Relaxation {
    private final Relaxation relaxation;
    private final Clients clients;
    private final Supplier<List<double[]>> rings;

    SupervisedRelaxation(Relaxation relaxation, Clients clients) {
      this.relaxation = relaxation;
      this.clients = clients;
      // All at once, since a change of threads takes far longer than one client's rings.
      this.rings = Suppliers.memoize(() -> call(clients, this::allRings));
    }

    @Override
    public List<Packing> separate(FractionalSolution point) {
      return call(clients, () -> relaxation.separate(point));
    }

    @Override
    public int[] round(FractionalSolution point) {
      return call(clients, () -> relaxation.round(point));
    }

    @Override
    public double[] ringBoundaries(int client) {
      return rings.get().get(client);
    }

    @Override
    public Optional<Relaxation> refined() {
      return call(clients, () -> supervised(relaxation.refined(), clients));
    }

    // Each is copied, since a plugin may fill one array again and again.
    private List<double[]> allRings() {
      return IntStream.range(0, clients.size())
          .mapToObj(relaxation::ringBoundaries)
          .map(radii -> radii == null ? null : radii.clone())
          .toList();
    }
  }
}

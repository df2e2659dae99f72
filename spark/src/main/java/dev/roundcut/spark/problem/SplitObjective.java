package dev.roundcut.spark.problem;

import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.Relaxation;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * An objective, held to what splitting needs: what a client pays, and the opening rule, must not
 * depend on the other clients. Or else a block would be a different problem, and its bound false.
 *
 * <p>The plugin sees no weight and no distance while it states its goal. It does see the number of
 * clients and their columns, so each client's goal is compared with the one that it has alone.
 */
final class SplitObjective implements Objective {
  /** The goal is tried for up to this many clients. */
  private static final int LARGEST_TRIED = 1 << 22;

  private static final double[] TRIED_DISTANCES = {0, 1e-6, 1e-2, 1, 1e2, 1e6};

  private final Objective plugin;
  private final long count;

  /** The goal is also tried for {@code count} clients. */
  SplitObjective(Objective plugin, long count) {
    this.plugin = plugin;
    this.count = count;
  }

  @Override
  public Goal goal(Clients clients, Arguments arguments) {
    Map<String, double[]> read = new HashMap<>();
    Goal goal = new View(clients.size(), -1, arguments, read).goal();
    requireSupported(goal);
    Goal alone = new View(1, 0, arguments, read).goal();
    int copies = (int) Math.min(count, LARGEST_TRIED);
    require(agree(new View(copies, 0, arguments, read).goal(), copies - 1, alone));
    boolean uniform = read.isEmpty() && !goal.service().hasRadii();
    for (int v = 0; v < (uniform && !goal.service().hasPenalties() ? 1 : clients.size()); v++) {
      require(agree(goal, v, read.isEmpty() ? alone : new View(1, v, arguments, read).goal()));
    }
    return goal;
  }

  /**
   * A block may need more outliers than the whole, so the mean of the blocks' bounds would be
   * false. A set cover must reach every row, which centres from a summary need not do.
   */
  private void requireSupported(Goal goal) {
    if (goal.isCover() && goal.maxCenters().isEmpty()) {
      throw new InvalidInputException(
          "objective",
          name() + " is a set cover, which Spark does not take; solve it on one machine");
    }
    if (goal.outliers() > 0 && !goal.isRadius()) {
      throw new InvalidInputException(
          "parameters",
          name()
              + " is a sum, and Spark takes no outliers in a sum; leave them out, or solve it on"
              + " one machine");
    }
  }

  private static boolean agree(Goal goal, int client, Goal alone) {
    ServiceCost service = goal.service();
    ServiceCost own = alone.service();
    return goal.maxCenters().equals(alone.maxCenters())
        && goal.openingCost() == alone.openingCost()
        && goal.isRadius() == alone.isRadius()
        && goal.isCover() == alone.isCover()
        && goal.outliers() == alone.outliers()
        && service.hasPenalties() == own.hasPenalties()
        && service.radius(client) == own.radius(0)
        && service.penalty(client) == own.penalty(0)
        && service.power().equals(own.power())
        && (own.power().isPresent()
            || Arrays.stream(TRIED_DISTANCES)
                .allMatch(r -> Double.compare(service.curve(r), own.curve(r)) == 0));
  }

  private void require(boolean agrees) {
    if (!agrees) {
      throw refusal("the number of clients, or other clients' columns");
    }
  }

  private InvalidInputException refusal(String dependence) {
    String columns =
        parameters().stream()
            .filter(parameter -> parameter.kind() == Parameter.Kind.COLUMN)
            .map(Parameter::name)
            .collect(Collectors.joining(" or "));
    return new InvalidInputException(
        "objective",
        "%s cannot be split into blocks, as its goal depends on %s; %ssolve it on one machine"
            .formatted(
                name(),
                dependence,
                columns.isEmpty() ? "" : "name a column as its parameter " + columns + ", or "));
  }

  @Override
  public int spiVersion() {
    return plugin.spiVersion();
  }

  @Override
  public String name() {
    return plugin.name();
  }

  @Override
  public String description() {
    return plugin.description();
  }

  @Override
  public List<Parameter> parameters() {
    return plugin.parameters();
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
    return plugin.relax(clients, goal);
  }

  /** What the plugin may see: all the clients, or with a client from 0 up, copies of that one. */
  private final class View implements Clients, Arguments {
    private final int size;
    private final int copied;
    private final Arguments arguments;
    private final Map<String, double[]> read;

    View(int size, int copied, Arguments arguments, Map<String, double[]> read) {
      this.size = size;
      this.copied = copied;
      this.arguments = arguments;
      this.read = read;
    }

    Goal goal() {
      return plugin.goal(this, this);
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public double weight(int client) {
      throw refusal("the clients' weights and places as a whole");
    }

    @Override
    public double distance(int from, int to) {
      return weight(from);
    }

    @Override
    public boolean has(String name) {
      return arguments.has(name);
    }

    @Override
    public int integer(String name) {
      return arguments.integer(name);
    }

    @Override
    public double number(String name) {
      return arguments.number(name);
    }

    @Override
    public double[] column(String name) {
      double[] all = read.computeIfAbsent(name, arguments::column);
      double[] seen = new double[size];
      Arrays.setAll(seen, v -> all[copied < 0 ? v : copied]);
      return seen;
    }
  }
}

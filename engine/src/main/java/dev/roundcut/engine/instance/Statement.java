package dev.roundcut.engine.instance;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.PluginException;
import dev.roundcut.engine.run.Budget;
import dev.roundcut.engine.run.Halt;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A valid problem: its clients, and what its objective asks of them. Belongs to one call. */
public final class Statement {
  private static final double DEAREST = 1e290;
  private static final double CHEAPEST = 1e-200;

  private final Rows rows;
  private final Objective objective;
  private final ClientSet clients;
  private final Goal goal;
  private final Curve curve;
  private final OptionalDouble factor;
  private final double stretch;
  private final Budget budget;
  private @Nullable String breach;

  /** Validates a problem, and has its plugin state the goal. */
  public Statement(Objective objective, Map<String, String> parameters, Rows rows, Budget budget) {
    this.rows = rows;
    this.objective = objective;
    this.budget = budget;
    String name = objective.name();
    List<Parameter> schema = ask(name, () -> List.copyOf(objective.parameters()));
    Settings settings = new Settings(name, schema, parameters, rows);
    Ranges.check(rows);
    ClientSet merged =
        new ClientSet(rows, Merging.of(rows, settings.columnsInUse(), budget), budget);
    Goal stated = ask(name, () -> objective.goal(merged.metered(), settings.argumentsFor(merged)));
    this.clients = merged;
    this.goal = stated;
    this.factor = ask(name, () -> objective.factor(stated));
    this.stretch = ask(name, () -> objective.stretch(stated));
    this.curve = new Curve(name, stated.service());
    ask(name, () -> stated.service().restrictedTo(new int[] {merged.size() - 1}));
    if (!(factor.orElse(1) >= 1 && stretch >= 1)) {
      throw new PluginException(name, "its factor and its stretch must be at least 1");
    }
    requireCostsInRange();
    if (rows.isMatrix() && rows.placement() == Placement.ANYWHERE && !isMetric()) {
      throw new InvalidInputException(
          Rows.PLACEMENT,
          "centres can open anywhere only in a metric, and this matrix is none: "
              + breach()
              + "; open centres at the clients instead");
    }
  }

  public Rows rows() {
    return rows;
  }

  public Objective objective() {
    return objective;
  }

  public ClientSet clients() {
    return clients;
  }

  public Goal goal() {
    return goal;
  }

  public Curve curve() {
    return curve;
  }

  /** Whether the radii are constraints, so that an answer has a stretch. */
  public boolean hasStretch() {
    return goal.service().hasRadii() && !goal.service().hasPenalties();
  }

  /** Whether the goal is plain k-means, which the eigenvalue certificates bound. */
  public boolean isMeans() {
    return rows.metric() == Metric.EUCLIDEAN
        && curve.power() == 2
        && goal.maxCenters().isPresent()
        && !goal.service().hasPenalties();
  }

  /** Whether the clients lie in a metric space. The first call for a matrix takes cubic time. */
  public boolean isMetric() {
    return breach().isEmpty();
  }

  /** Whether they are known to, without any further test. */
  public boolean isKnownMetric() {
    return !rows.isMatrix() || "".equals(breach);
  }

  /** Whether the objective promises a factor. */
  public boolean hasFactor() {
    return Double.isFinite(factor.orElse(Double.POSITIVE_INFINITY));
  }

  /** Why the clients do not lie in a metric space; empty if they do. */
  public String breach() {
    if (breach == null) {
      breach =
          !rows.isMatrix()
              ? ""
              : rows.siteCount() > 0
                  ? "it holds costs from clients to sites"
                  : Triangles.breach(rows.values(), rows.count(), budget).orElse("");
    }
    return breach;
  }

  /** The objective's factor if these figures prove it, given a metric. */
  public OptionalDouble factorFor(double cost, double stretched, double lowerBound) {
    boolean holds =
        hasFactor()
            && rows.placement() != Placement.SITES
            && stretched <= stretch * (1 + 1e-9)
            && cost <= factor.orElseThrow() * lowerBound * (1 + 1e-9);
    return holds ? factor : OptionalDouble.empty();
  }

  /** The stretch that the objective's rounding guarantees. */
  public double promisedStretch() {
    return stretch;
  }

  private void requireCostsInRange() {
    double span = clients.span();
    curve.requireRising(span);
    double weight = Arrays.stream(clients.weights()).sum();
    double unit = curve.at(span);
    double total = unit * weight + goal.openingCost() * clients.size();
    boolean tiny =
        span > 0
            && (span < 1e-100 || (curve.power() > 0 && Math.min(unit, unit * weight) < CHEAPEST));
    if (tiny || !(unit <= DEAREST && total <= DEAREST)) {
      throw new InvalidInputException(
          "problem.instance",
          "distances of up to %s and a total weight of %s make the cost %s; rescale the data"
              .formatted(
                  Numbers.show(span), Numbers.show(weight), tiny ? "underflow" : "overflow"));
    }
  }

  private static <T> T ask(String objective, Supplier<T> question) {
    try {
      return Objects.requireNonNull(question.get(), "it returned null");
    } catch (InvalidInputException | Halt | CancellationException passing) {
      throw passing;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError thrown) {
      throw new PluginException(objective, thrown);
    }
  }
}

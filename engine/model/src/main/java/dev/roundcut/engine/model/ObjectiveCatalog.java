package dev.roundcut.engine.model;

import dev.roundcut.engine.PluginException;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.Objective;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The objectives of a solver, by name. */
public final class ObjectiveCatalog {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");

  private final Map<String, Objective> byName = new TreeMap<>();

  /** Refuses a wrong SPI version, a malformed name and a name that neither objective gives up. */
  public ObjectiveCatalog(Iterable<? extends Objective> objectives) {
    for (Objective objective : objectives) {
      String type = objective.getClass().getName();
      if (objective.spiVersion() != Objective.SPI_VERSION) {
        throw new PluginException(
            type,
            "it was built for SPI version %d; rebuild it for version %d"
                .formatted(objective.spiVersion(), Objective.SPI_VERSION));
      }
      String name = objective.name();
      if (name == null || !NAME.matcher(name).matches()) {
        throw new PluginException(
            type, "its name is '" + name + "'; use lower-case letters, digits and hyphens");
      }
      Objective earlier = byName.putIfAbsent(name, objective);
      if (earlier != null && earlier.isReplaceable() && !objective.isReplaceable()) {
        byName.put(name, objective);
      } else if (earlier != null && earlier.isReplaceable() == objective.isReplaceable()) {
        throw new PluginException(
            name, type + " and " + earlier.getClass().getName() + " share the name; rename one");
      }
    }
  }

  /** All objectives, sorted by name. */
  public List<Objective> objectives() {
    return List.copyOf(byName.values());
  }

  /** Validates a problem, and has its objective state the goal. */
  public ValidatedProblem validate(Problem problem, Budget budget) {
    return new ValidatedProblem(
        named(problem.objective()), problem.parameters(), problem.instance().rows(), budget);
  }

  /** The objective of this name. */
  public Objective named(String name) {
    Objective objective = byName.get(name);
    if (objective == null) {
      String choices =
          byName.isEmpty()
              ? "put a plugin such as roundcut-k-clustering on the class path"
              : "choose one of " + String.join(", ", byName.keySet());
      throw new InvalidInputException(
          "problem.objective", "unknown objective '" + name + "'; " + choices);
    }
    return objective;
  }
}

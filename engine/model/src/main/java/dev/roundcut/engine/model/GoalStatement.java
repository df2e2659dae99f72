package dev.roundcut.engine.model;

import dev.roundcut.engine.PluginException;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.budget.LimitReachedException;
import dev.roundcut.engine.model.instance.ConstraintData;
import dev.roundcut.engine.model.instance.InstanceData;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * What a plugin states about an instance, and the clients that it speaks of. The plugin knows
 * nothing of the instance's constraints.
 *
 * @param maxCenters the most new centres that may open; {@link Integer#MAX_VALUE} if any number may
 * @param stretch the stretch that the plugin's rounding guarantees
 */
record GoalStatement(
    Space space, Goal goal, int maxCenters, OptionalDouble factor, double stretch) {
  private static final String K = "k";
  private static final String OPENING_COST = "opening-cost";

  /** Validates the parameters and the instance, and asks the plugin. */
  static GoalStatement of(
      Objective objective, Map<String, String> parameters, InstanceData given, Budget budget) {
    String name = objective.name();
    ConstraintData constraints = given.constraints();
    List<Parameter> schema = ask(name, () -> List.copyOf(objective.parameters()));
    Map<String, String> values = new TreeMap<>(parameters);
    // A goal needs a centre, so the plugin is told of one where only the existing ones may be open.
    boolean noneOpen = constraints.hasExisting() && isZero(parameters.getOrDefault(K, ""));
    if (noneOpen) {
      values.put(K, "1");
    }
    if (constraints.siteCosts().length > 0
        && schema.stream().anyMatch(parameter -> parameter.name().equals(OPENING_COST))) {
      values.putIfAbsent(OPENING_COST, "0");
    }
    ParameterValues settings = new ParameterValues(name, schema, values, given);
    given.check();
    budget.check();
    InstanceData rows = given.sparse();
    List<double[]> columns = new ArrayList<>(settings.columnsInUse());
    if (constraints.maxDistances().length > 1) {
      columns.add(constraints.maxDistances());
    }
    Space space = Space.of(rows, MergedRows.of(rows, columns, budget), budget);
    Goal goal = goalOf(objective, settings, space, budget);
    if (goal.outliers() > 0 && !goal.isRadius() && space.size() < space.rowCount()) {
      // Of two equal rows, one alone may be an outlier.
      space = Space.of(rows, MergedRows.apart(rows), budget);
      goal = goalOf(objective, settings, space, budget);
    }
    requireFit(name, goal, constraints, noneOpen);
    return of(objective, space, goal, noneOpen ? 0 : goal.maxCenters().orElse(Integer.MAX_VALUE));
  }

  private static GoalStatement of(Objective objective, Space space, Goal goal, int maxCenters) {
    String name = objective.name();
    OptionalDouble factor = ask(name, () -> objective.factor(goal));
    double stretch = ask(name, () -> objective.stretch(goal));
    ask(name, () -> goal.service().restrictedTo(new int[] {space.size() - 1}));
    if (!(factor.orElse(1) >= 1 && stretch >= 1)) {
      throw new PluginException(name, "its factor and its stretch must be at least 1");
    }
    return new GoalStatement(space, goal, maxCenters, factor, stretch);
  }

  private static Goal goalOf(
      Objective objective, ParameterValues settings, Space space, Budget budget) {
    Clients clients = new GoalClients(objective.name(), space, budget);
    return ask(objective.name(), () -> objective.goal(clients, settings.argumentsFor(space)));
  }

  private static void requireFit(
      String objective, Goal goal, ConstraintData constraints, boolean noneOpen) {
    if (noneOpen && goal.maxCenters().orElse(0) != 1) {
      throw new InvalidInputException(
          "problem.parameters." + K,
          "it is 0, but in " + objective + " it is not the number of centres; give at least 1");
    }
    if (constraints.siteCosts().length > 0
        && (goal.isRadius() || (goal.isCover() && goal.maxCenters().isPresent()))) {
      throw new InvalidInputException(
          ConstraintData.SITE_COSTS,
          "%s minimises a %s, to which no cost can be added; leave the site costs out"
              .formatted(objective, goal.isRadius() ? "distance" : "weight"));
    }
  }

  private static boolean isZero(String text) {
    return ParameterValues.isNumber(text) && Double.parseDouble(text) == 0;
  }

  private static <T> T ask(String objective, Supplier<T> question) {
    try {
      return Objects.requireNonNull(question.get(), "it returned null");
    } catch (InvalidInputException | LimitReachedException | CancellationException passing) {
      throw passing;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError thrown) {
      throw new PluginException(objective, thrown);
    }
  }
}

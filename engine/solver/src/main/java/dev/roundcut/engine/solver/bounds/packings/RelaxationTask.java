package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.PluginException;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.budget.LimitReachedException;
import dev.roundcut.engine.model.result.CertificateData.WeightedPacking;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.ServiceCost;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * What to relax: clients with their goal, and the call that they belong to.
 *
 * @param guess for a radius goal, the radius on trial; else 0
 */
record RelaxationTask(
    Objective objective,
    MeteredClients clients,
    Goal goal,
    double guess,
    RoundOrCutState state,
    Budget budget) {
  RelaxationTask withGuess(double radius) {
    return new RelaxationTask(objective, clients, goal, radius, state, budget);
  }

  /**
   * The task of a block. The bounds of the blocks of one partition add up to a bound on this task.
   */
  RelaxationTask restrictedTo(BlockPartition.ClientBlock part) {
    MeteredClients block = clients.restrictedTo(part);
    ServiceCost service = goal.service().restrictedTo(part.members());
    Goal own;
    if (hasOpeningCost()) {
      own =
          Goal.sumWithOpeningCost(service, goal.openingCost() * (weight(block) / weight(clients)));
    } else {
      own = goal.isRadius() ? Goal.radius(k(), 0) : Goal.sumWithCenters(service, k());
    }
    return new RelaxationTask(objective, block, own, guess, state, budget);
  }

  boolean hasOpeningCost() {
    return goal.maxCenters().isEmpty();
  }

  /** The most centres that may open. */
  int k() {
    return goal.maxCenters().orElse(Integer.MAX_VALUE);
  }

  /**
   * Hands in packings of this task's clients, and returns the bound that they prove. Balls that
   * refute a guess are widened until two of them meet, which refutes every radius up to there.
   */
  double certify(List<WeightedPacking> packings) {
    if (packings.isEmpty()) {
      return 0;
    }
    if (!goal.isRadius()) {
      return state.certify(packings, 0);
    }
    double least =
        packings.stream().mapToDouble(p -> Balls.leastDistance(p, clients)).min().orElseThrow();
    double radius = Double.isFinite(least) ? least / 2 : guess;
    return state.certify(packings.stream().map(p -> Balls.withRadius(p, radius)).toList(), radius);
  }

  /** The objective's factor, if it claims one. */
  OptionalDouble factor() {
    return call("factor", () -> objective.factor(goal));
  }

  /** Runs plugin code, and blames the plugin for what the host did not throw through it. */
  <T> T call(String method, Supplier<T> code) {
    T answer;
    try {
      answer = code.get();
    } catch (LimitReachedException
        | CancellationException
        | InvalidInputException
        | PluginException passing) {
      throw passing;
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError thrown) {
      throw new PluginException(objective.name(), thrown);
    }
    if (answer == null) {
      throw fault("%s returned null", method);
    }
    return answer;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
  PluginException fault(String format, Object... values) {
    return new PluginException(objective.name(), String.format(Locale.ROOT, format, values));
  }

  private static double weight(Clients clients) {
    return IntStream.range(0, clients.size()).mapToDouble(clients::weight).sum();
  }
}

package dev.roundcut.engine.model;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.PluginException;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.budget.LimitReachedException;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** A valid problem: its space, its goal and its constraints. Belongs to one call. */
public final class ValidatedProblem {
  /** The cost of serving everyone across the whole span leaves room for sums of prices. */
  private static final double LARGEST_COST = 1e290;

  /** That cost, and the span, leave room for much smaller optima above the underflow allowance. */
  private static final double SMALLEST_COST = 1e-200;

  private static final double SMALLEST_SPAN = 1e-100;

  /** A factor and a stretch hold to this share, which stands for the paper's epsilon. */
  private static final double FACTOR_TOLERANCE = 1e-9;

  private final Objective objective;
  private final Space space;
  private final Constraints constraints;
  private final Goal stated;
  private final Goal goal;
  private final CostCurve curve;
  private final OptionalDouble factor;
  private final double stretch;

  /** Validates a problem, and has its plugin state the goal. */
  public ValidatedProblem(
      Objective objective, Map<String, String> parameters, InstanceData rows, Budget budget) {
    this.objective = objective;
    String name = objective.name();
    List<Parameter> schema = ask(name, () -> List.copyOf(objective.parameters()));
    ParameterValues settings = new ParameterValues(name, schema, parameters, rows);
    ValueRanges.check(rows);
    budget.check();
    Space merged = Space.of(rows, MergedRows.of(rows, settings.columnsInUse(), budget), budget);
    Goal stated =
        ask(
            name,
            () ->
                objective.goal(
                    new GoalClients(name, merged, budget), settings.argumentsFor(merged)));
    this.space = merged;
    this.stated = stated;
    this.goal = SumLimit.widened(stated);
    this.constraints = new Constraints(goal);
    this.factor = ask(name, () -> objective.factor(stated));
    this.stretch = ask(name, () -> objective.stretch(stated));
    this.curve = new CostCurve(name, stated.service());
    ask(name, () -> stated.service().restrictedTo(new int[] {merged.size() - 1}));
    if (!(factor.orElse(1) >= 1 && stretch >= 1)) {
      throw new PluginException(name, "its factor and its stretch must be at least 1");
    }
    requireCostsInRange();
  }

  /**
   * Refuses centres anywhere in a space that is no metric. For a matrix this takes cubic time, so a
   * solve leaves it until it has a first answer to give at the time limit.
   */
  public void requireMetricIfAnywhere() {
    if (space.placement() == Placement.ANYWHERE && !space.isMetric()) {
      throw new InvalidInputException(
          InstanceData.PLACEMENT,
          "centres can open anywhere only in a metric, and this matrix is none: "
              + space.metricViolation()
              + "; open centres at the clients instead");
    }
  }

  private ValidatedProblem(ValidatedProblem problem, Goal goal) {
    this.objective = problem.objective;
    this.space = problem.space;
    this.stated = problem.stated;
    this.goal = goal;
    this.constraints = new Constraints(goal);
    this.curve = problem.curve;
    this.factor = problem.factor;
    this.stretch = problem.stretch;
  }

  /** The narrower problem whose limits on sums forgive nothing; empty if it has no such limit. */
  public Optional<ValidatedProblem> withExactLimits() {
    return goal.outliers() > stated.outliers()
        ? Optional.of(new ValidatedProblem(this, stated))
        : Optional.empty();
  }

  public Objective objective() {
    return objective;
  }

  public Space space() {
    return space;
  }

  public boolean hasCoordinates() {
    return space instanceof CoordinateSpace;
  }

  /** The space, for a problem that {@link #hasCoordinates}. */
  public CoordinateSpace coordinates() {
    return (CoordinateSpace) space;
  }

  public Constraints constraints() {
    return constraints;
  }

  /**
   * The objective's goal, with its limit on a sum widened by the relative 1e-9 that it forgives.
   */
  public Goal goal() {
    return goal;
  }

  public CostCurve curve() {
    return curve;
  }

  /** Whether the goal is plain k-means, which the eigenvalue certificates bound. */
  public boolean isMeans() {
    return hasCoordinates()
        && coordinates().geometry().metric() == Metric.EUCLIDEAN
        && curve.power() == 2
        && goal.maxCenters().isPresent()
        && !goal.service().hasPenalties();
  }

  /** Whether the objective promises a factor. */
  public boolean hasFactor() {
    return Double.isFinite(factor.orElse(Double.POSITIVE_INFINITY));
  }

  /** The objective's factor if these figures prove it, given a metric. */
  public OptionalDouble factorFor(double cost, double stretched, double lowerBound) {
    boolean holds =
        hasFactor()
            && space.placement() != Placement.SITES
            && stretched <= stretch * (1 + FACTOR_TOLERANCE)
            && cost <= factor.orElseThrow() * lowerBound * (1 + FACTOR_TOLERANCE);
    return holds ? factor : OptionalDouble.empty();
  }

  /** The stretch that the objective's rounding guarantees. */
  public double promisedStretch() {
    return stretch;
  }

  private void requireCostsInRange() {
    double span = space.span();
    curve.requireRising(span);
    double weight = Arrays.stream(space.weights()).sum();
    double unit = curve.at(span);
    double total = unit * weight + goal.openingCost() * space.size();
    boolean tiny =
        span > 0
            && (span < SMALLEST_SPAN
                || (curve.power() > 0 && Math.min(unit, unit * weight) < SMALLEST_COST));
    if (tiny || !(unit <= LARGEST_COST && total <= LARGEST_COST)) {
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
    } catch (InvalidInputException | LimitReachedException | CancellationException passing) {
      throw passing;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError thrown) {
      throw new PluginException(objective, thrown);
    }
  }
}

package dev.roundcut.engine.model;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.instance.ConstraintData;
import dev.roundcut.engine.model.instance.GraphData;
import dev.roundcut.engine.model.instance.InstanceData;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.Objective;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A valid problem: its space, its goal and its constraints. Belongs to one call. */
public final class ValidatedProblem {
  /** A factor and a stretch hold to this share, which stands for the paper's epsilon. */
  private static final double FACTOR_TOLERANCE = 1e-9;

  private final Objective objective;
  private final GoalStatement statement;
  private final Space space;
  private final Goal goal;
  private final Constraints constraints;
  private final ServiceTerms service;

  /** Validates a problem, and has its plugin state the goal. */
  public ValidatedProblem(
      Objective objective, Map<String, String> parameters, InstanceData rows, Budget budget) {
    this.objective = objective;
    this.statement = GoalStatement.of(objective, parameters, rows, budget);
    this.space = statement.space();
    this.goal = Tolerances.widened(statement.goal());
    this.constraints = new Constraints(goal, statement.maxCenters(), rows.constraints(), space);
    CostCurve curve = new CostCurve(objective.name(), goal);
    CostRange.check(space, curve, goal.openingCost());
    double[] maxDistances =
        IntStream.range(0, rows.constraints().maxDistances().length == 0 ? 0 : space.size())
            .mapToDouble(v -> constraints.maxDistance(space.firstRow(v)))
            .toArray();
    this.service =
        ServiceTerms.of(
            goal.service(), curve, maxDistances, space, constraints.existingSites(), budget);
  }

  /** The same clients and existing centres under another goal. */
  private ValidatedProblem(
      ValidatedProblem problem, Goal goal, int maxCenters, ServiceTerms service) {
    this.objective = problem.objective;
    this.statement = problem.statement;
    this.space = problem.space;
    this.goal = goal;
    ConstraintData given = space.data.constraints();
    ConstraintData kept =
        ConstraintData.NONE.withExisting(given.existingCoordinates(), given.existingSites());
    this.constraints = new Constraints(goal, maxCenters, kept, space);
    this.service = service;
  }

  /**
   * Refuses centres anywhere in a space that is no metric. For a matrix this takes cubic time, so a
   * solve leaves it until it has a first answer to give at the time limit.
   */
  public void requireMetricIfAnywhere() {
    if (space.placement() == Placement.ANYWHERE && !space.isMetric()) {
      throw new InvalidInputException(
          InstanceData.PLACEMENT,
          "centres can open anywhere only in a metric, and this %s is none: %s;"
                  .formatted(
                      space.data.space() instanceof GraphData ? "graph" : "matrix",
                      space.metricViolation())
              + " open centres at the clients instead");
    }
  }

  /** The narrower problem of format 1, whose limit on a sum forgives nothing; empty if none. */
  public Optional<ValidatedProblem> withExactLimits() {
    return goal.outliers() > statement.goal().outliers() && proofFormat() == 1
        ? Optional.of(new ValidatedProblem(this, statement.goal(), statement.maxCenters(), service))
        : Optional.empty();
  }

  /**
   * The maximum cover whose cost is the weight that must be served, and is out of reach. This
   * problem has a solution if and only if that cost can be at most the outliers.
   */
  public ValidatedProblem coverage() {
    int k = Math.min(constraints.maxCenters(), space.size());
    return asCover(Goal.maxCover(ServiceTerms.NONE, Math.max(1, k)), k);
  }

  /** The set cover whose cost is the number of new centres that this problem's limits need. */
  public ValidatedProblem fewestCenters() {
    Goal cover = Goal.setCover(ServiceTerms.NONE).withOutliers(goal.outliers());
    return asCover(cover, Integer.MAX_VALUE);
  }

  /** The problem whose cost is the least limit, the same for all, that the centres can keep. */
  public ValidatedProblem leastLimit(Budget budget) {
    int k = Math.min(constraints.maxCenters(), Math.max(space.size(), space.siteCount()));
    Goal radius = Goal.radius(Math.max(1, k), goal.outliers());
    CostCurve curve = new CostCurve(objective.name(), radius);
    return new ValidatedProblem(
        this,
        radius,
        k,
        ServiceTerms.of(
            radius.service(),
            curve,
            ServiceTerms.NONE,
            space,
            constraints.existingSites(),
            budget));
  }

  /** Whether some centres would leave a client out of reach that must be served. */
  public boolean mayBeInfeasible() {
    return service.hasHardLimits()
        || (!space.isComplete()
            && IntStream.range(0, space.size()).anyMatch(service::mustBeReached));
  }

  /** The oldest proof format that can state this problem. */
  public int proofFormat() {
    return constraints.areThePapers() && !(space instanceof GraphSpace) ? 1 : 2;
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

  /** The objective's goal, with its limit on a sum widened. It knows nothing of the constraints. */
  public Goal goal() {
    return goal;
  }

  public ServiceTerms service() {
    return service;
  }

  public CostCurve curve() {
    return service.curve();
  }

  /** Whether it is k-means, or costs at least as much as k-means with {@link #allCenters}. */
  public boolean isMeans() {
    return hasCoordinates()
        && coordinates().geometry().metric() == Metric.EUCLIDEAN
        && curve().power() == 2
        && constraints.limitsCenters()
        && !constraints.trimsSum()
        && !service.hasStatedPenalties();
  }

  /** Whether it is a cover with any number of centres. */
  public boolean isSetCover() {
    return goal.isCover() && !constraints.limitsCenters();
  }

  /** The most centres that can be open, existing ones included. */
  public int allCenters() {
    long all = (long) constraints.maxCenters() + constraints.existing().size();
    return (int) Math.min(Integer.MAX_VALUE, all);
  }

  /** Whether the objective promises a factor that holds under these constraints. */
  public boolean hasFactor() {
    return constraints.areThePapers()
        && Double.isFinite(statement.factor().orElse(Double.POSITIVE_INFINITY));
  }

  /** The objective's factor if these figures prove it, given a metric. */
  public OptionalDouble factorFor(double cost, double stretched, double lowerBound) {
    boolean holds =
        hasFactor()
            && space.placement() != Placement.SITES
            && stretched <= statement.stretch() * (1 + FACTOR_TOLERANCE)
            && cost <= statement.factor().orElseThrow() * lowerBound * (1 + FACTOR_TOLERANCE);
    return holds ? statement.factor() : OptionalDouble.empty();
  }

  /** The stretch that the objective's rounding guarantees. */
  public double promisedStretch() {
    return statement.stretch();
  }

  private ValidatedProblem asCover(Goal cover, int maxCenters) {
    CostCurve free = new CostCurve(objective.name(), cover);
    boolean mayGoUnserved = cover.maxCenters().isPresent();
    return new ValidatedProblem(
        this, cover, maxCenters, service.asCover(free, space.size(), mayGoUnserved));
  }
}

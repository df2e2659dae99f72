package dev.roundcut.cli.answer;

import com.google.common.base.Suppliers;
import dev.roundcut.formats.input.Input;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Problem;
import dev.roundcut.v1.Progress;
import dev.roundcut.v1.Result;
import dev.roundcut.v1.Termination;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A result beside the input that it answers. Centres are numbered from 0, as in the result. */
public final class Answer {
  private final Input input;
  private final Problem problem;
  private final Result result;
  private final List<Progress> history;
  private final boolean audit;
  private final Supplier<List<Cluster>> clusters;
  private final Supplier<IntToDoubleFunction> distances;
  private final Supplier<IntToDoubleFunction> distancesToExisting;
  private final IntToDoubleFunction radii;

  /** The answer to a solve, or to an audit. */
  public Answer(
      Input input, Problem problem, Result result, List<Progress> history, boolean audit) {
    this.input = input;
    this.problem = problem;
    this.result = result;
    this.history = history;
    this.audit = audit;
    this.clusters = Suppliers.memoize(() -> Cluster.allOf(this));
    this.distances =
        Suppliers.memoize(
            () ->
                CenterDistances.toNearest(
                    problem.getInstance(), result.getCentersList(), this::centerOf));
    this.distancesToExisting =
        Suppliers.memoize(
            () ->
                CenterDistances.toNearest(
                    problem.getInstance(),
                    result.getCentersList().stream().filter(Center::getExisting).toList(),
                    row -> -1));
    this.radii = hasHardRadii() ? rules().radii() : row -> Double.POSITIVE_INFINITY;
  }

  public Input input() {
    return input;
  }

  public Problem problem() {
    return problem;
  }

  public Result result() {
    return result;
  }

  /** The progress that led here, oldest first. */
  public List<Progress> history() {
    return history;
  }

  boolean isAudit() {
    return audit;
  }

  public Rules rules() {
    return new Rules(problem);
  }

  /** Whether there are centres. If not, it is infeasible, or no solution was found. */
  public boolean hasSolution() {
    return result.getCentersCount() > 0;
  }

  /** Whether it is proved that there is no solution. */
  public boolean isInfeasible() {
    return result.getTermination() == Termination.TERMINATION_INFEASIBLE;
  }

  /** Whether it is the solution of a maximum cover, whose cost is the weight left uncovered. */
  public boolean isMaxCover() {
    return Coverage.of(result).isPresent();
  }

  public boolean isWeighted() {
    return problem.getInstance().getWeightsCount() > 0;
  }

  /** The result for {@code --json}: without its certificate. */
  public Result printedResult() {
    return result.toBuilder().clearCertificate().build();
  }

  public int centerCount() {
    return result.getCentersCount();
  }

  /** Whether a centre was open already. Those come first. */
  public boolean isExisting(int center) {
    return result.getCenters(center).getExisting();
  }

  /** The number of centres that the solution opens. */
  public int newCount() {
    return hasSolution() ? centerCount() - rules().existingCount() : 0;
  }

  /** The cost with the existing centres alone, if there are any and they keep the rules. */
  public OptionalDouble existingCost() {
    return result.getStats().hasExistingCost()
        ? OptionalDouble.of(result.getStats().getExistingCost())
        : OptionalDouble.empty();
  }

  /** The centre of a row, or -1 if it goes unserved. */
  public int centerOf(int row) {
    return hasSolution() ? result.getAssignments(row) : -1;
  }

  public double weight(int row) {
    return isWeighted() ? problem.getInstance().getWeights(row) : 1;
  }

  /** The distance from a row to its centre, or to the nearest; infinite if none can serve it. */
  public double distance(int row) {
    return distances.get().applyAsDouble(row);
  }

  /** The distance from a row to a solution's nearest existing centre; infinite without one. */
  public double distanceToExisting(int row) {
    return distancesToExisting.get().applyAsDouble(row);
  }

  /** The farthest that a row may be served from, by its maximum distance and a cover's radius. */
  public double reach(int row) {
    return Math.min(rules().maxDistance(row), radii.applyAsDouble(row));
  }

  /** The reach of every row, if it is one finite number. */
  public OptionalDouble commonReach() {
    double first = reach(0);
    boolean common = IntStream.range(0, input.rows()).allMatch(row -> reach(row) == first);
    return common && Double.isFinite(first) ? OptionalDouble.of(first) : OptionalDouble.empty();
  }

  public Cluster cluster(int center) {
    return clusters.get().get(center + 1);
  }

  /** The rows that go unserved. */
  public Cluster unserved() {
    return cluster(-1);
  }

  /** The unserved rows. Without a solution, the rows at fault, or those of the closest miss. */
  public IntStream exceptionalRows() {
    if (hasSolution()) {
      return IntStream.range(0, input.rows()).filter(row -> centerOf(row) < 0);
    }
    List<Integer> rows =
        isInfeasible()
            ? result.getConflictingRowsList()
            : result.getShortfall().getMissedRowsList();
    return rows.stream().mapToInt(Integer::intValue);
  }

  /** The id of the site or client at which a centre stands, or of an existing centre. */
  public Optional<String> siteId(int center) {
    return input.centerId(center, result.getCenters(center));
  }

  /** A row's name for a sentence, where a bare row number would puzzle. */
  public String clientLabel(int row) {
    String id = input.id(row);
    return id.equals(Integer.toString(row + 1)) ? "row " + id : id;
  }

  /** Radii that may be stretched have a measure. A cover without a solution has no k. */
  private boolean hasHardRadii() {
    return hasSolution()
        ? !Conclusion.hasRadii(result)
        : result.hasShortfall() && !problem.containsParameters("k");
  }
}

package dev.roundcut.cli.answer;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import dev.roundcut.formats.input.Input;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Problem;
import dev.roundcut.v1.Progress;
import dev.roundcut.v1.Result;
import dev.roundcut.v1.Termination;
import java.util.List;
import java.util.Optional;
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

  /** The answer to a solve, or to an audit. */
  public Answer(
      Input input, Problem problem, Result result, List<Progress> history, boolean audit) {
    this.input = input;
    this.problem = problem;
    this.result = result;
    this.history = history;
    this.audit = audit;
    this.clusters = Suppliers.memoize(() -> Cluster.allOf(this));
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

  public boolean isInfeasible() {
    return result.getTermination() == Termination.TERMINATION_INFEASIBLE;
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

  /** The centre of a row, or -1 if it goes unserved. */
  public int centerOf(int row) {
    return isInfeasible() ? -1 : result.getAssignments(row);
  }

  public double weight(int row) {
    return isWeighted() ? problem.getInstance().getWeights(row) : 1;
  }

  /** The distance from a row to its centre, or from an unserved row to the nearest. */
  public double distance(int row) {
    Instance instance = problem.getInstance();
    if (centerOf(row) >= 0) {
      return CenterDistances.between(instance, row, result.getCenters(centerOf(row)));
    }
    double nearest = Double.POSITIVE_INFINITY;
    for (Center center : result.getCentersList()) {
      nearest = Math.min(nearest, CenterDistances.between(instance, row, center));
    }
    return nearest;
  }

  public Cluster cluster(int center) {
    return clusters.get().get(center + 1);
  }

  /** The rows that go unserved. */
  public Cluster unserved() {
    return cluster(-1);
  }

  /** The unserved rows, or when there is no solution the rows in conflict. */
  public IntStream exceptionalRows() {
    return isInfeasible()
        ? result.getConflictingRowsList().stream().mapToInt(Integer::intValue)
        : IntStream.range(0, input.rows()).filter(row -> centerOf(row) < 0);
  }

  /** A row's coordinates, in the file's units. */
  public double[] clientPosition(int row) {
    int dimension = problem.getInstance().getPoints().getDimension();
    double[] position = new double[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      position[axis] = problem.getInstance().getPoints().getCoordinates(row * dimension + axis);
    }
    return input.original(position);
  }

  /** A centre's coordinates, in the file's units. */
  public double[] centerPosition(int center) {
    return input.original(Doubles.toArray(result.getCenters(center).getCoordinatesList()));
  }

  /** The id of the site or client at which a centre stands, if centres are bound to those. */
  public Optional<String> siteId(int center) {
    Center open = result.getCenters(center);
    return open.hasSite() ? Optional.of(input.siteId(open.getSite())) : Optional.empty();
  }

  /** A row's name for a sentence, where a bare row number would puzzle. */
  public String clientLabel(int row) {
    String id = input.id(row);
    return id.equals(Integer.toString(row + 1)) ? "row " + id : id;
  }
}

package dev.roundcut.cli.answer;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import dev.roundcut.v1.Column;
import dev.roundcut.v1.Constraints;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/**
 * What a problem allows, as far as its message shows. Parameters are known by their usual names.
 */
public record Rules(Problem problem) {
  /** The number of clients. */
  public int rows() {
    Instance instance = problem.getInstance();
    return switch (instance.getSpaceCase()) {
      case MATRIX -> instance.getMatrix().getClients();
      case PAIRS -> instance.getPairs().getClients();
      case GRAPH ->
          instance.getGraph().getClientNodesCount() > 0
              ? instance.getGraph().getClientNodesCount()
              : instance.getGraph().getNodes();
      default -> instance.getPoints().getCoordinatesCount() / dimension();
    };
  }

  /** The number of centres that are open already. */
  public int existingCount() {
    return constraints().getExistingSitesCount()
        + constraints().getExistingCoordinatesCount() / dimension();
  }

  /** The most new centres, if the objective limits them. */
  public OptionalInt k() {
    Integer k = Ints.tryParse(problem.getParametersOrDefault("k", ""));
    return k == null ? OptionalInt.empty() : OptionalInt.of(k);
  }

  /** Whether only the existing centres may be open. */
  public boolean opensNone() {
    return existingCount() > 0 && k().equals(OptionalInt.of(0));
  }

  /** The weight that may go unserved at no cost. */
  public double outliers() {
    return number(problem.getParametersOrDefault("outliers", ""), 0);
  }

  public boolean hasSiteCosts() {
    return constraints().getSiteCostsCount() > 0;
  }

  public boolean hasMaxDistances() {
    return constraints().getMaxDistancesCount() > 0;
  }

  /** So many centres to open, such as "2 centres", or beside existing ones "2 new centres". */
  String newCenters(int count) {
    return FigureText.count(count, existingCount() > 0 ? "new centre" : "centre");
  }

  /** Each parameter and each constraint in a few words. */
  List<String> terms() {
    List<String> terms = new ArrayList<>();
    problem.getParametersMap().forEach((name, value) -> terms.add(name + " = " + value));
    if (existingCount() > 0) {
      terms.add(FigureText.count(existingCount(), "existing centre"));
    }
    if (hasSiteCosts()) {
      terms.add("site costs");
    }
    if (hasMaxDistances()) {
      terms.add(
          constraints().getMaxDistancesCount() == 1
              ? "maximum distance " + FigureText.amount(maxDistance(0))
              : "maximum distances");
    }
    return terms;
  }

  boolean hasRadius() {
    return problem.containsParameters("radius");
  }

  /** A row's maximum distance; infinite if it has none. */
  double maxDistance(int row) {
    int count = constraints().getMaxDistancesCount();
    return count == 0
        ? Double.POSITIVE_INFINITY
        : constraints().getMaxDistances(count == 1 ? 0 : row);
  }

  /** Each row's value of the parameter "radius"; infinite without it. */
  IntToDoubleFunction radii() {
    String radius = problem.getParametersOrDefault("radius", "");
    Column column = problem.getInstance().getColumnsMap().get(radius);
    double common = number(radius, Double.POSITIVE_INFINITY);
    return column == null ? row -> common : column::getValues;
  }

  Constraints constraints() {
    return problem.getInstance().getConstraints();
  }

  private int dimension() {
    return Math.max(1, problem.getInstance().getPoints().getDimension());
  }

  private static double number(String text, double otherwise) {
    return Objects.requireNonNullElse(Doubles.tryParse(text), otherwise);
  }
}

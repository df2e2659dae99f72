package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.spi.ServiceCost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Summaries of the clients, each four times the size of the one before. A summary replaces each
 * group of neighbours by its centre of mass. The last level is the clients themselves, in another
 * order, and is a matrix's only one. Levels are built when first asked for. Not thread-safe.
 */
public final class SummaryLevels {
  private static final int SMALLEST = 1024;
  private static final int GROUPS_A_CENTER = 48;

  private final ValidatedProblem problem;
  private final Budget budget;
  private final List<Integer> sizes = new ArrayList<>();
  private final List<ClientSet> built = new ArrayList<>();
  private final List<int[]> groupStarts = new ArrayList<>();
  private @Nullable KdTree partition;

  public SummaryLevels(ValidatedProblem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    int clients = problem.space().size();
    long size = Math.max(SMALLEST, (long) GROUPS_A_CENTER * problem.goal().maxCenters().orElse(1));
    for (; 5 * size < 2L * clients && problem.hasCoordinates(); size *= 4) {
      sizes.add((int) size);
    }
    sizes.add(clients);
  }

  /** A single summary, of at most so many groups, for an instance with coordinates. */
  public SummaryLevels(ValidatedProblem problem, Budget budget, int groups) {
    this.problem = problem;
    this.budget = budget;
    sizes.addAll(List.of(groups, problem.space().size()));
  }

  /** The level of the clients themselves. */
  public int last() {
    return sizes.size() - 1;
  }

  public int size(int level) {
    return sizes.get(level);
  }

  /** The coarsest level that is fine enough for so many centres. */
  public int fitFor(int centers) {
    int level = 0;
    while (level < last() && size(level) < GROUPS_A_CENTER / 2L * centers) {
      level++;
    }
    return level;
  }

  /** The finest level of at most this size, or else the coarsest. */
  public int within(long size) {
    int level = 0;
    while (level < last() && size(level + 1) <= size) {
      level++;
    }
    return level;
  }

  public ClientSet at(int level) {
    while (built.size() <= level) {
      built.add(!problem.hasCoordinates() ? new MatrixClientSet(problem) : build(built.size()));
    }
    return built.get(level);
  }

  /** A level of an instance with coordinates. */
  public PointSet points(int level) {
    return (PointSet) at(level);
  }

  /** Gives each item of a finer level the value of its group on a level that is built. */
  public double[] toFinerLevel(double[] values, int level, int finer) {
    double[] handed = new double[at(finer).size];
    int[] starts = groupStarts.get(level);
    int group = 0;
    for (int item = 0; item < handed.length; item++) {
      int position = finer == last() ? item : groupStarts.get(finer)[item];
      group += position == starts[group + 1] ? 1 : 0;
      handed[item] = values[group];
    }
    return handed;
  }

  /**
   * Gives each client, in the statement's order, the value of its item on a level that is built.
   */
  public double[] toClients(double[] values, int level) {
    if (!problem.hasCoordinates()) {
      return values.clone();
    }
    int[] order = partition().order;
    double[] handed = new double[order.length];
    int item = 0;
    for (int position = 0; position < order.length; position++) {
      handed[order[position]] = values[item];
      item += level == last() || position + 1 == groupStarts.get(level)[item + 1] ? 1 : 0;
    }
    return handed;
  }

  private KdTree partition() {
    if (partition == null) {
      partition = new KdTree(problem, budget);
    }
    return partition;
  }

  private PointSet build(int level) {
    KdTree tree = partition();
    ServiceCost service = problem.goal().service();
    if (level == last()) {
      int[] tiles = tree.tiles(position -> position);
      return new PointSet(
          problem, tree.points, tree.weights, service.restrictedTo(tree.order), tiles);
    }
    int[] starts = tree.groups(size(level));
    int[] tiles = tree.tiles(position -> Arrays.binarySearch(starts, position));
    groupStarts.add(starts);
    Geometry geometry = problem.coordinates().geometry();
    int width = geometry.width();
    double[] weights = new double[starts.length - 1];
    double[] points = new double[weights.length * width];
    double[] point = new double[width];
    for (int group = 0; group < weights.length; group++) {
      System.arraycopy(tree.points, starts[group] * width, point, 0, width);
      for (int i = starts[group]; i < starts[group + 1]; i++) {
        weights[group] += tree.weights[i];
        double share = tree.weights[i] / weights[group];
        for (int axis = 0; axis < width; axis++) {
          point[axis] += share * (tree.points[i * width + axis] - point[axis]);
        }
      }
      geometry.project(point);
      System.arraycopy(point, 0, points, group * width, width);
    }
    ServiceCost summary = service;
    summary = service.hasRadii() ? summary.withRadii(least(starts, service::radius)) : summary;
    summary =
        service.hasPenalties() ? summary.withPenalties(mean(starts, service::penalty)) : summary;
    return new PointSet(problem, points, weights, summary, tiles);
  }

  private double[] least(int[] starts, IntToDoubleFunction value) {
    return byGroup(starts, value, values -> values.min().orElseThrow());
  }

  private double[] mean(int[] starts, IntToDoubleFunction value) {
    return byGroup(starts, value, values -> values.average().orElseThrow());
  }

  private double[] byGroup(
      int[] starts, IntToDoubleFunction value, ToDoubleFunction<DoubleStream> summary) {
    int[] order = partition().order;
    return IntStream.range(0, starts.length - 1)
        .mapToObj(
            group -> Arrays.stream(order, starts[group], starts[group + 1]).mapToDouble(value))
        .mapToDouble(summary)
        .toArray();
  }
}

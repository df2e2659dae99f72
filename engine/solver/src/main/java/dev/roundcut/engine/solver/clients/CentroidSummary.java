package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.ServiceTerms;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Replaces each group of a k-d tree by one client at its centre of mass, with the group's weight,
 * its least radius and its mean penalty.
 */
final class CentroidSummary {
  private final ValidatedProblem problem;
  private final KdTree tree;
  private final int[] starts;
  private final int groups;
  private final Budget budget;

  /** Takes the groups as {@link KdTree#groupStarts} gives them. */
  CentroidSummary(ValidatedProblem problem, KdTree tree, int[] starts, Budget budget) {
    this.problem = problem;
    this.tree = tree;
    this.starts = starts;
    this.groups = starts.length - 1;
    this.budget = budget;
  }

  PointSet build() {
    int[] tileStarts = tree.tileStarts(position -> Arrays.binarySearch(starts, position));
    Geometry geometry = problem.coordinates().geometry();
    int width = geometry.width();
    double[] weights = new double[groups];
    double[] points = new double[groups * width];
    double[] mean = new double[width];
    for (int group = 0; group < groups; group++) {
      budget.check();
      // A running mean stays exact far from the origin, where a sum would not.
      System.arraycopy(tree.points, starts[group] * width, mean, 0, width);
      for (int i = starts[group]; i < starts[group + 1]; i++) {
        weights[group] += tree.weights[i];
        double share = tree.weights[i] / weights[group];
        for (int axis = 0; axis < width; axis++) {
          mean[axis] += share * (tree.points[i * width + axis] - mean[axis]);
        }
      }
      geometry.project(mean);
      System.arraycopy(mean, 0, points, group * width, width);
    }
    return new PointSet(problem, points, weights, service(), tileStarts, budget);
  }

  private ServiceTerms service() {
    return problem
        .service()
        .grouped(
            values -> byGroup(values, DoubleStream::min),
            values -> byGroup(values, DoubleStream::average));
  }

  private double[] byGroup(double[] ofClient, Function<DoubleStream, OptionalDouble> reduce) {
    double[] values = new double[groups];
    for (int group = 0; group < groups; group++) {
      budget.check();
      IntStream members = Arrays.stream(tree.order, starts[group], starts[group + 1]);
      values[group] = reduce.apply(members.mapToDouble(v -> ofClient[v])).orElseThrow();
    }
    return values;
  }
}

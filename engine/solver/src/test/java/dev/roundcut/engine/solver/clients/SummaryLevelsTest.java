package dev.roundcut.engine.solver.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.budget.LimitReachedException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Summaries, against sums over the clients that each group stands for. */
class SummaryLevelsTest {
  private static final int SIZE = 11_000;

  @ParameterizedTest
  @ValueSource(ints = {2, 5})
  void eachItemHasTheWeightTheMeanAndTheLeastRadiusOfItsClients(int dimension) {
    ValidatedProblem problem = problem(dimension);
    CoordinateSpace space = problem.coordinates();
    SummaryLevels levels = new SummaryLevels(problem, SeededInstances.budget());
    assertThat(IntStream.rangeClosed(0, levels.last()).map(level -> levels.at(level).size))
        .containsExactly(1024, 4096, SIZE);
    for (int level = 0; level <= levels.last(); level++) {
      PointSet items = levels.points(level);
      double[] itemOf = levels.toClients(numbers(items.size), level);
      double[] weights = new double[items.size];
      double[] means = new double[items.size * dimension];
      double[] radii = new double[items.size];
      Arrays.fill(radii, Double.POSITIVE_INFINITY);
      for (int v = 0; v < SIZE; v++) {
        int item = (int) itemOf[v];
        weights[item] += space.weight(v);
        radii[item] = Math.min(radii[item], problem.goal().service().radius(v));
        for (int axis = 0; axis < dimension; axis++) {
          means[item * dimension + axis] +=
              space.weight(v) / items.weights[item] * space.points()[v * dimension + axis];
        }
      }
      SeededInstances.assertClose(items.weights, weights, 1e-9);
      SeededInstances.assertClose(items.points, means, 1e-9);
      assertThat(IntStream.range(0, items.size).mapToDouble(v -> items.unit(v, 1)).toArray())
          .isEqualTo(radii);
    }
  }

  @Test
  void theLevelsAreNested() {
    SummaryLevels levels = new SummaryLevels(problem(2), SeededInstances.budget());
    double[] groups = numbers(levels.at(0).size);
    for (int finer = 1; finer <= levels.last(); finer++) {
      assertThat(levels.toClients(levels.toFinerLevel(groups, 0, finer), finer))
          .isEqualTo(levels.toClients(groups, 0));
    }
  }

  @Test
  void groupsFollowTheClusters() {
    double[] places = {0, 100, 1, 300, 101, 301, 2};
    ValidatedProblem problem =
        SeededInstances.validate(Problem.of("k-means", Instance.ofPoints(places, 1)).with("k", 1));
    PointSet groups = new SummaryLevels(problem, SeededInstances.budget(), 3).points(0);
    assertThat(groups.points).containsExactly(1, 100.5, 300.5);
    assertThat(groups.weights).containsExactly(3, 2, 2);
  }

  @Test
  void aStopEndsTheBuildingBeforeAnyWork() {
    Control control = new Control();
    Budget budget = SeededInstances.budget(1, control);
    SummaryLevels levels = new SummaryLevels(problem(2), budget);
    control.stop();
    assertThatThrownBy(() -> levels.at(0)).isInstanceOf(LimitReachedException.class);
    assertThat(budget.work()).isZero();
  }

  private static ValidatedProblem problem(int dimension) {
    Instance instance =
        SeededInstances.points(SIZE, dimension, Metric.EUCLIDEAN, 3)
            .withColumn("r", new Random(4).doubles(SIZE, 50, 90).toArray());
    return SeededInstances.validate(
        Problem.of("fair-k-median", instance).with("k", 4).with("radius", "r"));
  }

  private static double[] numbers(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }
}

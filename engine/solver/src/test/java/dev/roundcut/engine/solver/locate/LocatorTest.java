package dev.roundcut.engine.solver.locate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.clients.SeededInstances;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The place of one centre, against closed forms and against places around it. */
class LocatorTest {
  @Test
  void oneStepReachesTheWeightedMean() {
    Instance instance = plane(0, 0, 4, 0, 0, 8).withWeights(2, 1, 1);
    assertThat(locate(Problem.of("k-means", instance), Locator::step))
        .containsExactly(new double[] {1, 2}, within(1e-12));
  }

  @Test
  void oneStepReachesTheWeightedMedianOfEachAxis() {
    for (int size = 1; size < 30; size++) {
      Problem problem =
          Problem.of("k-median", SeededInstances.points(size, 3, Metric.MANHATTAN, size));
      PointSet clients = SeededInstances.clients(problem.with("k", 1));
      double[] found = locate(problem, Locator::step);
      for (int axis = 0; axis < 3; axis++) {
        assertThat(found[axis]).isEqualTo(medianBySorting(clients, axis));
      }
    }
  }

  @Test
  void theMedianOfAConvexQuadrilateralIsWhereItsDiagonalsCross() {
    Instance instance = plane(0, 0, 6, 6, 0, 3, 3, 0);
    assertThat(locate(Problem.of("k-median", instance), Locator::converge))
        .containsExactly(new double[] {1.5, 1.5}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 20})
  void aMemberWithMostOfTheWeightIsExactlyTheMedian(int dimension) {
    double[] points = new Random(5).doubles(4L * dimension).toArray();
    Instance instance = Instance.ofPoints(points, dimension).withWeights(4, 1, 1, 1);
    assertThat(locate(Problem.of("k-median", instance), Locator::converge))
        .isEqualTo(Arrays.copyOf(points, dimension));
  }

  @ParameterizedTest
  @EnumSource(Metric.class)
  void stepsNeverLoseAndNoPlaceNearTheEndIsBetter(Metric metric) {
    Random random = new Random(6);
    for (double power : new double[] {1, 1.5, 2, 4}) {
      Instance instance = SeededInstances.points(25, 2, metric, 7);
      PointSet clients =
          SeededInstances.clients(Problem.of("k-p", instance).with("k", 1).with("p", power));
      Locator locator = locator(clients, Loss.plain(clients));
      double[] point = SeededInstances.anywhere(clients, random).point();
      for (int step = 0; step < 3; step++) {
        double before = cost(clients, point, power);
        locator.step(point);
        assertThat(cost(clients, point, power)).isLessThanOrEqualTo(before * (1 + 1e-12));
      }
      locator.converge(point);
      double least = cost(clients, point, power);
      for (int trial = 0; trial < 50; trial++) {
        double spread = Math.pow(10, -(trial % 5));
        double[] near = Arrays.stream(point).map(x -> x + spread * random.nextGaussian()).toArray();
        clients.geometry.project(near);
        assertThat(cost(clients, near, power)).isGreaterThan(least * (1 - 1e-9));
      }
    }
  }

  @Test
  void theBallOfAnAcuteTriangleIsItsCircumcircle() {
    Instance instance = plane(1, 1, 5, 0, -3, 4, -3, -4, 0, -2);
    assertThat(enclose(Problem.of("k-center", instance)))
        .containsExactly(new double[] {0, 0}, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 20})
  void theBallOfARegularSimplexIsAroundItsMean(int dimension) {
    double[] corners = new double[dimension * dimension];
    Arrays.setAll(corners, i -> i / dimension == i % dimension ? 1 : 0);
    Problem problem = Problem.of("k-center", Instance.ofPoints(corners, dimension));
    for (double coordinate : enclose(problem)) {
      assertThat(coordinate).isCloseTo(1.0 / dimension, within(1e-5));
    }
  }

  @Test
  void aBallDividesTheWayInTheRatioOfTheRadii() {
    Instance instance = plane(0, 0, 8, 0).withColumn("r", 1, 3);
    assertThat(enclose(Problem.of("fair-k-median", instance).with("radius", "r")))
        .containsExactly(new double[] {2, 0}, within(1e-6));
  }

  @Test
  void anExactPenaltyStopsTheMedianAtTheEdgeOfARadius() {
    Instance instance = plane(0, 0, 10, 0).withWeights(1, 5).withColumn("r", 3, 100);
    PointSet clients =
        SeededInstances.clients(
            Problem.of("fair-k-median", instance).with("k", 1).with("radius", "r"));
    double[] point = {4, 1};
    locator(clients, Loss.withExactPenalty(clients, 1, 38)).converge(point);
    assertThat(point).containsExactly(new double[] {3, 0}, within(1e-5));
  }

  /** Applies a method to all clients, from a place far from them. */
  private static double[] locate(Problem problem, BiConsumer<Locator, double[]> method) {
    PointSet clients = SeededInstances.clients(problem.with("k", 1));
    double[] point = new double[clients.width];
    Arrays.fill(point, 7);
    method.accept(locator(clients, Loss.plain(clients)), point);
    return point;
  }

  private static double[] enclose(Problem problem) {
    PointSet clients = SeededInstances.clients(problem.with("k", 1));
    return locate(problem, (locator, point) -> locator.enclose(point, v -> clients.unit(v, 1)));
  }

  private static Locator locator(PointSet clients, Loss loss) {
    Locator locator = new Locator(clients, loss, SeededInstances.budget());
    IntStream.range(0, clients.size).forEach(locator::add);
    return locator;
  }

  private static Instance plane(double... coordinates) {
    return Instance.ofPoints(coordinates, 2);
  }

  private static double cost(PointSet clients, double[] point, double power) {
    return IntStream.range(0, clients.size)
        .mapToDouble(
            v -> clients.weights[v] * Math.pow(SeededInstances.distance(clients, v, point), power))
        .sum();
  }

  private static double medianBySorting(PointSet clients, int axis) {
    Iterator<Integer> sorted =
        IntStream.range(0, clients.size)
            .boxed()
            .sorted(Comparator.comparingDouble(v -> clients.point(v)[axis]))
            .iterator();
    int median = 0;
    for (double left = Arrays.stream(clients.weights).sum() / 2; left > 0; ) {
      median = sorted.next();
      left -= clients.weights[median];
    }
    return clients.point(median)[axis];
  }
}

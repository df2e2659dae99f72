package dev.roundcut.engine.solver.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.clients.SeededInstances;
import dev.roundcut.engine.solver.locate.Loss;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The incremental assignment, against a recomputation by brute force after every change. */
class ClusteringTest {
  private static final int CAPACITY = 12;

  private final Random random = new Random(8);

  @ParameterizedTest
  @CsvSource({
    "EUCLIDEAN, 2, 2",
    "EUCLIDEAN, 6, 2",
    "EUCLIDEAN, 6, 1",
    "MANHATTAN, 5, 1",
    "CHEBYSHEV, 2, 3",
    "GREAT_CIRCLE, 2, 1"
  })
  void anyMovesAndCopiesLeaveEachClientAtItsNearestCenter(Metric metric, int dimension, int power) {
    LevelProblem problem = problem(metric, dimension, power);
    List<Site> start = sites(problem.clients(), 6);
    Clustering clustering = new Clustering(problem, start, CAPACITY);
    Clustering saved = new Clustering(problem, start, CAPACITY);
    for (int round = 0; round < 60; round++) {
      for (int moves = 1 + random.nextInt(3); moves > 0; moves--) {
        change(clustering);
      }
      clustering.reassign();
      assertMatchesBruteForce(clustering, power);
      if (round % 7 == 0) {
        saved.copyFrom(clustering);
      } else if (round % 7 == 3) {
        clustering.copyFrom(saved);
      }
    }
  }

  @Test
  void theGainOfOpeningIsTheFallInLoss() {
    LevelProblem problem = problem(Metric.EUCLIDEAN, 2, 1);
    PointSet clients = problem.clients();
    List<Site> open = sites(clients, 5);
    MoveEstimates estimates = new MoveEstimates(problem.assign(open));
    for (Site site : sites(clients, 10)) {
      List<Site> more = Stream.concat(open.stream(), Stream.of(site)).toList();
      assertThat(estimates.openingGain(site.point()))
          .isCloseTo(cost(clients, open, 1) - cost(clients, more, 1), within(1e-7));
    }
  }

  @Test
  void clientsAreDrawnInProportionToTheirLoss() {
    PointSet clients =
        SeededInstances.clients(
            Problem.of("k-means", Instance.ofPoints(new double[] {0, 1, 3}, 1)).with("k", 1));
    LevelProblem problem = new LevelProblem(clients, Loss.plain(clients), SeededInstances.budget());
    MoveEstimates estimates = new MoveEstimates(problem.assign(List.of(Site.at(new double[1]))));
    SplittableRandom draws = new SplittableRandom(9);
    double[] shares = new double[3];
    for (int draw = 0; draw < 5000; draw++) {
      shares[estimates.drawByLoss(draws)] += 1.0 / 5000;
    }
    assertThat(shares).containsExactly(new double[] {0, 0.1, 0.9}, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 6})
  void aDescentEndsWithEachCenterAtTheMeanOfItsNearestClients(int dimension) {
    LevelProblem problem = problem(Metric.EUCLIDEAN, dimension, 2);
    PointSet clients = problem.clients();
    Clustering clustering = problem.descend(sites(clients, 6), 0);
    assertMatchesBruteForce(clustering, 2);
    double[] moments = new double[6 * dimension];
    for (int v = 0; v < clients.size; v++) {
      int slot = clustering.clusters.slotOf(v);
      for (int axis = 0; axis < dimension; axis++) {
        moments[slot * dimension + axis] +=
            clients.weights[v] * (clients.point(v)[axis] - clustering.centers.point(slot)[axis]);
      }
    }
    assertThat(moments).containsExactly(new double[moments.length], within(1e-8));
  }

  /** Closes a centre, shifts one a little, or puts one anywhere. */
  private void change(Clustering clustering) {
    int slot = random.nextInt(CAPACITY);
    boolean isOpen = clustering.centers.isOpen(slot);
    double[] point = SeededInstances.anywhere(clustering.clients, random).point();
    int kind = random.nextInt(5);
    if (isOpen && kind == 0 && clustering.centers.count() > 1) {
      clustering.close(slot);
      return;
    }
    if (isOpen && kind > 1) {
      double[] from = clustering.centers.point(slot);
      Arrays.setAll(point, axis -> from[axis] + (point[axis] - from[axis]) / 20);
      clustering.clients.geometry.project(point);
    }
    clustering.place(slot, point);
  }

  private static void assertMatchesBruteForce(Clustering clustering, int power) {
    PointSet clients = clustering.clients;
    List<Site> sites = clustering.sites();
    double[] nearest = new double[clients.size];
    Arrays.setAll(nearest, v -> nearest(clients, v, sites));
    double[] listed = new double[clients.size];
    for (int slot = 0; slot < clustering.centers.used(); slot++) {
      for (int v = clustering.clusters.first(slot); v >= 0; v = clustering.clusters.next(v)) {
        listed[v] += SeededInstances.distance(clients, v, clustering.centers.point(slot));
      }
    }
    SeededInstances.assertClose(clustering.distances(), nearest, 1e-7);
    SeededInstances.assertClose(listed, nearest, 1e-7);
    assertThat(clustering.loss()).isCloseTo(cost(clients, nearest, power), withinPercentage(1e-8));
  }

  private static double nearest(PointSet clients, int client, List<Site> sites) {
    return sites.stream()
        .mapToDouble(site -> SeededInstances.distance(clients, client, site.point()))
        .min()
        .orElseThrow();
  }

  private static double cost(PointSet clients, List<Site> sites, int power) {
    double[] distances = new double[clients.size];
    Arrays.setAll(distances, v -> nearest(clients, v, sites));
    return cost(clients, distances, power);
  }

  private static double cost(PointSet clients, double[] distances, int power) {
    return IntStream.range(0, clients.size)
        .mapToDouble(v -> clients.weights[v] * Math.pow(distances[v], power))
        .sum();
  }

  private List<Site> sites(PointSet clients, int count) {
    return Stream.generate(() -> SeededInstances.anywhere(clients, random)).limit(count).toList();
  }

  private static LevelProblem problem(Metric metric, int dimension, int power) {
    Instance instance = SeededInstances.points(250, dimension, metric, 10);
    PointSet clients =
        SeededInstances.clients(Problem.of("k-p", instance).with("k", CAPACITY).with("p", power));
    return new LevelProblem(clients, Loss.plain(clients), SeededInstances.budget());
  }
}

package dev.roundcut.engine.solver.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.SeededInstances;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The search alone, with no bounds or hints, against enumeration and planted optima. */
class SearchTest {
  private static final int CLIENTS = 24;
  private static final int SITES = 11;
  private static final int K = 3;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void onListedSitesItFindsTheBestOfAllSubsets(int seed) {
    Random random = new Random(seed);
    double[] clients = random.doubles(2 * CLIENTS, 0, 100).toArray();
    double[] sites = random.doubles(2 * SITES, 0, 100).toArray();
    double[] costs = new double[CLIENTS * SITES];
    Arrays.setAll(
        costs,
        i ->
            Math.hypot(
                clients[i / SITES * 2] - sites[i % SITES * 2],
                clients[i / SITES * 2 + 1] - sites[i % SITES * 2 + 1]));
    double median = least(set -> Integer.bitCount(set) == K, set -> sum(sorted(costs, set)));
    double facilities =
        least(set -> true, set -> sum(sorted(costs, set)) + 70 * Integer.bitCount(set));
    double center =
        least(set -> Integer.bitCount(set) == K, set -> sorted(costs, set)[CLIENTS - 3]);
    // The least stretch of equal radii is the radius without outliers.
    double radius =
        least(set -> Integer.bitCount(set) == K, set -> sorted(costs, set)[CLIENTS - 1]);
    double[] radii = new double[CLIENTS];
    Arrays.fill(radii, 1.1 * radius);
    double fair =
        least(
            set -> Integer.bitCount(set) == K && sorted(costs, set)[CLIENTS - 1] <= radii[0],
            set -> sum(sorted(costs, set)));
    for (Instance instance :
        List.of(
            Instance.ofCosts(costs, CLIENTS, SITES),
            Instance.ofPoints(clients, 2).withSites(sites))) {
      assertCost(Problem.of("k-median", instance).with("k", K), median);
      assertCost(Problem.of("facility-location", instance).with("opening-cost", 70), facilities);
      assertCost(Problem.of("k-center", instance).with("k", K).with("outliers", 2), center);
      assertCost(fair(instance, radii, K), fair);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 30})
  void onALineItMatchesDynamicProgramming(int k) {
    double[] places = new Random(k).doubles(90, 0, 100).sorted().toArray();
    // After each round, least[i] is the cost of the first i places with one more centre.
    double[] least = new double[places.length + 1];
    Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
    for (int round = 0; round < k; round++) {
      for (int end = places.length; end > 0; end--) {
        double sum = 0;
        double squares = 0;
        for (int start = end - 1; start >= 0; start--) {
          sum += places[start];
          squares += places[start] * places[start];
          least[end] = Math.min(least[end], least[start] + squares - sum * sum / (end - start));
        }
      }
    }
    assertCost(
        Problem.of("k-means", Instance.ofPoints(places, 1)).with("k", k), least[places.length]);
  }

  @Test
  void anywhereItFindsPlantedCircles() {
    Instance circles = circles(5, 12);
    assertCost(Problem.of("k-median", circles).with("k", 5), 5 * 12);
    assertCost(Problem.of("k-center", circles).with("k", 5), 1);
    assertCost(Problem.of("facility-location", circles).with("opening-cost", 10), 5 * (12 + 10));
  }

  @Test
  void aSummaryLeadsToTheOptimumOfTheClientsThemselves() {
    assertCost(Problem.of("k-means", circles(3, 1000)).with("k", 3), 3 * 1000);
  }

  @Test
  void theStretchComesBeforeTheSum() {
    Instance line = Instance.ofPoints(new double[] {0, 10}, 1).withWeights(1, 5);
    Incumbent kept = search(fair(line, new double[] {3, 100}, 1), 1, Integer.MAX_VALUE);
    assertThat(kept.stretch()).isEqualTo(1);
    assertThat(kept.best().cost()).isCloseTo(3 + 5 * 7, within(1e-5));
    Incumbent stretched = search(fair(line, new double[] {1, 4}, 1), 1, Integer.MAX_VALUE);
    assertThat(stretched.stretch()).isCloseTo(2, within(1e-5));
    assertThat(stretched.best().cost()).isCloseTo(2 + 5 * 8, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"k-means, ANYWHERE", "k-center, ANYWHERE", "k-median, CLIENTS", "k-center, CLIENTS"})
  void theThreadsDoNotChangeTheAnswer(String objective, Placement placement) {
    Instance instance = SeededInstances.points(200, 2, Metric.EUCLIDEAN, 12);
    Problem problem = Problem.of(objective, instance.withPlacement(placement)).with("k", 25);
    Incumbent one = search(problem, 1, 3);
    Incumbent three = search(problem, 3, 3);
    assertThat(three.best().cost()).isEqualTo(one.best().cost());
    assertThat(three.budget().work()).isEqualTo(one.budget().work());
  }

  private static void assertCost(Problem problem, double optimum) {
    Incumbent incumbent = search(problem, 1, 10);
    assertThat(incumbent.stretch()).isEqualTo(1);
    assertThat(incumbent.best().cost()).isCloseTo(optimum, withinPercentage(1e-5));
  }

  private static Incumbent search(Problem problem, int threads, int maxSteps) {
    ValidatedProblem valid = SeededInstances.validate(problem);
    try (Budget budget = SeededInstances.budget(threads, new Control())) {
      Incumbent incumbent = new Incumbent(valid, 0, budget, () -> {});
      Search search =
          Search.of(
              incumbent, new SummaryLevels(valid, budget), List.of(), new SplittableRandom(0));
      for (int step = 0; step < maxSteps && !search.isSpent(); step++) {
        search.step();
      }
      return incumbent;
    }
  }

  private static Problem fair(Instance instance, double[] radii, int k) {
    return Problem.of("fair-k-median", instance.withColumn("r", radii))
        .with("k", k)
        .with("radius", "r");
  }

  /** Unit circles far apart, each with evenly spaced clients. */
  private static Instance circles(int count, int size) {
    double[][] points = new double[count * size][];
    Arrays.setAll(
        points,
        i -> {
          int circle = i / size;
          double angle = 2 * Math.PI * i / size;
          return new double[] {20 * circle + Math.cos(angle), Math.sin(angle)};
        });
    return Instance.ofPoints(points);
  }

  /** The least cost among the allowed sets of sites, each given by its bits. */
  private static double least(IntPredicate allowed, IntToDoubleFunction cost) {
    return IntStream.range(1, 1 << SITES).filter(allowed).mapToDouble(cost).min().orElseThrow();
  }

  /** The clients' distances to a set of sites, in rising order. */
  private static double[] sorted(double[] costs, int set) {
    double[] distances = new double[CLIENTS];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (int i = 0; i < costs.length; i++) {
      if (((set >> (i % SITES)) & 1) == 1) {
        distances[i / SITES] = Math.min(distances[i / SITES], costs[i]);
      }
    }
    Arrays.sort(distances);
    return distances;
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }
}

package dev.roundcut.engine.solver.bounds.prices;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.solver.Solving;
import dev.roundcut.engine.solver.bounds.Bounder;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each bounder alone, with no search, against relaxations whose value is known in closed form. */
class PriceBoundersTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** Client v is served for nothing by the sites v and v + 1, and at cost 1 by the others. */
  private static Instance ring(int size) {
    double[] costs = new double[size * size];
    Arrays.setAll(costs, i -> Math.floorMod(i % size - i / size, size) <= 1 ? 0 : 1);
    return Instance.ofCosts(costs, size, size);
  }

  @ParameterizedTest
  @CsvSource({"7, 1", "9, 3", "40, 11"})
  void pricesOnARingReachTheClientsThatNoCentreCovers(int size, int k) {
    int[] rows = IntStream.range(0, k).map(center -> 2 * center).toArray();
    Solving solving = Solving.from(Problem.of("k-median", ring(size)).with("k", k), 1e-3, rows);
    assertThat(solving.exhaust(sum(solving, sites(solving))) / (size - 2 * k))
        .isBetween(0.999, 1.0);
  }

  @Test
  void pricesStallAtTheLinearProgramWhereThatIsBelowTheOptimum() {
    // Half of each of three sites covers a ring of three, where whole sites need two.
    Problem problem = Problem.of("facility-location", ring(3)).with("opening-cost", 0.5);
    Solving solving = Solving.from(problem, 0, 0, 1);
    Bounder bounder = sum(solving, sites(solving));
    assertThat(solving.exhaust(bounder)).isBetween(0.745, 0.75);
    assertThat(bounder.isSpent()).isTrue();
  }

  @Test
  void boxesProveTheVarianceOfAGridThroughItsSummaries() {
    // Along each axis, the squared offsets of 0 to 70 from 35 have the mean (71² - 1) / 12.
    double[] grid = new double[2 * 71 * 71];
    Arrays.setAll(grid, i -> i % 2 == 0 ? i / 2 % 71 : i / 2 / 71);
    Problem problem = Problem.of("k-means", Instance.ofPoints(grid, 2)).with("k", 1);
    Solving solving = Solving.from(problem, 0.005, 35 * 71 + 35);
    assertThat(solving.levels().last()).isPositive();
    assertThat(solving.exhaust(sum(solving, boxes(solving))) / (71 * 71 * 2 * 420.0))
        .isBetween(0.995, 1.0);
  }

  @Test
  void withNoTimeLeftATenthOfTheClientsIsProvedFirst() {
    double[] grid = new double[2 * 71 * 71];
    Arrays.setAll(grid, i -> i % 2 == 0 ? i / 2 % 71 : i / 2 / 71);
    Problem problem = Problem.of("k-means", Instance.ofPoints(grid, 2)).with("k", 1);
    Solving solving = Solving.of(problem, Options.defaults().withTimeLimit(Duration.ofNanos(1)));
    solving.open(35 * 71 + 35);
    PriceProver boxes = boxes(solving);
    List<Double> proved = new ArrayList<>();
    InvocationHandler recording =
        (proxy, method, arguments) -> {
          Object result = method.invoke(boxes, arguments);
          if (method.getName().equals("prove")) {
            proved.add(solving.incumbent().bound() / (71 * 71 * 2 * 420.0));
          }
          return result;
        };
    Class<?>[] types = {PriceProver.class};
    PriceProver prover =
        (PriceProver) Proxy.newProxyInstance(getClass().getClassLoader(), types, recording);
    solving.incumbent().budget().runRegardless(sum(solving, prover)::step);
    assertThat(proved.get(0)).isBetween(0.07, 0.11);
  }

  @Test
  void boxesFindTheFermatPointThatNoClientStandsOn() {
    double[] triangle = {0, 0, 2, 0, 1, Math.sqrt(3)};
    Problem problem = Problem.of("k-median", Instance.ofPoints(triangle, 2)).with("k", 1);
    Solving solving = Solving.from(problem, 0, 0);
    assertThat(solving.exhaust(sum(solving, boxes(solving))) / (2 * Math.sqrt(3)))
        .isBetween(0.98, 1.0);
  }

  @Test
  void aRadiusOnListedSitesIsProvedUpToTheNextDistance() {
    Instance line = Instance.ofDistances(15, (a, b) -> Math.abs(a - b));
    Solving solving = Solving.from(Problem.of("k-center", line).with("k", 3), 0, 2, 7, 12);
    assertThat(solving.exhaust(radius(solving, sites(solving)))).isEqualTo(2);
  }

  @Test
  void aRadiusAnywhereApproachesTheCircumradiusAndNotHalfTheSide() {
    double[] triangle = {0, 0, 2, 0, 1, Math.sqrt(3), 1, 1 / Math.sqrt(3)};
    Problem problem = Problem.of("k-center", Instance.ofPoints(triangle, 2)).with("k", 1);
    Solving solving = Solving.from(problem, 0.01, 3);
    assertThat(solving.exhaust(radius(solving, boxes(solving))) * Math.sqrt(3) / 2)
        .isBetween(0.99, 1.0);
  }

  @Test
  void aBareMetricProvesTheStarThatItMayLieIn() {
    Instance equidistant = Instance.ofDistances(8, (a, b) -> a == b ? 0 : 2);
    Problem problem =
        Problem.of("k-median", equidistant.withPlacement(Placement.ANYWHERE)).with("k", 1);
    Solving solving = Solving.from(problem, 0, 0);
    solving.incumbent().problem().requireMetricIfAnywhere();
    assertThat(solving.exhaust(new MetricBounder(solving.incumbent(), random))).isBetween(7.5, 8.0);
  }

  @Test
  void freeCentresAreProvedByEachClientsNearestSite() {
    Instance costs = Instance.ofCosts(new double[] {3, 5, 9, 4, 7, 8}, 3, 2);
    Solving solving =
        Solving.from(Problem.of("facility-location", costs).with("opening-cost", 0), 0, 0, 1);
    Bounder bounder = new NearestSiteBounder(solving.incumbent(), solving.levels(), sites(solving));
    assertThat(solving.exhaust(bounder)).isBetween(14 - 1e-9, 14.0);
  }

  private Bounder sum(Solving solving, PriceProver prover) {
    return new SumBounder(solving.incumbent(), solving.levels(), prover, random);
  }

  private Bounder radius(Solving solving, PriceProver prover) {
    return new RadiusBounder(solving.incumbent(), solving.levels(), prover, random);
  }

  private static SiteProver sites(Solving solving) {
    return new SiteProver(solving.incumbent(), solving.levels());
  }

  private static BoxProver boxes(Solving solving) {
    return new BoxProver(solving.incumbent(), solving.levels());
  }
}

package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Claims.bound;
import static dev.roundcut.engine.checker.Claims.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.checker.boxes.Cell;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.result.CertificateData.BoxCover;
import dev.roundcut.engine.model.result.CertificateData.MetricCover;
import dev.roundcut.engine.model.result.CertificateData.Prices;
import dev.roundcut.engine.model.result.CertificateData.SiteCover;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each cover reaches every site, leaf or range that the manual names, however work is shared. */
class CoverTest {
  private static final Goal MEDIAN = Goal.sumWithCenters(ServiceCost.ofPower(1), 1);

  @Test
  void everySiteIsTried() {
    int count = 70;
    for (int best = 0; best < count; best++) {
      double[] costs = new double[count];
      Arrays.fill(costs, 3);
      costs[best] = 2;
      Prices price = new Prices(new double[] {5}, new SiteCover());
      assertThat(bound(MEDIAN, Instance.ofCosts(costs, 1, count), 0, price)).isBetween(1.999, 2.0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSiteJustWithinTheGuessIsNotPassedOver(Metric metric) {
    for (double apart : new double[] {1e-200, 1e-155, 1e-13, 1e-7, 0.3, 7, 170}) {
      double[] client = {0, apart < 1e-99 ? 0 : 3};
      double[] site = {0, client[1] + apart};
      Instance instance =
          Instance.ofPoints(client, 2)
              .withMetric(metric)
              .withSites(new double[] {0, site[1], 9, -170});
      double guess = Math.nextUp(Exact.distance(metric, client, site).doubleValue());
      Prices price = new Prices(new double[] {1}, new SiteCover());
      assertThat(bound(Goal.radius(1, 0), instance, guess, price)).isZero();
    }
  }

  @Test
  void everyLeafIsWalked() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 60; trial++) {
      Instance instance = Instance.ofPoints(random.doubles(16).toArray(), 2);
      ValidatedProblem problem = new StatedGoal(MEDIAN).on(instance);
      CoordinateSpace space = problem.coordinates();
      double[] given = random.doubles(8, 0.05, 0.2).toArray();
      ClientPrices prices = new ClientPrices(new UnitCost(problem, 0), space.weights(), given, 2);
      Cell root = Cell.root(space.geometry(), space.points(), prices, new double[0]);
      ByteArrayOutputStream tree = new ByteArrayOutputStream();
      double peak = grow(root, 0, random, tree);
      Prices certificate = new Prices(given, new BoxCover(new double[0], tree.toByteArray()));
      assertThat(bound(MEDIAN, instance, 0, certificate))
          .isPositive()
          .isEqualTo(prices.bound(peak));
    }
  }

  private static double grow(
      Cell cell, int depth, SplittableRandom random, ByteArrayOutputStream tree) {
    if (depth > 4 + random.nextInt(6)) {
      tree.write(0);
      return cell.revenue().ceiling();
    }
    int axis = cell.widestAxis();
    tree.write(axis + 1);
    double lower = grow(cell.half(axis, false), depth + 1, random, tree);
    return Math.max(lower, grow(cell.half(axis, true), depth + 1, random, tree));
  }

  @Test
  void rangesInABareMetricAreHalvedAsTheManualSays() {
    SplittableRandom random = new SplittableRandom(4);
    Goal means = Goal.sumWithCenters(ServiceCost.ofPower(2), 1);
    for (int trial = 0; trial < 40; trial++) {
      double[] places = random.doubles(5, 0, 3).toArray();
      double[] prices = random.doubles(5, 0.1, 1).toArray();
      double target = trial % 4 == 0 ? 0 : random.nextDouble(1, 3);
      double peak = 0;
      for (double own : places) {
        double[] apart = Arrays.stream(places).map(x -> Math.abs(x - own)).toArray();
        Arrays.setAll(apart, v -> apart[v] <= 2 * Math.sqrt(prices[v]) ? apart[v] : 99);
        double farthest = Arrays.stream(apart).filter(d -> d < 99).max().orElseThrow();
        peak = Math.max(peak, over(apart, prices, 0, farthest / 2, target, 12));
      }
      Prices certificate = new Prices(prices, new MetricCover(new int[0], new double[] {target}));
      assertThat(bound(means, line(places), 0, certificate))
          .isCloseTo(Arrays.stream(prices).sum() - peak, within(1e-9));
    }
  }

  private static double over(
      double[] apart, double[] prices, double a, double b, double target, int halvings) {
    double revenue = 0;
    for (int v = 0; v < apart.length; v++) {
      double least = Math.max(a, apart[v] - b);
      revenue += Math.max(0, prices[v] - least * least);
    }
    return revenue <= target || halvings == 0
        ? revenue
        : Math.max(
            over(apart, prices, a, (a + b) / 2, target, halvings - 1),
            over(apart, prices, (a + b) / 2, b, target, halvings - 1));
  }

  @Test
  void everyRowIsCosted() {
    double[] places = IntStream.range(0, 20_000).asDoubleStream().toArray();
    Solution solution =
        new Solution(
            new StatedGoal(MEDIAN).on(line(places)),
            List.of(Center.at(-1)),
            OutlierChoice.NONE,
            StatedGoal.budget());
    assertThat(solution.cost()).isEqualTo(20_000.0 * 20_001 / 2);
  }

  @Test
  void aClientOfRadiusZeroPaysTheCentreOnIt() {
    Goal goal = Goal.sumWithCenters(ServiceCost.ofPower(1).withRadii(new double[2]), 2);
    Prices prices = new Prices(new double[] {1, 1}, new MetricCover(new int[0], new double[1]));
    assertThat(Claims.bound(goal, Claims.line(0, 4), 0, prices)).isZero();
  }

  /** The allowance for rounding counts on 400 levels at most. */
  @Test
  void aTreeIsTooDeepOnEitherSide() {
    Goal goal = Goal.sumWithCenters(ServiceCost.ofPower(1), 1);
    for (int stride = 1; stride <= 2; stride++) {
      byte[] splits = new byte[2 * 401 + 1];
      for (int level = 0; level < 401; level++) {
        splits[stride * level] = 1;
      }
      Prices prices = new Prices(new double[] {1, 1}, new BoxCover(new double[0], splits));
      assertThatThrownBy(() -> Claims.bound(goal, Claims.line(0, 4), 0, prices))
          .hasMessageContaining("too deep");
    }
  }
}

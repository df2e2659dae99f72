package dev.roundcut.engine.solver.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The queries of a client set, against full scans. */
class ClientSetTest {
  private final Budget budget = SeededInstances.budget();
  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource(Metric.class)
  void aColumnListsExactlyTheClientsWithinReach(Metric metric) {
    PointSet clients = clients(metric);
    double scale = metric == Metric.GREAT_CIRCLE ? 5000 : 50;
    double[] reach = random.doubles(clients.size, 0, scale).toArray();
    Function<Site, SiteColumn> query = clients.within(reach, budget);
    for (int trial = 0; trial < 20; trial++) {
      Site site = SeededInstances.anywhere(clients, random);
      IntToDoubleFunction distance = v -> SeededInstances.distance(clients, v, site.point());
      int[] expected =
          IntStream.range(0, clients.size)
              .filter(v -> distance.applyAsDouble(v) <= reach[v])
              .toArray();
      SiteColumn column = query.apply(site);
      assertThat(column.clients()).isNotEmpty().isEqualTo(expected);
      assertThat(column.values())
          .containsExactly(Arrays.stream(expected).mapToDouble(distance).toArray(), within(1e-7));
    }
  }

  @ParameterizedTest
  @EnumSource(Metric.class)
  void aClientExactlyAtItsReachIsListed(Metric metric) {
    PointSet clients = clients(metric);
    Site site = SeededInstances.anywhere(clients, random);
    double[] reach = new double[clients.size];
    Arrays.setAll(reach, v -> clients.distance(v, site));
    assertThat(clients.within(reach, budget).apply(site).clients()).hasSize(clients.size);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void theNearestCentersAreTheFirstOfASortedList(int count) {
    PointSet clients = clients(Metric.EUCLIDEAN);
    List<Site> centers =
        Stream.generate(() -> SeededInstances.anywhere(clients, random)).limit(count).toList();
    NearestCenters found = clients.nearest(centers, budget);
    for (int v = 0; v < clients.size; v++) {
      double[] distances = new double[count + 2];
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
      for (int center = 0; center < count; center++) {
        distances[center] = clients.distance(v, centers.get(center));
      }
      assertThat(distances[found.nearest()[v]]).isEqualTo(found.first()[v]);
      Arrays.sort(distances);
      assertThat(distances).startsWith(found.first()[v], found.second()[v], found.third()[v]);
    }
  }

  @Test
  void aRectangularMatrixIsReadByClientAndSite() {
    double[] costs = {1, 5, 9, /* the second client */ 7, 2, 4};
    ValidatedProblem problem =
        SeededInstances.validate(
            Problem.of("k-median", Instance.ofCosts(costs, 2, 3)).with("k", 1));
    ClientSet clients = new SummaryLevels(problem, budget).at(0);
    List<Site> sites = problem.space().sites();
    SiteColumn column = clients.within(new double[] {8, 4}, budget).apply(sites.get(2));
    assertThat(column.clients()).containsExactly(1);
    assertThat(column.values()).containsExactly(4);
    assertThat(clients.sitesWithin(new double[] {5, 5}, sites, budget).apply(0))
        .containsExactly(0, 1);
    assertThat(clients.nearestSite(1, sites, budget).index()).isEqualTo(1);
  }

  @Test
  void aStretchIsMeasuredInRadii() {
    Instance line = Instance.ofPoints(new double[] {0, 1, 2}, 1).withColumn("r", 2, 4, 0);
    PointSet clients =
        SeededInstances.clients(Problem.of("fair-k-median", line).with("k", 1).with("radius", "r"));
    assertThat(clients.maxStretch(new double[] {3, 4, 0})).isEqualTo(1.5);
    assertThat(clients.maxStretch(new double[] {3, 4, 1})).isInfinite();
    assertThat(clients.finiteMaxStretch(new double[] {3, 4, 1})).isFinite().isGreaterThan(1.5);
  }

  private static PointSet clients(Metric metric) {
    return SeededInstances.clients(
        Problem.of("k-median", SeededInstances.points(500, 2, metric, 2)).with("k", 3));
  }
}

package dev.roundcut.engine.solver.clients;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.ObjectiveCatalog;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.spi.Objective;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Seeded instances for the tests of client sets, location and search, and distances of their own.
 */
public final class SeededInstances {
  private static final ObjectiveCatalog CATALOG =
      new ObjectiveCatalog(ServiceLoader.load(Objective.class));

  private SeededInstances() {}

  /** One thread, and no limit that a test could reach. */
  public static Budget budget() {
    return budget(1, new Control());
  }

  public static Budget budget(int threads, Control control) {
    Options options = Options.defaults().withThreads(threads).withTimeLimit(Duration.ofDays(1));
    return new Budget(options, control, Optional.empty());
  }

  public static ValidatedProblem validate(Problem problem) {
    return CATALOG.validate(problem, budget());
  }

  /** Uniform points from -60 to 60, which also serve as degrees, with weights from 1 to 4. */
  public static Instance points(int size, int dimension, Metric metric, long seed) {
    Random random = new Random(seed);
    return Instance.ofPoints(random.doubles((long) size * dimension, -60, 60).toArray(), dimension)
        .withMetric(metric)
        .withWeights(random.doubles(size, 1, 4).toArray());
  }

  /** The clients themselves, of a problem with coordinates. */
  public static PointSet clients(Problem problem) {
    SummaryLevels levels = new SummaryLevels(validate(problem), budget());
    return levels.points(levels.last());
  }

  /** A site at a random place of a set's space. */
  public static Site anywhere(PointSet clients, Random random) {
    int dimension = clients.geometry.isSphere() ? 2 : clients.width;
    return Site.at(clients.geometry.embed(random.doubles(dimension, -60, 60).toArray()));
  }

  /** The distance from a client to an embedded point, by the textbook's formulas. */
  public static double distance(PointSet clients, int client, double[] point) {
    double[] own = clients.point(client);
    DoubleStream gaps =
        IntStream.range(0, own.length).mapToDouble(axis -> Math.abs(own[axis] - point[axis]));
    return switch (clients.geometry.metric()) {
      case MANHATTAN -> gaps.sum();
      case CHEBYSHEV -> gaps.max().orElseThrow();
      case EUCLIDEAN -> Math.sqrt(gaps.map(gap -> gap * gap).sum());
      case GREAT_CIRCLE ->
          2 * Geometry.EARTH * Math.asin(Math.sqrt(gaps.map(gap -> gap * gap).sum()) / 2);
    };
  }

  /** Compares long arrays entry by entry, far more quickly than AssertJ's own methods do. */
  public static void assertClose(double[] actual, double[] expected, double tolerance) {
    assertThat(actual.length).isEqualTo(expected.length);
    IntStream.range(0, actual.length)
        .filter(i -> !(Math.abs(actual[i] - expected[i]) <= tolerance))
        .forEach(i -> assertThat(actual[i]).as("entry %d", i).isEqualTo(expected[i]));
  }
}

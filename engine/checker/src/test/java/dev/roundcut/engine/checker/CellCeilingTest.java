package dev.roundcut.engine.checker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.checker.boxes.Cell;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever the prices and the splits, no centre in a cell earns more than its ceiling. */
class CellCeilingTest {
  private static final int SEEDS = Integer.getInteger("roundcut.seeds", 200);
  private static final int DESCENTS = 8;
  private static final int DEPTH = 48;

  @ParameterizedTest
  @EnumSource
  void holdsAtEveryPointInside(Metric metric) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(1009L * seed + metric.name().length());
      boolean sphere = metric == Metric.GREAT_CIRCLE;
      int n = random.nextInt(1, 9);
      int width = sphere ? 2 : random.nextInt(1, 4);
      double side = sphere ? 80 / Math.pow(10, seed % 3) : Math.pow(1000, seed % 5 - 2);
      double offset = sphere ? 90 - side : seed % 2 * 1000 * side;
      double[] points =
          random.doubles((long) n * width, -side, side).map(x -> x + offset).toArray();
      double length = sphere ? 111 * side : side;
      Goal goal = goal(random, n, length);
      ValidatedProblem problem =
          new StatedGoal(goal)
              .on(
                  Instance.ofPoints(points, width)
                      .withMetric(metric)
                      .withWeights(random.doubles(n, -5, 5).map(Math::exp).toArray()));
      CoordinateSpace clients = problem.coordinates();
      double guess = goal.isRadius() ? random.nextDouble(length) : 0;
      double[] rates =
          random
              .doubles(n, 0, 3 * length)
              .map(r -> goal.isRadius() ? r / (3 * length) : goal.service().curve(r))
              .toArray();
      double[] prices =
          IntStream.range(0, n).mapToDouble(v -> rates[v] * clients.weight(v)).toArray();
      UnitCost unitCost = new UnitCost(goal, problem.curve(), guess);
      ClientPrices bids = new ClientPrices(unitCost, clients.weights(), prices, clients.width());
      double[] axes = metric == Metric.EUCLIDEAN && width == 2 ? axes(random) : new double[0];
      Cell root = Cell.root(clients.geometry(), clients.points(), bids, axes);
      for (int descent = 0; descent < DESCENTS; descent++) {
        Cell cell = root;
        double lowest = cell.revenue().ceiling();
        // From some depth on, the descent heads for a corner, where a linear bound is tightest.
        int turning = random.nextInt(DEPTH);
        int corner = 0;
        for (int depth = 0; depth < DEPTH; depth++) {
          corner = depth <= turning ? random.nextInt() : corner;
          int axis = cell.widestAxis();
          cell = cell.half(axis, (corner >> axis & 1) == 1);
          lowest = Math.min(lowest, cell.revenue().ceiling());
        }
        double[] center = clients.geometry().release(cell.middle());
        double revenue = 0;
        for (int v = 0; v < n; v++) {
          double distance =
              distance(metric, Arrays.copyOfRange(points, v * width, (v + 1) * width), center);
          double paid = goal.isRadius() ? distance < guess ? 0 : 1 : goal.service().at(v, distance);
          double rate = Math.min(rates[v], goal.service().penalty(v));
          revenue += clients.weight(v) * Math.max(0, rate - paid);
        }
        assertThat(revenue).as("seed %d", seed).isLessThanOrEqualTo(lowest + 1e-10 * bids.total());
      }
    }
  }

  private static Goal goal(Random random, int n, double length) {
    ServiceCost curve =
        switch (random.nextInt(7)) {
          case 0 -> ServiceCost.ofCurve(Math::sqrt);
          case 1 -> ServiceCost.ofCurve(r -> 1 + Math.floor(5 * r / length));
          case 2 -> ServiceCost.ofPower(1);
          case 3, 4 -> ServiceCost.ofPower(2);
          default -> ServiceCost.ofPower(random.nextDouble(1, 9));
        };
    double[] radii = random.doubles(n, 0, 2 * length).toArray();
    return switch (random.nextInt(6)) {
      case 0 -> Goal.radius(1, 0);
      case 1 -> Goal.sumWithCenters(curve.withRadii(radii), 1);
      case 2 ->
          Goal.sumWithCenters(
              curve.withPenalties(Arrays.stream(radii).map(curve::curve).toArray()), 1);
      default -> Goal.sumWithCenters(curve, 1);
    };
  }

  /** None, one or both axes of a rotation. */
  private static double[] axes(Random random) {
    double angle = random.nextDouble(Math.PI);
    return DoubleStream.of(Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle))
        .limit(2L * random.nextInt(3))
        .toArray();
  }

  private static double distance(Metric metric, double[] a, double[] b) {
    DoubleStream sides = IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i]));
    return switch (metric) {
      case EUCLIDEAN -> Math.sqrt(sides.map(x -> x * x).sum());
      case MANHATTAN -> sides.sum();
      case CHEBYSHEV -> sides.max().orElseThrow();
      case GREAT_CIRCLE -> {
        double[] squares = sides.map(x -> Math.pow(Math.sin(Math.toRadians(x / 2)), 2)).toArray();
        double parallels = Math.cos(Math.toRadians(a[0])) * Math.cos(Math.toRadians(b[0]));
        yield 2 * 6371.0088 * Math.asin(Math.sqrt(squares[0] + parallels * squares[1]));
      }
    };
  }
}

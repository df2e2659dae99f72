package dev.roundcut.engine.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.checker.boxes.Cell;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A leaf's ceiling is the manual's, written out plainly here. A lower one could be false, and a
 * higher one would refuse stored proofs.
 */
class CeilingFormulaTest {
  private static final double EARTH = 6371.0088;

  private Metric metric;
  private double[][] points;
  private double[] weights;
  private double[] rates;
  private double[] reach;
  private double[] low;
  private double[] high;

  /** The exponent, or 0 for a radius goal. */
  private double power;

  @ParameterizedTest
  @EnumSource
  void holdsOnRandomDescents(Metric chosen) {
    metric = chosen;
    SplittableRandom random = new SplittableRandom(11);
    for (int trial = 0; trial < 70; trial++) {
      descend(random, random.nextInt(2, 12), random.nextInt(1, 5));
    }
  }

  @Test
  void holdsWhenClientsAreStoredByAGrid() {
    metric = Metric.EUCLIDEAN;
    descend(new SplittableRandom(1), 17_000, 3);
  }

  private void descend(SplittableRandom random, int size, int columns) {
    boolean sphere = metric == Metric.GREAT_CIRCLE;
    double[][] given = new double[size][];
    Arrays.setAll(given, v -> random.doubles(sphere ? 2 : columns, -80, 80).toArray());
    weights = random.doubles(size, 1, 3).toArray();
    power = new double[] {0, 1, 2, 2, 3.5}[random.nextInt(5)];
    reach = random.doubles(size, 2, 120).map(r -> sphere ? 100 * r : r).toArray();
    rates = Arrays.stream(reach).map(r -> power == 0 ? 0.5 : Math.pow(r, power)).toArray();
    if (power == 0) {
      Arrays.fill(reach, reach[0]);
    }
    Goal goal = power == 0 ? Goal.radius(1, 0) : Goal.sumWithCenters(ServiceCost.ofPower(power), 1);
    ValidatedProblem problem =
        new StatedGoal(goal).on(Instance.ofPoints(given).withMetric(metric).withWeights(weights));
    CoordinateSpace space = problem.coordinates();
    double[] offers = vector(size, v -> weights[v] * rates[v]);
    ClientPrices prices =
        new ClientPrices(
            new UnitCost(problem, power == 0 ? reach[0] : 0), weights, offers, space.width());
    boolean rotated = metric == Metric.EUCLIDEAN && random.nextBoolean();
    double[][] axes = new double[rotated ? random.nextInt(1, columns + 1) : 0][];
    Arrays.setAll(axes, a -> vector(columns, j -> (a == j ? 1 : 0) + random.nextDouble(-0.1, 0.1)));
    points =
        sphere
            ? Arrays.stream(given).map(CeilingFormulaTest::unit).toArray(double[][]::new)
            : project(given, axes);
    low =
        sphere
            ? new double[] {-90, -180}
            : vector(
                points[0].length,
                j -> Arrays.stream(points).mapToDouble(p -> p[j]).min().orElseThrow());
    high =
        sphere
            ? new double[] {90, 180}
            : vector(
                low.length, j -> Arrays.stream(points).mapToDouble(p -> p[j]).max().orElseThrow());
    Cell cell =
        Cell.root(
            space.geometry(),
            space.points(),
            prices,
            Arrays.stream(axes).flatMapToDouble(Arrays::stream).toArray());
    boolean[] dropped = new boolean[size];
    for (int depth = 0; depth < (size > 99 ? 2 : 14); depth++) {
      int axis = random.nextInt(low.length);
      boolean upper = random.nextBoolean();
      cell = cell.half(axis, upper);
      (upper ? low : high)[axis] = (low[axis] + high[axis]) / 2;
      for (int v = 0; v < size; v++) {
        dropped[v] |= distance(nearest(v)) > reach[v];
      }
      int[] payers = IntStream.range(0, size).filter(v -> !dropped[v]).toArray();
      double ceiling =
          metric == Metric.EUCLIDEAN && power == 2 ? squares(payers) : tangents(payers);
      double sample =
          sum(
              size,
              v ->
                  distance(length(offset(v))) < reach[v]
                      ? weights[v] * (rates[v] - cost(length(offset(v))))
                      : 0);
      assertThat(cell.revenue().ceiling()).isCloseTo(ceiling, within(1e-9 * prices.total()));
      assertThat(cell.revenue().sample()).isCloseTo(sample, within(1e-9 * prices.total()));
    }
  }

  private static double[][] project(double[][] given, double[][] axes) {
    double norm =
        Arrays.stream(axes)
            .mapToDouble(a -> sum(axes.length, b -> Math.abs(dot(a, axes[b]))))
            .max()
            .orElse(0);
    return axes.length == 0
        ? given
        : Arrays.stream(given)
            .map(p -> vector(axes.length, a -> dot(axes[a], p) / Math.sqrt(norm)))
            .toArray(double[][]::new);
  }

  private double squares(int[] payers) {
    double[] shares = new double[points.length];
    double[] whole = new double[points.length];
    double chordConstant = 0;
    double highs = 0;
    for (int v : payers) {
      double[] offset = offset(v);
      double hi = rates[v] - Math.pow(nearest(v), 2);
      double lo = rates[v] - sum(low.length, j -> Math.pow(Math.abs(offset[j]) + half(j), 2));
      whole[v] = lo >= 0 ? weights[v] : 0;
      shares[v] = lo >= 0 ? weights[v] : weights[v] * hi / (hi - lo);
      chordConstant -= lo >= 0 ? 0 : shares[v] * lo;
      highs += lo >= 0 ? 0 : weights[v] * hi;
    }
    return Math.min(quadratic(shares) + chordConstant, quadratic(whole) + highs);
  }

  /** The highest sum of these multiples of the surpluses: at their mean, moved into the box. */
  private double quadratic(double[] shares) {
    double total = Arrays.stream(shares).sum();
    double[] best =
        vector(
            low.length,
            j ->
                Math.max(
                    low[j],
                    Math.min(high[j], sum(shares.length, v -> shares[v] * points[v][j]) / total)));
    return total == 0
        ? 0
        : sum(
            shares.length,
            v ->
                shares[v]
                    * (rates[v] - sum(best.length, j -> Math.pow(points[v][j] - best[j], 2))));
  }

  private double tangents(int[] payers) {
    double total = 0;
    double[] gradient = new double[points[0].length];
    for (int v : payers) {
      double[] offset = offset(v);
      double length = length(offset);
      double[] direction =
          vector(
              offset.length,
              j ->
                  switch (metric) {
                    case MANHATTAN -> Math.signum(offset[j]);
                    case CHEBYSHEV -> Math.abs(offset[j]) == length ? Math.signum(offset[j]) : 0;
                    default -> offset[j] / length;
                  });
      double stretch =
          metric == Metric.GREAT_CIRCLE ? EARTH / Math.sqrt(1 - length * length / 4) : 1;
      double slope = power * cost(length) / distance(length) * stretch;
      double middle = rates[v] - cost(length);
      double hi = middle + slope * support(direction);
      double lo = middle - slope * support(direction);
      double constant = rates[v] - cost(nearest(v));
      boolean steep =
          cost(length) + slope * (length + radius()) > 32 * Math.max(1, power) * rates[v];
      if (steep || (lo < 0 && constant <= hi / 2)) {
        total += weights[v] * constant;
      } else if (hi > 0) {
        double share = lo < 0 ? hi / (hi - lo) : 1;
        total += weights[v] * share * (middle - Math.min(0, lo));
        Arrays.setAll(gradient, j -> gradient[j] + weights[v] * share * slope * direction[j]);
      }
    }
    return total + support(gradient);
  }

  private double support(double[] vector) {
    if (metric != Metric.GREAT_CIRCLE) {
      return sum(low.length, j -> Math.abs(vector[j]) * half(j));
    }
    double radial = dot(vector, middle());
    return length(vector(3, j -> vector[j] - radial * middle()[j])) * radius()
        + Math.abs(radial) * radius() * radius() / 2;
  }

  private double radius() {
    if (metric != Metric.GREAT_CIRCLE) {
      return length(vector(low.length, this::half));
    }
    double own = Math.cos(Math.toRadians((low[0] + high[0]) / 2));
    double widest = Math.cos(Math.toRadians(Math.max(0, Math.max(low[0], -high[0]))));
    return Math.min(2, Math.toRadians(Math.hypot(half(0), half(1) * Math.sqrt(own * widest))));
  }

  private double nearest(int client) {
    double[] offset = offset(client);
    return metric == Metric.GREAT_CIRCLE
        ? Math.max(0, length(offset) - radius())
        : length(vector(low.length, j -> Math.max(0, Math.abs(offset[j]) - half(j))));
  }

  private double[] offset(int client) {
    double[] middle = middle();
    return vector(middle.length, j -> points[client][j] - middle[j]);
  }

  private double[] middle() {
    double[] middle = vector(low.length, j -> (low[j] + high[j]) / 2);
    return metric == Metric.GREAT_CIRCLE ? unit(middle) : middle;
  }

  private double half(int axis) {
    return (high[axis] - low[axis]) / 2;
  }

  private double length(double[] vector) {
    return switch (metric) {
      case MANHATTAN -> Arrays.stream(vector).map(Math::abs).sum();
      case CHEBYSHEV -> Arrays.stream(vector).map(Math::abs).max().orElseThrow();
      default -> Math.sqrt(dot(vector, vector));
    };
  }

  private double distance(double length) {
    return metric == Metric.GREAT_CIRCLE ? 2 * EARTH * Math.asin(length / 2) : length;
  }

  private double cost(double length) {
    return power == 0 ? 0 : Math.pow(distance(length), power);
  }

  private static double[] unit(double[] degrees) {
    double north = Math.toRadians(degrees[0]);
    double east = Math.toRadians(degrees[1]);
    return new double[] {
      Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)
    };
  }

  private static double dot(double[] a, double[] b) {
    return sum(a.length, j -> a[j] * b[j]);
  }

  private static double sum(int count, IntToDoubleFunction term) {
    return Arrays.stream(vector(count, term)).sum();
  }

  private static double[] vector(int count, IntToDoubleFunction entry) {
    double[] vector = new double[count];
    Arrays.setAll(vector, entry);
    return vector;
  }
}

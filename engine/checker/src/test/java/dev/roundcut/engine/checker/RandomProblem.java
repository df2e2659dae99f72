package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Exact.minus;
import static dev.roundcut.engine.checker.Exact.over;
import static dev.roundcut.engine.checker.Exact.plus;
import static dev.roundcut.engine.checker.Exact.times;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.ServiceCost;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** A seeded problem with any goal, and the formulas of {@code docs/certificates.md} for it. */
final class RandomProblem {
  /** Stands for an infinite cost. */
  static final BigDecimal FORBIDDEN = new BigDecimal("1e99999");

  /** {@code -Droundcut.effort=20} tries twenty times the seeds. */
  static final double EFFORT = Double.parseDouble(System.getProperty("roundcut.effort", "1"));

  private static final double[] POWERS = {1, 1, 1, 2, 2, 2, 1.5, 3, 7.5, 100};

  /** The sphere's exact distances are slow, so it comes last and has one seed in seven. */
  private static final List<Metric> METRICS =
      List.of(Metric.EUCLIDEAN, Metric.MANHATTAN, Metric.CHEBYSHEV, Metric.GREAT_CIRCLE);

  final SplittableRandom random;
  final RandomSpace space;
  final Goal goal;

  /** The radius at which a radius goal is asked; else 0. */
  final double guess;

  private final Placement placement;

  private RandomProblem(int seed, Metric metric, Placement placement, boolean matrices) {
    this.random = new SplittableRandom(seed);
    this.placement = placement;
    int kind = random.nextInt(8);
    double power = kind <= 1 ? 1 : POWERS[random.nextInt(POWERS.length)];
    power = metric == Metric.GREAT_CIRCLE ? Math.min(power, 7.5) : power;
    this.space = new RandomSpace(random, metric, power, matrices && random.nextInt(4) == 0);
    double length = space.length;
    this.guess = kind == 0 ? length * random.nextDouble(0.1, 1) : 0;
    ServiceCost curve =
        kind != 1
            ? ServiceCost.ofPower(power)
            : switch (random.nextInt(3)) {
              case 0 -> ServiceCost.ofCurve(Math::sqrt);
              case 1 -> ServiceCost.ofCurve(r -> 1 + Math.floor(Math.min(99, 4.7 * r / length)));
              default -> ServiceCost.ofCurve(r -> r * r);
            };
    double[] radii = random.doubles(space.size, 0.3, 3).map(r -> r * length).toArray();
    double[] penalties =
        random.doubles(space.size, 0, 2).map(r -> curve.curve(r * length)).toArray();
    ServiceCost service =
        switch (random.nextInt(7)) {
          case 0 -> curve.withRadii(radii);
          case 1 -> curve.withPenalties(penalties);
          case 2 -> curve.withPenalties(penalties).withRadii(radii);
          default -> curve;
        };
    int k = random.nextInt(1, 3);
    double opening = Math.min(1e280, typicalCost(service, 1).doubleValue());
    this.goal =
        kind == 0
            ? Goal.radius(k, 0)
            : random.nextInt(4) == 0
                ? Goal.sumWithOpeningCost(service, opening * Math.exp(random.nextDouble(-3, 2)))
                : Goal.sumWithCenters(service, k);
  }

  /**
   * Runs a test on each seed's problem that is allowed and has no equal rows.
   *
   * @param test says whether it met a positive bound, which a share of the seeds must
   */
  static void forSeeds(
      int seeds, Placement placement, boolean matrices, Predicate<RandomProblem> test) {
    int positive = 0;
    int extreme = 0;
    for (int seed = 0; seed < seeds * EFFORT; seed++) {
      Metric metric = METRICS.get(seed % 7 / 2);
      RandomProblem problem = new RandomProblem(seed, metric, placement, matrices);
      try {
        if (problem.isValid() && test.test(problem)) {
          positive++;
          extreme += problem.space.ordinary ? 0 : 1;
        }
      } catch (AssertionError failure) {
        throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
      }
    }
    assertThat(positive).as("positive bounds").isGreaterThan((int) (seeds * EFFORT / 8));
    assertThat(extreme).as("of them at extreme scales").isGreaterThan((int) (seeds * EFFORT / 20));
  }

  private boolean isValid() {
    try {
      ValidatedProblem problem = validated();
      problem.requireMetricIfAnywhere();
      return problem.space().size() == space.size;
    } catch (InvalidInputException outOfRange) {
      assertThat(outOfRange).hasMessageFindingMatch("rescale|only in a metric");
      return false;
    }
  }

  ValidatedProblem validated() {
    return new StatedGoal(goal).on(space.instance(placement));
  }

  /** About what a client pays across the cluster. */
  BigDecimal typicalCost(int client) {
    return goal.isRadius()
        ? times(random.nextDouble(0.5, 1.2), Exact.of(space.weights[client]))
        : typicalCost(goal.service(), client);
  }

  private BigDecimal typicalCost(ServiceCost service, int client) {
    BigDecimal unit = curve(service, Exact.of(space.length * random.nextDouble(0.7, 1.3)));
    return times(space.weights[client], unit);
  }

  private static BigDecimal curve(ServiceCost service, BigDecimal distance) {
    return service.power().isPresent()
        ? Exact.power(distance, service.power().getAsDouble())
        : Exact.of(service.curve(distance.doubleValue()));
  }

  static BigDecimal orForbidden(double value) {
    return Double.isFinite(value) ? Exact.of(value) : FORBIDDEN;
  }

  /** What a client pays at a distance from its nearest centre. */
  BigDecimal pays(int client, BigDecimal distance) {
    BigDecimal weight = Exact.of(space.weights[client]);
    if (goal.isRadius()) {
      return distance.compareTo(Exact.of(guess)) < 0 ? ZERO : weight;
    }
    ServiceCost service = goal.service();
    boolean within = distance.compareTo(orForbidden(service.radius(client))) <= 0;
    BigDecimal served = within ? curve(service, distance) : FORBIDDEN;
    return times(weight, served.min(orForbidden(service.penalty(client))));
  }

  /** What it pays a centre at a distance, whatever its radius and its penalty. */
  BigDecimal served(int client, BigDecimal distance) {
    return times(space.weights[client], curve(goal.service(), distance));
  }

  /** Prices near the typical costs. Some are 0, and some are as small as a double can be. */
  double[] prices() {
    double[] prices = new double[space.size];
    Arrays.setAll(prices, v -> Math.min(1e280, typicalCost(v).doubleValue()));
    prices[space.size - 1] *= space.ordinary ? 1 : 0;
    if (random.nextInt(4) == 0) {
      prices[0] *= space.ordinary ? 0 : Math.pow(10, -random.nextDouble(330));
    }
    return prices;
  }

  /** The prices as they count: no more than the cost of going unserved, and 0 if tiny. */
  BigDecimal[] counted(double[] prices) {
    BigDecimal[] counted = new BigDecimal[prices.length];
    for (int v = 0; v < prices.length; v++) {
      double penalty = goal.isRadius() ? 1 : goal.service().penalty(v);
      boolean tiny = Math.min(prices[v] / space.weights[v], penalty) < 1e-290;
      counted[v] =
          tiny ? ZERO : Exact.of(prices[v]).min(times(space.weights[v], orForbidden(penalty)));
    }
    return counted;
  }

  /** The revenue of a centre at these distances from the clients. */
  BigDecimal revenue(BigDecimal[] prices, IntFunction<BigDecimal> distance) {
    return Exact.sum(
        prices.length,
        v ->
            prices[v].signum() == 0
                ? ZERO
                : minus(prices[v], pays(v, distance.apply(v))).max(ZERO));
  }

  /** The bound on the sum from prices and the peak of their revenue. */
  BigDecimal priceBound(BigDecimal[] prices, BigDecimal peak) {
    BigDecimal total = Exact.sum(prices.length, v -> prices[v]);
    if (goal.maxCenters().isPresent()) {
      return minus(total, times(goal.maxCenters().getAsInt(), peak));
    }
    BigDecimal opening = Exact.of(goal.openingCost());
    return peak.compareTo(opening) <= 0
        ? plus(total, minus(opening, peak))
        : over(times(total, opening), peak)
            .max(minus(total, times(space.size, minus(peak, opening))));
  }

  /**
   * Asserts that the checker proves no more than an exact bound on the sum. At ordinary scales, it
   * must also prove no less than that, less the slack. Says whether it proves anything.
   */
  boolean assertProves(CertificateData.Argument argument, BigDecimal exact, double slack) {
    double floor = exact.doubleValue() - slack;
    if (!goal.isRadius()) {
      double bound = bound(goal, argument);
      assertThat(new BigDecimal(bound)).isBetween(ZERO, exact.max(ZERO));
      assertThat(bound).isGreaterThanOrEqualTo(space.ordinary ? floor : 0);
      return bound > 0;
    }
    // The least limit that the sum does not exceed, with the share that it forgives.
    BigDecimal limit = over(exact.max(ZERO), new BigDecimal("1.000000001"));
    double outliers = limit.doubleValue();
    outliers = Exact.of(outliers).compareTo(limit) < 0 ? Math.nextUp(outliers) : outliers;
    int k = goal.maxCenters().orElseThrow();
    assertThat(bound(Goal.radius(k, outliers), argument)).isZero();
    double below = bound(Goal.radius(k, Math.max(0, floor)), argument);
    if (space.ordinary && floor > 0) {
      assertThat(below).isEqualTo(guess);
    }
    return below > 0;
  }

  private double bound(Goal asked, CertificateData.Argument argument) {
    ValidatedProblem problem = new StatedGoal(asked).on(space.instance(placement));
    CertificateData certificate = new CertificateData(guess, argument);
    return CertificateCheck.check(problem, certificate, StatedGoal.budget()).bound();
  }
}

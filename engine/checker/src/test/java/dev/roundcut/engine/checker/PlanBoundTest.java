package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.EnumeratedPlan.isFinite;
import static dev.roundcut.engine.checker.Exact.minus;
import static dev.roundcut.engine.checker.Exact.times;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.checker.PlanObjective.GoalShape;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.model.result.CertificateData.BoxCover;
import dev.roundcut.engine.model.result.CertificateData.Cover;
import dev.roundcut.engine.model.result.CertificateData.MetricCover;
import dev.roundcut.engine.model.result.CertificateData.Packings;
import dev.roundcut.engine.model.result.CertificateData.Prices;
import dev.roundcut.engine.model.result.CertificateData.SiteCover;
import dev.roundcut.engine.model.result.CertificateData.WeightedPacking;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Bounds under any mix of rules, against enumeration. A local search raises each certificate's
 * bound as the checker finds it, so it seeks out any flaw. The shares show that it gets that far.
 */
class PlanBoundTest {
  private static final int ALL_ROWS = -1;

  /** A plan, its problem as the checker has it, and what no bound on that problem may exceed. */
  private record Ascent(EnumeratedPlan plan, ValidatedProblem problem, BigDecimal optimum) {
    static Ascent ofCost(EnumeratedPlan plan) {
      return new Ascent(plan, plan.validated(), plan.optimum());
    }

    static Ascent ofUnreached(EnumeratedPlan plan) {
      return new Ascent(plan, plan.validated().coverage(), plan.leastUnreached(ALL_ROWS));
    }

    double bound(CertificateData certificate) {
      double bound = CertificateCheck.check(problem, certificate, StatedGoal.budget()).bound();
      assertThat(RandomProblem.orForbidden(bound)).isBetween(ZERO, optimum);
      return bound;
    }

    boolean reaches(CertificateData certificate, double share) {
      return optimum.signum() > 0 && bound(certificate) >= share * optimum.doubleValue();
    }

    /** Changes one or two values at a time, and keeps the change unless the bound falls. */
    double[] climb(
        double[] start,
        int steps,
        IntToDoubleFunction draw,
        Function<double[], CertificateData> certificate) {
      double[] best = start;
      double highest = bound(certificate.apply(best));
      for (int step = 0; step < steps; step++) {
        double[] next = best.clone();
        for (int i : plan.random.ints(plan.random.nextInt(1, 3), 0, next.length).toArray()) {
          next[i] = Math.min(1e280, draw.applyAsDouble(i));
        }
        double bound = bound(certificate.apply(next));
        best = bound >= highest ? next : best;
        highest = Math.max(highest, bound);
      }
      return best;
    }

    /** The best prices found under a cover, starting from those that suit the listed sites. */
    CertificateData prices(Cover cover, int steps) {
      int size = problem.space().size();
      double[] start = new double[size + 1];
      IntToDoubleFunction draw = i -> i < size ? price(i) : guess();
      double[] onSites = climb(start, 150, draw, values -> priced(values, new SiteCover()));
      return priced(climb(onSites, steps, draw, values -> priced(values, cover)), cover);
    }

    /** The best weights found for a few packings. */
    CertificateData packings() {
      List<WeightedPacking> balls = List.of(packing(), packing(), packing());
      Function<double[], CertificateData> weighted =
          values ->
              new CertificateData(
                  values[3],
                  new Packings(
                      IntStream.range(0, 3)
                          .mapToObj(
                              t ->
                                  new WeightedPacking(
                                      values[t], balls.get(t).clients(), balls.get(t).radii()))
                          .toList()));
      int size = problem.space().size();
      IntToDoubleFunction draw = i -> i < 3 ? price(plan.random.nextInt(size)) : guess();
      return weighted.apply(climb(new double[4], 60, draw, weighted));
    }

    /** Balls around some clients, each almost half way to the next. */
    private WeightedPacking packing() {
      Space space = problem.space();
      int[] drawn =
          IntStream.range(0, space.size()).filter(v -> plan.random.nextInt(3) > 0).toArray();
      IntToDoubleFunction radius =
          v ->
              Arrays.stream(drawn)
                  .filter(u -> u != v)
                  .mapToDouble(u -> space.separation(u, v) * (0.5 - 1e-10))
                  .reduce(3 * plan.space.length, Math::min);
      int[] clients = Arrays.stream(drawn).filter(v -> radius.applyAsDouble(v) > 1e-300).toArray();
      return new WeightedPacking(0, clients, Arrays.stream(clients).mapToDouble(radius).toArray());
    }

    /** The last value is the radius. */
    private static CertificateData priced(double[] values, Cover cover) {
      int size = values.length - 1;
      return new CertificateData(values[size], new Prices(Arrays.copyOf(values, size), cover));
    }

    private double price(int client) {
      boolean weighs = problem.goal().isRadius() || problem.goal().isCover();
      return weighs && problem.constraints().limitsCenters()
          ? problem.space().weight(client) * plan.random.nextInt(4) / 2
          : drawPrice(plan, problem.space(), client);
    }

    /** For a radius goal, just below or just above the optimum. */
    private double guess() {
      double radius = isFinite(optimum) ? optimum.doubleValue() : plan.limit();
      double near = plan.random.nextBoolean() ? Math.nextUp(radius) : radius * (1 - 1e-9);
      return problem.goal().isRadius() ? near : 0;
    }
  }

  @Test
  void pricesOnListedSitesReachTheOptimumAndNeverPassIt() {
    double tight =
        EnumeratedPlan.shareOf(
            900,
            plan -> {
              Ascent ascent = Ascent.ofCost(plan);
              return ascent.reaches(ascent.prices(new SiteCover(), 0), 1 - 1e-8);
            });
    assertThat(tight).isGreaterThan(0.4);
  }

  @Test
  void pricesWithBoxesNeverPassTheOptimum() {
    double close =
        EnumeratedPlan.shareOf(
            500,
            plan -> {
              if (!plan.validated().hasCoordinates()) {
                return false;
              }
              Ascent ascent = Ascent.ofCost(plan);
              // A plugin's curve is tabulated for every check.
              int steps = plan.objective.curve().power().isPresent() ? 30 : 0;
              return ascent.reaches(ascent.prices(boxes(ascent.problem()), steps), 0.9);
            });
    assertThat(close).isGreaterThan(0.04);
  }

  @Test
  void pricesInABareMetricNeverPassTheOptimum() {
    double close =
        EnumeratedPlan.shareOf(
            300,
            plan -> {
              if (!plan.validated().space().isMetric()) {
                return false;
              }
              Ascent ascent = Ascent.ofCost(plan);
              Cover finest = new MetricCover(new int[0], new double[] {0});
              return ascent.reaches(ascent.prices(finest, 3), 0.9);
            });
    assertThat(close).isGreaterThan(0.06);
  }

  @Test
  void packingsNeverPassTheOptimum() {
    double close =
        EnumeratedPlan.shareOf(
            900,
            plan -> {
              ValidatedProblem problem = plan.validated();
              if (!problem.space().isMetric() || problem.constraints().trimsSum()) {
                return false;
              }
              Ascent ascent = Ascent.ofCost(plan);
              return ascent.reaches(ascent.packings(), 0.9);
            });
    assertThat(close).isGreaterThan(0.03);
  }

  @Test
  void noSolutionIsProvedOnlyWhereTheRowsNamedHaveNone() {
    double proved =
        EnumeratedPlan.shareOf(
            900,
            plan -> {
              Ascent ascent = Ascent.ofUnreached(plan);
              ValidatedProblem problem = plan.validated();
              if (problem.space().isMetric()) {
                refutes(plan, problem, ascent.packings());
              }
              if (problem.hasCoordinates()) {
                refutes(plan, problem, ascent.prices(boxes(problem), 5));
              }
              return refutes(plan, problem, ascent.prices(new SiteCover(), 0));
            });
    assertThat(proved).isGreaterThan(0.1);
  }

  @Test
  void onListedSitesTheBoundIsThatOfTheFormula() {
    double positive =
        EnumeratedPlan.shareOf(
            2000,
            plan -> {
              if (plan.is(GoalShape.RADIUS)) {
                return false;
              }
              ValidatedProblem problem = plan.validated();
              Space space = problem.space();
              double[] prices = new double[space.size()];
              Arrays.setAll(prices, v -> Math.min(1e280, drawPrice(plan, space, v)));
              BigDecimal exact = formula(plan, space, prices).max(ZERO);
              CertificateData certificate =
                  new CertificateData(0, new Prices(prices, new SiteCover()));
              boolean costed = problem.constraints().hasSiteCosts();
              // Without site costs, an opening cost has a formula of its own.
              boolean applies = costed || plan.objective.hasK();
              double bound =
                  new Ascent(plan, problem, applies ? exact : plan.optimum()).bound(certificate);
              if (applies && plan.ordinary) {
                double slack = 1e-9 * (Arrays.stream(prices).sum() + exact.doubleValue());
                assertThat(bound).isGreaterThanOrEqualTo(exact.doubleValue() - slack);
              }
              return bound > 0;
            });
    assertThat(positive).isGreaterThan(0.4);
  }

  /** The bound of "Prices" in {@code docs/certificates.md}, with site costs. */
  private static BigDecimal formula(EnumeratedPlan plan, Space space, double[] prices) {
    int size = prices.length;
    BigDecimal[] rates = new BigDecimal[size];
    for (int v = 0; v < size; v++) {
      int row = space.firstRow(v);
      BigDecimal cap = plan.pays(row, plan.nearest(row, 0), /* keepSoft= */ true);
      BigDecimal rate = Exact.over(Exact.of(prices[v]), Exact.of(space.weight(v))).min(cap);
      rates[v] = rate.compareTo(Exact.of(1e-290)) < 0 ? ZERO : rate;
    }
    IntFunction<BigDecimal> revenue =
        site ->
            Exact.sum(
                size,
                v -> {
                  int row = space.firstRow(v);
                  BigDecimal cost =
                      plan.pays(row, plan.space.distances[row][site], /* keepSoft= */ true);
                  return times(space.weight(v), minus(rates[v], cost).max(ZERO));
                });
    List<BigDecimal> losses =
        IntStream.range(0, plan.space.sites)
            .mapToObj(site -> minus(plan.siteCost(site), revenue.apply(site)))
            .sorted()
            .toList();
    boolean costed = plan.problem.instance().rows().constraints().siteCosts().length > 0;
    BigDecimal opened =
        costed
            ? Exact.sum(
                Math.min(plan.k, losses.size()),
                i -> i == 0 && plan.space.existing == 0 ? losses.get(i) : losses.get(i).min(ZERO))
            : times(plan.k, losses.get(0));
    BigDecimal total = Exact.sum(size, v -> times(space.weight(v), rates[v]));
    BigDecimal leftOut = times(plan.outliers(), Exact.largest(size, v -> rates[v]));
    return Exact.plus(minus(total, leftOut), opened);
  }

  /** Whether a bound on the unreached weight proves that there is no solution, which must be so. */
  private static boolean refutes(
      EnumeratedPlan plan, ValidatedProblem problem, CertificateData bound) {
    CertificateCheck.Finding finding =
        CertificateCheck.check(problem, bound.ofUnreached(), StatedGoal.budget());
    if (finding.conflict().isEmpty()) {
      assertThat(finding.bound()).isZero();
      return false;
    }
    Space space = problem.space();
    int named =
        IntStream.range(0, space.rowCount())
            .filter(row -> space.clientOf(row) >= 0)
            .filter(row -> finding.conflict().contains(space.firstRow(space.clientOf(row))))
            .map(row -> 1 << row)
            .sum();
    assertThat(plan.leastUnreached(named)).isGreaterThan(plan.outliers());
    assertThat(isFinite(plan.optimum())).isFalse();
    return true;
  }

  /**
   * What a client pays at some site, often with that site's cost, where bounds have their peaks.
   */
  private static double drawPrice(EnumeratedPlan plan, Space space, int client) {
    int row = space.firstRow(client);
    int site = plan.random.nextInt(plan.space.sites);
    BigDecimal distance =
        plan.random.nextInt(4) == 0 ? plan.nearest(row, 0) : plan.space.distances[row][site];
    BigDecimal pays = plan.pays(row, distance, /* keepSoft= */ true);
    double unit =
        isFinite(pays) ? pays.doubleValue() : plan.objective.curve().curve(3 * plan.space.length);
    double opening = plan.siteCost(site).doubleValue() * plan.random.nextInt(3) / 2;
    double weight = space.weight(client);
    return Math.min(1e280 * weight, weight * unit + opening);
  }

  /** A full tree, six deep. */
  private static Cover boxes(ValidatedProblem problem) {
    ByteArrayOutputStream splits = new ByteArrayOutputStream();
    split(splits, 6, problem.space().dimension());
    return new BoxCover(new double[0], splits.toByteArray());
  }

  private static void split(ByteArrayOutputStream splits, int depth, int axes) {
    splits.write(depth == 0 ? 0 : 1 + depth % axes);
    for (int half = 0; half < 2 && depth > 0; half++) {
      split(splits, depth - 1, axes);
    }
  }
}

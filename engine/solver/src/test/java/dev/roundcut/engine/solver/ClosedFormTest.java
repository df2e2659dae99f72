package dev.roundcut.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.Termination;
import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.ServiceCost;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Problems whose optimum is known in closed form. */
class ClosedFormTest {
  private final Roundcut roundcut = Roundcut.create();

  @Test
  void theMedianOfATriangleIsFermatsPoint() {
    Instance triangle = Instance.ofPoints(new double[][] {{0, 0}, {2, 0}, {1, Math.sqrt(3)}});
    expect(Problem.of("k-median", triangle).with("k", 1), 2 * Math.sqrt(3));
  }

  @Test
  void aHeavyClientHoldsTheMedianExactly() {
    Instance star =
        Instance.ofPoints(new double[][] {{3, 4}, {0.1, 0.2}, {-5, 12}}).withWeights(1, 2, 1);
    Result result = roundcut.solve(Problem.of("k-median", star).with("k", 1));
    assertThat(result.centers()).containsExactly(Center.at(0.1, 0.2));
  }

  @Test
  void aCentreMayLieOnThePole() {
    Instance ring =
        Instance.ofPoints(new double[][] {{80, 0}, {80, 120}, {80, -120}})
            .withMetric(Metric.GREAT_CIRCLE);
    double kilometres = Math.toRadians(10) * 6371.0088;
    expect(Problem.of("k-center", ring).with("k", 1), kilometres);
    expect(Problem.of("k-median", ring).with("k", 1), 3 * kilometres);
  }

  @Test
  void radiiThatTouchLeaveOnePlace() {
    Instance pair = Clouds.line(0, 2).withWeights(5, 1).withColumn("reach", 1, 1);
    Result result =
        roundcut.solve(Problem.of("fair-k-median", pair).with("k", 1).with("radius", "reach"));
    assertThat(result.cost()).isCloseTo(6, withinPercentage(1e-6));
    assertThat(result.measures().get("stretch")).isCloseTo(1, withinPercentage(1e-7));
  }

  @Test
  void disjointRadiiAreInfeasibleAndNamed() {
    Instance apart = Clouds.line(0, 10, 10.5, 20).withColumn("reach", 1, 1, 9, 1);
    Result result =
        roundcut.solve(Problem.of("fair-k-median", apart).with("k", 2).with("radius", "reach"));
    assertThat(result.termination()).isEqualTo(Termination.INFEASIBLE);
    assertThat(result.conflictingRows()).containsExactly(0, 1, 3);
  }

  @Test
  void moreCentresThanPlacesCostNothing() {
    Result result = roundcut.solve(Problem.of("k-means", Clouds.line(0, 0, 5, 5)).with("k", 3));
    assertThat(result.cost()).isZero();
    assertThat(result.gap()).isZero();
    assertThat(result.assignments()).containsExactly(0, 0, 1, 1);
  }

  @Test
  void freeOpeningsServeEachClientFromItsNearestSite() {
    Instance line =
        Clouds.line(IntStream.range(0, 400).asDoubleStream().toArray())
            .withSites(IntStream.range(0, 100).mapToDouble(i -> 4 * i + 1.5).toArray());
    for (double opening : new double[] {0, 1e-20, 1e-3}) {
      expect(
          Problem.of("facility-location", line).with("opening-cost", opening), 100 * (4 + opening));
    }
  }

  @Test
  void anEvenLineSplitsIntoEqualRunsThroughItsSummaries() {
    int run = 2000;
    Instance line = Clouds.line(IntStream.range(0, 5 * run).asDoubleStream().toArray());
    expect(Problem.of("k-means", line).with("k", 5), 5 * (Math.pow(run, 3) - run) / 12);
    expect(Problem.of("k-center", line).with("k", 5).with("outliers", 500), (run - 101) / 2.0);
  }

  @Test
  void aPluginIsTightenedThroughItsCurveAlone() {
    // Under a concave curve a centre sits on a client: here on 0 and on 100.
    Objective roots = new CurveObjective(ServiceCost.ofCurve(Math::sqrt));
    Problem problem =
        Problem.of(roots.name(), Clouds.line(-4, 0, 1, 100, 109).withWeights(1, 2, 1, 2, 1));
    Result result = Roundcut.of(List.of(roots)).solve(problem);
    assertThat(result.cost()).isCloseTo(2 + 1 + 3, withinPercentage(1e-6));
    assertThat(result.lowerBound()).isBetween(0.99 * 6, 6.0);
    assertThat(result.factor()).isEmpty();
  }

  @Test
  void aPenaltyLeavesAFarClientOut() {
    Objective capped =
        new CurveObjective(ServiceCost.ofPower(2).withPenalties(new double[] {9, 9, 9, 9, 9}));
    Result result =
        Roundcut.of(List.of(capped))
            .solve(Problem.of(capped.name(), Clouds.line(0, 2, 50, 52, 99)));
    assertThat(result.cost()).isCloseTo(2 + 2 + 9, withinPercentage(1e-6));
    assertThat(result.lowerBound()).isBetween(0.99 * 13, 13.0);
    assertThat(result.assignments()[4]).isEqualTo(-1);
  }

  private void expect(Problem problem, double optimum) {
    Result result = roundcut.solve(problem);
    assertThat(result.cost()).isBetween(optimum * (1 - 1e-9), optimum * 1.01);
    assertThat(result.lowerBound()).isLessThanOrEqualTo(optimum);
    assertThat(result.termination()).isEqualTo(Termination.GAP_REACHED);
  }

  /** Two centres under any service cost, with no oracle and no rounding. */
  private record CurveObjective(ServiceCost service) implements Objective {
    @Override
    public int spiVersion() {
      return SPI_VERSION;
    }

    @Override
    public String name() {
      return "curve";
    }

    @Override
    public String description() {
      return "Two centres under a given cost.";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Goal goal(Clients clients, Arguments arguments) {
      return Goal.sumWithCenters(service, 2);
    }
  }
}

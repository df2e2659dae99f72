package dev.roundcut.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Method;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.spi.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plans whose optimum has a closed form, with too many places to try them all. */
class ClosedFormPlanTest {
  private static final Roundcut ROUNDCUT = Roundcut.create();
  private static final Options OPTIONS = Options.defaults().withWorkLimit(300_000_000);

  @Test
  void withNoNewCentreTheExistingOnesAreOptimal() {
    Instance instance = line(0, 1, 10).withExisting(new double[][] {{4}});
    Result result = solved(Problem.of("k-median", instance).with("k", 0), 13);
    assertThat(result.centers()).containsExactly(Center.at(4).asExisting());
    assertThat(result.loads()).containsExactly(3);
    assertThat(result.factor()).isEmpty();
    assertThat(solved(Problem.of("k-center", instance).with("k", 0), 6).gap()).isLessThan(1e-9);
  }

  @Test
  void anAuditOfTheExistingCentresSaysWhatOneMoreWouldGain() {
    Instance instance = line(0, 1, 10).withExisting(new double[][] {{0}});
    Result result =
        ROUNDCUT.audit(Problem.of("k-median", instance).with("k", 1), List.of(), OPTIONS);
    assertThat(result.cost()).isEqualTo(11);
    assertThat(result.stats().existingCost()).hasValue(11);
    assertThat(result.lowerBound()).isBetween(0.98, 1.0);
  }

  @Test
  void aCentreMeetsALimitExactly() {
    Result result =
        solved(Problem.of("k-median", line(0, 0, 0, 2).withMaxDistance(1)).with("k", 1), 4);
    assertThat(result.centers().get(0).coordinates()[0]).isCloseTo(1, within(1e-11));
  }

  @Test
  void ofTwoEqualRowsOneAloneMayBeAnOutlier() {
    Result result =
        ROUNDCUT.solve(
            Problem.of("k-median", line(0, 0, 0, 9, 9)).with("k", 1).with("outliers", 1));
    assertThat(result.cost()).isCloseTo(9, within(1e-9));
    assertThat(Arrays.stream(result.assignments()).filter(center -> center < 0)).hasSize(1);
  }

  @Test
  void aBallCoversTheMostOfALine() {
    double[] places = IntStream.range(0, 100).asDoubleStream().toArray();
    Result most =
        solved(Problem.of("max-cover", line(places)).with("k", 3).with("radius", 4.6), 70);
    assertThat(most.measures()).containsEntry("covered", 30.0).containsEntry("unserved", 70.0);
    solved(Problem.of("set-cover", line(places)).with("radius", 5.2), 10, 0.1);
  }

  /** A road too long to keep its distances: each of ten centres covers 101 nodes. */
  @Test
  void aLongRoadIsCoveredInStretches() {
    int nodes = 5005;
    double[] lengths = new double[nodes - 1];
    Arrays.fill(lengths, 1);
    Instance road =
        Instance.ofGraph(
            nodes,
            IntStream.range(0, nodes - 1).toArray(),
            IntStream.range(1, nodes).toArray(),
            lengths);
    solved(Problem.of("max-cover", road).with("k", 10).with("radius", 50), nodes - 1010);
  }

  @Test
  void dearSitesStayShut() {
    double[] places = IntStream.range(0, 99).asDoubleStream().toArray();
    double[] costs = IntStream.range(0, 99).mapToDouble(v -> v % 9 == 4 ? 1 : 1000).toArray();
    Instance instance = line(places).withPlacement(Placement.CLIENTS).withSiteCosts(costs);
    assertThat(solved(Problem.of("facility-location", instance), 11 * 21).centers()).hasSize(11);
  }

  @Test
  void aCentreThatServesNobodyIsNotOpened() {
    Instance instance = line(0, 1, 50).withExisting(new double[][] {{0}});
    Result result = solved(Problem.of("max-cover", instance).with("k", 3).with("radius", 2), 0);
    assertThat(result.loads()).doesNotContain(0);
  }

  @Test
  void thePapersMethodRefusesRulesThatItDoesNotKnow() {
    Problem problem = Problem.of("k-median", line(0, 1).withMaxDistance(5)).with("k", 1);
    assertThatThrownBy(() -> ROUNDCUT.solve(problem, OPTIONS.withMethod(Method.ELLIPSOID)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("use auto");
  }

  private static Result solved(Problem problem, double optimum) {
    return solved(problem, optimum, 0.01);
  }

  private static Result solved(Problem problem, double optimum, double gap) {
    Result result = ROUNDCUT.solve(problem, OPTIONS.withGap(gap));
    assertThat(ROUNDCUT.verify(problem, result).reason()).isEmpty();
    assertThat(result.cost()).isCloseTo(optimum, within(1e-9 * (1 + optimum)));
    assertThat(result.lowerBound()).isBetween((1 - gap) * optimum * (1 - 1e-9), optimum);
    return result;
  }

  private static Instance line(double... places) {
    return Instance.ofPoints(places, 1);
  }
}

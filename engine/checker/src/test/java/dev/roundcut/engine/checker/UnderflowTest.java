package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Claims.bound;
import static dev.roundcut.engine.checker.Claims.line;
import static dev.roundcut.engine.checker.Claims.packing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.checker.boxes.Cell;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.model.result.CertificateData.Argument;
import dev.roundcut.engine.model.result.CertificateData.BoxCover;
import dev.roundcut.engine.model.result.CertificateData.Cover;
import dev.roundcut.engine.model.result.CertificateData.MetricCover;
import dev.roundcut.engine.model.result.CertificateData.Prices;
import dev.roundcut.engine.model.result.CertificateData.SiteCover;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems with a known optimum, at scales where a product underflows and is then lifted. */
class UnderflowTest {
  private static final Cover ONE_BOX = new BoxCover(new double[0], new byte[1]);

  private static Goal power(double p, int k) {
    return Goal.sumWithCenters(ServiceCost.ofPower(p), k);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-130, 1e-143, 1e-149, 1e-151, 1e-156, 1e-165})
  void aClientNearTheMiddleOfABoxStillHasADirection(double apart) {
    Instance instance = line(0, apart, 1e-98).withWeights(8e99, 1e99, 1e-90);
    double[] prices = {8e99 * apart, 1e99 * apart, 0};
    assertThat(bound(power(1, 1), instance, 0, new Prices(prices, ONE_BOX)))
        .isLessThanOrEqualTo(1e99 * apart);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 9})
  void aSubnormalWeightKeepsItsSlope(int width) {
    // One light client faces three, which lie almost at one place.
    double[][] points = new double[5][width];
    for (int v = 1; v < 5; v++) {
      Arrays.fill(points[v], 3e98);
      points[v][0] *= 1 - v * 1e-10;
    }
    double light = Double.MIN_VALUE;
    Instance instance = Instance.ofPoints(points).withWeights(light, light, light, light, 1e-295);
    double trip = 3e98 * Math.sqrt(width) * light;
    double[] prices = {2 * trip, 2 * trip, 2 * trip, 2 * trip, 0};
    assertThat(bound(power(1, 1), instance, 0, new Prices(prices, ONE_BOX)))
        .isLessThanOrEqualTo(trip);
  }

  /** The power of the radius is 0.54 of the least double, and so rounds up to all of it. */
  @Test
  void aPowerThatRoundsUpIsNotLiftedByAWeight() {
    double radius = 0x1p-10 * Math.pow(0.54 * 0x1p-74, 0.01);
    Instance instance = line(-radius, radius, 1).withWeights(0x1p200, 0x1p200, 1);
    double each = 0.54 * 0x1p-874;
    double[] radii = {radius * (1 - 1e-12), radius * (1 - 1e-12), 0.5};
    Argument packing = packing(0x1p-874, new int[] {0, 1, 2}, radii);
    List<Center> centers = List.of(Center.at(0), Center.at(1));
    Claims claims = new Claims(power(100, 2), instance, centers, 2 * each, 0, 0, 1);
    claims.certificate = new CertificateData(0, packing);
    assertThat(claims.verify().cost()).isCloseTo(2 * each, withinPercentage(1e-9));
    assertThat(claims.verify().lowerBound()).isLessThanOrEqualTo(3 * each - 2 * each);
    claims.cost = 0x1p-873;
    assertThat(claims.verify().reason()).startsWith("the cost is");
  }

  @Test
  void noiseBesideOrdinaryValuesCostsTheBoundNothing() {
    Instance instance = line(0, 1e-300, 1e-17, 4).withWeights(1, Double.MIN_VALUE, 1e-300, 1);
    double[] prices = {4, 1e-323, 4e-300, 4};
    for (Cover cover :
        List.of(ONE_BOX, new SiteCover(), new MetricCover(new int[0], new double[1]))) {
      Instance listed = instance.withPlacement(Placement.CLIENTS);
      assertThat(bound(power(1, 1), listed, 0, new Prices(prices, cover))).isBetween(3.99, 4.0);
    }
  }

  @Test
  void aRadiusIsProvedByClientsOfAnyWeight() {
    Instance instance = line(0, 1e6).withWeights(Double.MIN_VALUE, 1);
    Argument packing = packing(Double.MIN_VALUE, new int[] {0, 1}, 4e5, 4e5);
    assertThat(bound(Goal.radius(1, 0), instance, 4e5, packing)).isEqualTo(4e5);
  }

  /** With the tiny price, the root would reach to 100, and this tree would prove nothing. */
  @Test
  void aTinyPriceDoesNotWidenTheRoot() {
    Cover halves = new BoxCover(new double[0], new byte[] {1, 0, 0});
    Prices prices = new Prices(new double[] {1, 1, 1e-295}, halves);
    assertThat(bound(power(1, 1), line(0, 4, 100), 0, prices)).isBetween(0.999, 1.0);
  }

  @Test
  void aCostTooSmallForADoubleIsNotReportedAsZero() {
    List<Center> centers = List.of(Center.at(0), Center.at(1));
    Claims claims = new Claims(power(200, 2), line(1e-3, 1), centers, 0, 0, 1);
    assertThat(claims.verify().cost()).isEqualTo(Double.MIN_VALUE);
  }

  @Test
  void aClaimMayLeaveOutNoiseUnlessAWeightLiftsIt() {
    List<Center> centers = List.of(Center.at(0), Center.at(1));
    Claims claims = new Claims(power(1, 2), line(1e-200, 1), centers, 0, 0, 1);
    claims.factor = OptionalDouble.of(2);
    assertThat(claims.verify().cost()).isEqualTo(1e-200);
    claims.goal = Goal.radius(2, 0);
    assertThat(claims.verify().cost()).isEqualTo(1e-200);
    claims.goal = power(1, 2);
    claims.instance = line(1e-200, 1).withWeights(1e100, 1);
    assertThat(claims.verify().reason()).startsWith("the cost is");
    claims.instance = line(0.5e-100, 1).withWeights(1e-100, 1);
    assertThat(claims.verify().reason()).startsWith("the cost is");
    claims.goal = Goal.sumWithCenters(ServiceCost.ofCurve(r -> r + 1e-200), 2);
    claims.instance = line(0, 1);
    assertThat(claims.verify().reason()).startsWith("the cost is");
  }

  @Test
  void theToleranceOfAMatrixCoversSubnormalEntries() {
    double leg = 250_000_000_001L * Double.MIN_VALUE;
    double across = 2 * leg + Double.MIN_VALUE;
    double[] entries = {0, leg, across, 1, leg, 0, leg, 1, across, leg, 0, 1, 1, 1, 1, 0};
    Space space = new StatedGoal(power(1, 1)).on(Instance.ofMatrix(entries, 4)).space();
    assertThat(space.isMetric()).isTrue();
    assertThat(space.separation(0, 2)).isBetween(1.99 * leg, 2 * leg - 4 * Double.MIN_VALUE);
  }

  /** The first client counts with a share of 11/15, which its weight alone would round to 1. */
  @Test
  void theCeilingOfACellScalesWithASubnormalWeight() {
    double weight = Double.MIN_VALUE;
    double cube = 1e180 * weight;
    Goal goal = power(3, 1);
    ValidatedProblem problem = new StatedGoal(goal).on(line(0, 1e60).withWeights(weight, weight));
    CoordinateSpace space = problem.coordinates();
    ClientPrices prices =
        new ClientPrices(
            new UnitCost(problem, 0), space.weights(), new double[] {0.3 * cube, 0.1 * cube}, 1);
    Cell root = Cell.root(space.geometry(), space.points(), prices, new double[0]);
    assertThat(root.revenue().ceiling() / cube).isCloseTo(0.55 + 0.1, withinPercentage(1e-6));
  }
}

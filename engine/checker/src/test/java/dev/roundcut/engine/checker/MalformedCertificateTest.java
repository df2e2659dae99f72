package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Claims.bound;
import static dev.roundcut.engine.checker.Claims.packing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.model.result.CertificateData.Argument;
import dev.roundcut.engine.model.result.CertificateData.BoxCover;
import dev.roundcut.engine.model.result.CertificateData.Cover;
import dev.roundcut.engine.model.result.CertificateData.MetricCover;
import dev.roundcut.engine.model.result.CertificateData.Prices;
import dev.roundcut.engine.model.result.CertificateData.Scatter;
import dev.roundcut.engine.model.result.CertificateData.SiteCover;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A certificate that breaks the format, or does not fit its problem, is refused by name. */
class MalformedCertificateTest {
  private static final Goal MEDIAN = Goal.sumWithCenters(ServiceCost.ofPower(1), 1);
  private static final Instance PLANE = Instance.ofPoints(new double[] {0, 0, 4, 0}, 2);
  private static final Instance NO_METRIC = Instance.ofMatrix(new double[] {0, 3, 2, 0}, 2);
  private static final int[] BOTH = {0, 1};
  private static final double[] NONE = {};

  private static void refused(String reason, Instance instance, Argument argument) {
    assertThatThrownBy(() -> bound(MEDIAN, instance, 0, argument))
        .isInstanceOf(InvalidProofException.class)
        .hasMessageContaining(reason);
  }

  private static Prices with(Cover cover) {
    return new Prices(new double[] {1, 1}, cover);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void numbersOutOfRange(double bad) {
    refused("has the weight", PLANE, packing(bad, BOTH, 1, 1));
    refused("ball of radius", PLANE, packing(1, new int[] {0}, bad));
    refused("has the price", PLANE, new Prices(new double[] {1, bad}, new SiteCover()));
    assertThatThrownBy(() -> bound(Goal.radius(1, 0), PLANE, bad, packing(1, BOTH, 1, 1)))
        .hasMessageContaining("certificate's radius");
  }

  @Test
  void packings() {
    refused("one radius for each", PLANE, packing(1, BOTH, 1));
    refused("ball of radius 0.0", PLANE, packing(1, BOTH, 1, 0));
    refused("at client 2", PLANE, packing(1, new int[] {2}, 1));
    refused("at client -1", PLANE, packing(1, new int[] {-1}, 1));
    refused("overlap", PLANE, packing(1, new int[] {0, 0}, 1, 1));
    refused("no metric", NO_METRIC, packing(1, BOTH, 1, 1));
    assertThatThrownBy(() -> bound(MEDIAN, PLANE, 1, packing(1, BOTH, 1, 1)))
        .hasMessageContaining("certificate's radius");
  }

  @Test
  void prices() {
    refused("1 prices are given for 2", PLANE, new Prices(new double[1], new SiteCover()));
    refused("has the price", PLANE.withWeights(1, 1e-300), with(new SiteCover()));
    refused("may open anywhere", PLANE, with(new SiteCover()));
    refused("needs a metric", NO_METRIC, with(new MetricCover(new int[0], new double[1])));
    refused("1 blocks are given", PLANE, with(new MetricCover(new int[1], new double[1])));
    refused("no peak", PLANE, with(new MetricCover(BOTH, new double[1])));
    refused("no peak", PLANE, with(new MetricCover(new int[] {0, -1}, new double[1])));
    refused("the peaks must", PLANE, with(new MetricCover(BOTH, new double[3])));
    refused("the peaks must", PLANE, with(new MetricCover(BOTH, new double[] {0, -1})));
  }

  @Test
  void boxes() {
    refused("need coordinates", NO_METRIC, with(new BoxCover(NONE, new byte[1])));
    refused("cut short", PLANE, with(new BoxCover(NONE, new byte[] {1, 0})));
    refused("goes on", PLANE, with(new BoxCover(NONE, new byte[2])));
    refused("names no axis", PLANE, with(new BoxCover(NONE, new byte[] {3, 0, 0})));
    refused("too deep", PLANE, with(new BoxCover(NONE, chain(401))));
    assertThat(bound(MEDIAN, PLANE, 0, with(new BoxCover(NONE, chain(400))))).isBetween(0.99, 1.0);
    Instance streets = PLANE.withMetric(Metric.MANHATTAN);
    refused("only Euclidean", streets, with(new BoxCover(new double[] {1, 0}, new byte[1])));
    refused("at most 2 vectors", PLANE, with(new BoxCover(new double[3], new byte[1])));
    refused("at most 2 vectors", PLANE, with(new BoxCover(new double[6], new byte[1])));
    for (double length : new double[] {0, 0.7, 1.5, Double.NaN}) {
      refused("orthonormal", PLANE, with(new BoxCover(new double[] {length, 0}, new byte[1])));
    }
  }

  private static byte[] chain(int depth) {
    byte[] splits = new byte[2 * depth + 1];
    Arrays.fill(splits, 0, depth, (byte) 1);
    return splits;
  }

  @Test
  void eigenvaluesBoundPlainKMeansAlone() {
    ServiceCost squares = ServiceCost.ofPower(2);
    Goal means = Goal.sumWithCenters(squares, 1);
    Scatter scatter = new Scatter(9, NONE);
    assertThat(bound(means, PLANE, 0, scatter)).isBetween(7.999, 8.0);
    Goal capped = Goal.sumWithCenters(squares.withPenalties(new double[2]), 1);
    for (Goal goal : List.of(MEDIAN, capped, Goal.sumWithOpeningCost(squares, 1))) {
      assertThatThrownBy(() -> bound(goal, PLANE, 0, scatter)).hasMessageContaining("only sums");
    }
    for (Instance instance : List.of(NO_METRIC, PLANE.withMetric(Metric.CHEBYSHEV))) {
      assertThatThrownBy(() -> bound(means, instance, 0, scatter))
          .hasMessageContaining("only sums");
    }
  }
}

package dev.roundcut.engine.solver.bounds.packings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Method;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The paper's hardness reduction. A graph with four planted independent sets becomes clients with
 * one Chebyshev coordinate for each edge, 2 at its tail and -2 at its head. One centre serves each
 * set at distance 1, though no client is within 2 of another.
 */
class HardnessTest {
  private static final double OPENING_COST = 2;

  private static Instance reduction(int vertices, Random random) {
    List<int[]> edges = new ArrayList<>();
    for (int u = 0; u < vertices; u++) {
      for (int v = u + 1; v < vertices; v++) {
        if (u % 4 != v % 4 && (v == u + 1 || random.nextInt(4) > 0)) {
          edges.add(new int[] {u, v});
        }
      }
    }
    double[][] points = new double[vertices][edges.size()];
    for (int edge = 0; edge < edges.size(); edge++) {
      points[edges.get(edge)[0]][edge] = 2;
      points[edges.get(edge)[1]][edge] = -2;
    }
    return Instance.ofPoints(points).withMetric(Metric.CHEBYSHEV);
  }

  @ParameterizedTest
  @EnumSource(names = {"ELLIPSOID", "SIMPLEX"})
  void theBoundStaysUnderThePlantedCentres(Method method) {
    for (int vertices = 8; vertices <= 16; vertices += 4) {
      Instance instance = reduction(vertices, new Random(vertices));
      Options options = Options.defaults().withMethod(method);
      Result facilities =
          Roundcut.create()
              .solve(
                  Problem.of("facility-location", instance).with("opening-cost", OPENING_COST),
                  options);
      Result medians =
          Roundcut.create().solve(Problem.of("k-median", instance).with("k", 4), options);
      assertThat(facilities.lowerBound()).isLessThanOrEqualTo(vertices + 4 * OPENING_COST);
      assertThat(medians.lowerBound()).isLessThanOrEqualTo(vertices);
      assertThat(facilities.factor()).hasValue(2.32);
      assertThat(medians.factor()).isPresent();
    }
  }
}

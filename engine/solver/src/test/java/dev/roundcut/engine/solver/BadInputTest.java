package dev.roundcut.engine.solver;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Method;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.spi.InvalidInputException;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Each fault gets a message that names its place and its value. */
class BadInputTest {
  private static final Instance POINTS = Clouds.line(0, 1, 5);
  private static final Instance CROOKED =
      Instance.ofMatrix(new double[] {0, 1, 9, 1, 0, 1, 9, 1, 0}, 3);

  private final Roundcut roundcut = Roundcut.create();

  @Test
  void instances() {
    refused(() -> means(Clouds.line(0, Double.NaN)), "coordinates, row 1", "NaN");
    refused(() -> means(Clouds.line(Double.NEGATIVE_INFINITY, 0)), "row 0", "finite");
    refused(() -> means(Instance.ofPoints(new double[][] {{1, 2}, {3}})), "row 1", "1 values");
    refused(() -> means(POINTS.withWeights(1, 1, -2)), "weights, row 2", "negative");
    refused(() -> means(POINTS.withWeights(0, 0, 0)), "every weight is 0");
    refused(() -> means(Clouds.line()), "no clients");
    refused(
        () -> means(Instance.ofPoints(new double[][] {{100, 40}}).withMetric(Metric.GREAT_CIRCLE)),
        "latitude is 100");
    refused(
        () -> means(CROOKED.withPlacement(Placement.ANYWHERE)), "points 1, 2 and 3", "triangle");
  }

  @Test
  void parameters() {
    refused(() -> Problem.of("k-modes", POINTS), "k-modes", "k-means");
    refused(() -> Problem.of("k-means", POINTS), "parameters.k", "missing");
    refused(() -> means(POINTS).with("k", 0), "k is 0", "at least 1");
    refused(() -> means(POINTS).with("k", 1.5), "1.5", "whole number");
    refused(() -> means(POINTS).with("q", 1), "unknown parameter 'q'");
    refused(() -> Problem.of("k-p", POINTS).with("k", 1).with("p", 900), "overflow");
  }

  @Test
  void centres() {
    Options options = Options.defaults();
    assertThatThrownBy(
            () -> roundcut.audit(means(POINTS), List.of(Center.at(0), Center.at(1)), options))
        .hasMessageContaining("there are 2, but k is 1");
    assertThatThrownBy(
            () -> roundcut.solve(means(POINTS), options.withStart(List.of(Center.at(0, 1)))))
        .hasMessageContaining("options.start, row 0: it has 2 coordinates");
    Problem listed = means(POINTS.withPlacement(Placement.CLIENTS));
    assertThatThrownBy(() -> roundcut.audit(listed, List.of(Center.at(4)), options))
        .hasMessageContaining("the nearest is [5.0]");
    assertThatThrownBy(() -> roundcut.solve(means(CROOKED), options.withMethod(Method.SIMPLEX)))
        .hasMessageContaining("needs a metric");
  }

  private static Problem means(Instance instance) {
    return Problem.of("k-means", instance).with("k", 1);
  }

  private void refused(Supplier<Problem> problem, String... words) {
    assertThatThrownBy(() -> roundcut.solve(problem.get()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }
}

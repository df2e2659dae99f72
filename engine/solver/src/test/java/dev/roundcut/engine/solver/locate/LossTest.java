package dev.roundcut.engine.solver.locate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.clients.SeededInstances;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Losses, against values by hand and against difference quotients. */
class LossTest {
  private static final Instance PAIR = Instance.ofPoints(new double[] {0, 1}, 1).withWeights(3, 3);

  private final PointSet withRadius =
      SeededInstances.clients(
          Problem.of("fair-k-median", PAIR.withColumn("r", 10, 10))
              .with("k", 1)
              .with("radius", "r"));
  private final PointSet withOutliers =
      SeededInstances.clients(Problem.of("k-center", PAIR).with("k", 1).with("outliers", 3));

  @Test
  void aPenaltyBeginsAtTheStretchedRadius() {
    Loss quadratic = Loss.withQuadraticPenalty(withRadius, 2, 7);
    assertThat(quadratic.at(0, 20)).isEqualTo(3 * 20);
    assertThat(quadratic.at(0, 20.4)).isCloseTo(3 * 20.4 + 7 * 2 * 2, within(1e-9));
    Loss exact = Loss.withExactPenalty(withRadius, 2, 7);
    assertThat(exact.at(0, 20)).isEqualTo(3 * 20);
    assertThat(exact.at(0, 20.04)).isCloseTo(3 * 20.04 + 7 * 2, within(1e-9));
  }

  @Test
  void aMinimaxLossIgnoresTheInsideAndCapsAnOutlier() {
    Loss loss = Loss.minimax(withOutliers, 100, 0.1);
    assertThat(loss.at(0, 90)).isZero();
    assertThat(loss.at(0, 100)).isStrictlyBetween(0.0, 3.0);
    assertThat(loss.at(0, 1e9)).isEqualTo(3);
  }

  @Test
  void theSlopeIsTheDerivative() {
    PointSet cubes = SeededInstances.clients(Problem.of("k-p", PAIR).with("k", 1).with("p", 3));
    List<Loss> losses =
        List.of(
            Loss.plain(cubes),
            Loss.withQuadraticPenalty(withRadius, 1.5, 7),
            Loss.withExactPenalty(withRadius, 1.5, 7),
            Loss.minimax(withRadius, 1.5, 0.2),
            Loss.minimax(withOutliers, 15, 0.2));
    for (Loss loss : losses) {
      for (double distance = 0.25; distance < 30; distance++) {
        double quotient = (loss.at(0, distance + 1e-5) - loss.at(0, distance - 1e-5)) / 2e-5;
        assertThat(loss.slope(0, distance)).isCloseTo(quotient, within(1e-4));
      }
    }
  }
}

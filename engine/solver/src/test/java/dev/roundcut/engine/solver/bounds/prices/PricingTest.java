package dev.roundcut.engine.solver.bounds.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.model.Numbers;
import dev.roundcut.engine.solver.Solving;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.SiteColumn;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pricing problems and the master's optimiser, against brute force and closed forms. */
class PricingTest {
  private static final int CLIENTS = 200;

  @Test
  void lbfgsFindsTheMinimumOfAnIllConditionedQuadratic() {
    Lbfgs.Smooth bowl =
        (point, gradient) -> {
          Arrays.setAll(gradient, i -> 2 * Math.pow(3, i) * (point[i] - i));
          return IntStream.range(0, 6).mapToDouble(i -> gradient[i] * (point[i] - i) / 2).sum();
        };
    assertThat(Lbfgs.minimise(bowl, 6, 1e-3, 80))
        .containsExactly(new double[] {0, 1, 2, 3, 4, 5}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void listedPricingFindsTheSiteThatEarnsMost(int seed) {
    Square square = new Square(seed, Placement.CLIENTS);
    double most =
        IntStream.range(0, CLIENTS)
            .mapToDouble(
                site -> square.revenue(square.points[2 * site], square.points[2 * site + 1]))
            .max()
            .orElseThrow();
    assertThat(square.peakFoundBy(new SiteProver(square.incumbent, square.levels)))
        .isCloseTo(most, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void climbsComeNearTheBestOfAFineGridAndBoxesBoundIt(int seed) {
    Square square = new Square(seed, Placement.ANYWHERE);
    double most =
        IntStream.range(0, 200 * 200)
            .mapToDouble(
                cell -> square.revenue(cell % 200 / 199.0, Math.floorDiv(cell, 200) / 199.0))
            .max()
            .orElseThrow();
    BoxProver prover = new BoxProver(square.incumbent, square.levels);
    assertThat(square.peakFoundBy(prover) / most).isBetween(0.9, 1.01);
    PriceProver.Peak peak =
        prover
            .peak(0, square.levelPrices, new PriceProver.Target(0, 0, 0, 1e-3 * most))
            .orElseThrow();
    assertThat(peak.peak() / most).isBetween(1.0, 1.01);
    double[] best = peak.missed().get(0).point();
    assertThat(square.revenue(best[0], best[1]) / most).isBetween(0.998, 1.01);
  }

  /** Clients in the unit square, each with a price that depends on its place alone. */
  private static final class Square {
    final double[] points;
    final Incumbent incumbent;
    final SummaryLevels levels;
    final double[] levelPrices = new double[CLIENTS];

    Square(int seed, Placement placement) {
      points = new SplittableRandom(seed).doubles(2 * CLIENTS).toArray();
      Instance instance = Instance.ofPoints(points, 2).withPlacement(placement);
      Solving solving = Solving.from(Problem.of("k-median", instance).with("k", 3), 0, 0, 1, 2);
      incumbent = solving.incumbent();
      levels = solving.levels();
      Arrays.setAll(levelPrices, v -> price(levels.points(0).point(v)[0]));
    }

    static double price(double x) {
      return 0.15 + 0.1 * x;
    }

    double revenue(double x, double y) {
      return IntStream.range(0, CLIENTS)
          .mapToDouble(
              v -> price(points[2 * v]) - Math.hypot(points[2 * v] - x, points[2 * v + 1] - y))
          .filter(surplus -> surplus > 0)
          .sum();
    }

    double peakFoundBy(PriceProver prover) {
      ClientSet members = levels.at(0);
      PricedClients clients =
          new PricedClients(members.weights, members.service, new EqualOpening(0, 3, 1), 0);
      List<SiteColumn> pool =
          prover
              .pricing(0, clients)
              .columns(levelPrices, levelPrices, incumbent.best().sites(), new SplittableRandom(0));
      return Numbers.largest(clients.revenues(pool, levelPrices));
    }
  }
}

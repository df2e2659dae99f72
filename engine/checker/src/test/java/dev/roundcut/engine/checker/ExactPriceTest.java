package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Exact.largest;
import static java.math.BigDecimal.ZERO;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.result.CertificateData.MetricCover;
import dev.roundcut.engine.model.result.CertificateData.Prices;
import dev.roundcut.engine.model.result.CertificateData.SiteCover;
import java.math.BigDecimal;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Prices on listed sites and in a bare metric, at every allowed scale, in exact arithmetic. */
class ExactPriceTest {
  @Test
  void onListedSitesTheBoundNeverExceedsTheExactOne() {
    RandomProblem.forSeeds(1200, Placement.CLIENTS, true, ExactPriceTest::checkSites);
  }

  @Test
  void inABareMetricTheBoundNeverExceedsTheExactOne() {
    RandomProblem.forSeeds(500, Placement.ANYWHERE, true, ExactPriceTest::checkMetric);
  }

  private static boolean checkSites(RandomProblem problem) {
    RandomSpace space = problem.space;
    double[] given = problem.prices();
    BigDecimal[] prices = problem.counted(given);
    BigDecimal peak = largest(space.size, s -> problem.revenue(prices, v -> space.distance(v, s)));
    return problem.assertProves(
        new Prices(given, new SiteCover()),
        problem.priceBound(prices, peak),
        1e-7 * (Arrays.stream(given).sum() + problem.goal.openingCost()));
  }

  /**
   * The peak is sampled where a client's distance stops falling, so the exact bound is, if
   * anything, too high. For the distance itself and for a radius, the peak lies at such a place.
   */
  private static boolean checkMetric(RandomProblem problem) {
    int size = problem.space.size;
    double[] given = problem.prices();
    Arrays.setAll(given, v -> problem.goal.isRadius() ? given[v] : given[v] / 2);
    BigDecimal[] prices = problem.counted(given);
    int count = problem.random.nextInt(4) == 0 ? 2 : 1;
    int[] blocks = problem.random.ints(size, 0, count).toArray();
    BigDecimal peak = ZERO;
    double[] peaks = new double[count];
    for (int b = 0; b < count; b++) {
      BigDecimal[] own = new BigDecimal[size];
      for (int v = 0; v < size; v++) {
        own[v] = blocks[v] == b ? prices[v] : ZERO;
      }
      BigDecimal ofBlock = largest(size, j -> own[j].signum() > 0 ? around(problem, own, j) : ZERO);
      peaks[b] = ofBlock.doubleValue();
      peak = Exact.plus(peak, ofBlock);
    }
    boolean sampled =
        !problem.goal.isRadius()
            && (problem.goal.service().hasRadii() || problem.goal.service().power().orElse(0) != 1);
    return problem.assertProves(
        new Prices(given, new MetricCover(count == 1 ? new int[0] : blocks, peaks)),
        problem.priceBound(prices, peak),
        sampled
            ? Double.MAX_VALUE
            : 0.01 * (Arrays.stream(given).sum() + problem.goal.openingCost()));
  }

  /** The highest revenue found for a centre whose nearest client is j. */
  private static BigDecimal around(RandomProblem problem, BigDecimal[] prices, int j) {
    RandomSpace space = problem.space;
    return largest(
        space.size,
        u -> {
          BigDecimal t = Exact.times(0.5, space.distance(u, j));
          return problem.revenue(prices, v -> t.max(Exact.minus(space.distance(v, j), t)));
        });
  }
}

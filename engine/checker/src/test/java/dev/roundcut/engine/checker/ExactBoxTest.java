package dev.roundcut.engine.checker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.checker.boxes.Cell;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.result.CertificateData.BoxCover;
import dev.roundcut.engine.model.result.CertificateData.Prices;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.junit.jupiter.api.Test;

/**
 * Prices with boxes at every allowed scale. The exact revenue of any one centre is at most the
 * peak, so it gives a bound that no sound check exceeds.
 */
class ExactBoxTest {
  private static final class BoxNode {
    final Cell cell;
    final int depth;
    final double ceiling;
    int axis;
    BoxNode lower;
    BoxNode upper;

    BoxNode(Cell cell, int depth) {
      this.cell = cell;
      this.depth = depth;
      this.ceiling = cell.revenue().ceiling();
    }

    void split() {
      axis = cell.widestAxis();
      lower = new BoxNode(cell.half(axis, false), depth + 1);
      upper = new BoxNode(cell.half(axis, true), depth + 1);
    }

    void write(ByteArrayOutputStream splits) {
      splits.write(lower == null ? 0 : axis + 1);
      if (lower != null) {
        lower.write(splits);
        upper.write(splits);
      }
    }
  }

  @Test
  void theBoundOfATreeNeverExceedsThatOfItsBestCentre() {
    RandomProblem.forSeeds(700, Placement.ANYWHERE, false, ExactBoxTest::checkTree);
  }

  @Test
  void noCentreInACellEarnsMoreThanItsCeiling() {
    RandomProblem.forSeeds(900, Placement.ANYWHERE, false, ExactBoxTest::checkDescents);
  }

  /** Grows a tree best-first, from a single leaf to one that has closed in on the peak. */
  private static boolean checkTree(RandomProblem problem) {
    double[] given = problem.prices();
    double[] axes = axes(problem, 0.03);
    CoordinateSpace space = problem.validated().coordinates();
    BoxNode root = new BoxNode(root(problem, prices(problem, given), axes), 0);
    PriorityQueue<BoxNode> leaves =
        new PriorityQueue<>(Comparator.comparingDouble(n -> -n.ceiling));
    leaves.add(root);
    Cell best = root.cell;
    int splits = new int[] {0, 3, 30, 600}[problem.random.nextInt(4)];
    for (int step = 0; step < splits && leaves.element().depth < Cell.DEEPEST; step++) {
      BoxNode node = leaves.remove();
      node.split();
      leaves.add(node.lower);
      leaves.add(node.upper);
      best = node.cell.revenue().sample() > best.revenue().sample() ? node.cell : best;
    }
    ByteArrayOutputStream tree = new ByteArrayOutputStream();
    root.write(tree);
    BigDecimal[] prices = problem.counted(given);
    RandomSpace exact = problem.space;
    BigDecimal peak =
        Exact.largest(exact.size, s -> problem.revenue(prices, v -> exact.distance(v, s)))
            .max(revenue(problem, prices, space.geometry().release(best.middle())));
    // Fewer axes than columns, or a cost that jumps, leave a gap however fine the boxes are.
    boolean converges =
        splits == 600
            && (axes.length == 0 || axes.length == exact.width() * exact.width())
            && exact.width() <= 2
            && !problem.goal.isRadius()
            && !problem.goal.service().hasRadii()
            && problem.goal.service().power().orElse(99) <= 3;
    return problem.assertProves(
        new Prices(given, new BoxCover(axes, tree.toByteArray())),
        problem.priceBound(prices, peak),
        converges
            ? 0.02 * (Arrays.stream(given).sum() + problem.goal.openingCost())
            : Double.MAX_VALUE);
  }

  /** Each descent ends at a point of all the cells on its way, so each ceiling holds for it. */
  private static boolean checkDescents(RandomProblem problem) {
    double[] given = problem.prices();
    BigDecimal[] exact = problem.counted(given);
    ClientPrices prices = prices(problem, given);
    CoordinateSpace space = problem.validated().coordinates();
    Cell root = root(problem, prices, axes(problem, 0));
    double margin = 1e-12 * prices.total() + underflow(problem, space.span());
    boolean earns = false;
    for (int descent = 0; descent < 5; descent++) {
      Cell cell = root;
      double lowest = cell.revenue().ceiling();
      int last = descent == 0 ? Cell.DEEPEST : 30 * problem.space.width();
      // From some depth on, the descent heads for a corner, where a linear bound is tightest.
      int turning = problem.random.nextInt(16 * problem.space.width());
      int corner = 0;
      for (int depth = 0; depth < last; depth++) {
        corner = depth <= turning ? problem.random.nextInt() : corner;
        int axis = cell.widestAxis();
        cell = cell.half(axis, (corner >> axis & 1) == 1);
        lowest = Math.min(lowest, cell.revenue().ceiling());
      }
      BigDecimal revenue = revenue(problem, exact, space.geometry().release(cell.middle()));
      assertThat(revenue).isLessThanOrEqualTo(Exact.plus(Exact.of(lowest), Exact.of(margin)));
      earns |= revenue.compareTo(Exact.of(margin)) > 0;
    }
    return earns;
  }

  /** The allowance for one sum, as the manual gives it. */
  private static double underflow(RandomProblem problem, double span) {
    double weight = Arrays.stream(problem.space.weights).sum();
    double power = problem.goal.service().power().orElse(1);
    return 0x1p-1022 * power * (problem.space.size + weight) * (1 + span) * (1 + span);
  }

  private static BigDecimal revenue(RandomProblem problem, BigDecimal[] prices, double[] center) {
    return problem.revenue(prices, v -> problem.space.distance(v, center));
  }

  private static ClientPrices prices(RandomProblem problem, double[] given) {
    ValidatedProblem valid = problem.validated();
    UnitCost unitCost = new UnitCost(valid, problem.guess);
    return new ClientPrices(unitCost, valid.space().weights(), given, valid.space().width());
  }

  private static Cell root(RandomProblem problem, ClientPrices prices, double[] axes) {
    CoordinateSpace space = problem.validated().coordinates();
    return Cell.root(space.geometry(), space.points(), prices, axes);
  }

  /** None, or some rows of a reflection: too long or too short, and askew if some are left out. */
  private static double[] axes(RandomProblem problem, double askew) {
    int width = problem.space.width();
    if (problem.space.metric != Metric.EUCLIDEAN || problem.random.nextBoolean()) {
      return new double[0];
    }
    double[] normal = problem.random.doubles(width, -1, 1).toArray();
    normal[0] *= problem.random.nextInt(4) == 0 && width > 1 ? 1e-310 : 1;
    double norm = Arrays.stream(normal).map(x -> x * x).sum();
    double scale = problem.random.nextDouble(0.8, 1.25);
    int count = problem.random.nextBoolean() ? width : problem.random.nextInt(1, width + 1);
    double skew = count < width ? askew : 0;
    double[] axes = new double[count * width];
    Arrays.setAll(
        axes,
        i ->
            scale
                * ((i / width == i % width ? 1 : skew)
                    - 2 * normal[i / width] * normal[i % width] / norm));
    return axes;
  }
}

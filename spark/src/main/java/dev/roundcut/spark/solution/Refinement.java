package dev.roundcut.spark.solution;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.model.Space;
import dev.roundcut.spark.problem.Calls;
import dev.roundcut.spark.problem.Population;
import dev.roundcut.spark.problem.Terms;
import dev.roundcut.spark.rows.Pile;
import dev.roundcut.spi.Goal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Finds centres. Each pass summarises all clients around the latest centres, has one task solve the
 * summary from there, and costs the outcome over all clients.
 *
 * <p>Under constraints, the clients that some pass strained most stay in all later summaries, so
 * that no later pass gives up what an earlier one gained. Only those few reach the driver.
 */
public final class Refinement {
  /** Up to this size, the engine's first descent ends on the rows of a summary themselves. */
  private static final int SUMMARY = 32_768;

  private static final int ROWS_A_CENTER = 32;

  /** A pass is worth another if it gains this share of the cost. */
  private static final double WORTHWHILE = 1e-4;

  private static final int CONSTRAINED_PATIENCE = 4;

  /** Remembered clients are in the summary already, so they count only as constraints. */
  private static final double FAINT = 1e-9;

  private final Population population;
  private final Calls calls;
  private final int blockSize;
  private final boolean constrained;
  private Pile remembered;

  public Refinement(Population population, Calls calls, int blockSize) {
    Goal goal = population.goal();
    this.population = population;
    this.calls = calls;
    this.blockSize = blockSize;
    this.constrained =
        goal.isRadius() || (goal.service().hasRadii() && !goal.service().hasPenalties());
    this.remembered = new Pile.Builder(population.terms().width()).build();
  }

  /** The best centres of the first solve and of up to so many passes after it. */
  public CostedCenters run(int passes) {
    CostedCenters best = pass(new double[0][]);
    CostedCenters latest = best;
    int patience = population.parts() == 1 ? 0 : constrained ? CONSTRAINED_PATIENCE : 1;
    int idle = 0;
    for (int pass = 0; pass < passes && idle < (best.excess() > 1 ? 2 : 1) * patience; pass++) {
      CostedCenters before = latest;
      latest = pass(before.centers());
      idle = beats(latest, best, WORTHWHILE) ? 0 : idle + 1;
      best = beats(latest, best, 0) ? latest : best;
      if (Arrays.deepEquals(latest.centers(), before.centers())) {
        break;
      }
    }
    return best;
  }

  /**
   * Under constraints: distinct clients with their own weights that make these centres hard to
   * beat, as one pile in one partition.
   */
  public JavaRDD<Pile> witnesses(double[][] centers) {
    Terms terms = population.terms();
    Pile earlier = remembered;
    return new Summariser(terms, centers, true)
        .of(population.piles(), Math.max(blockSize, sizeFor(centers)))
        .map(summary -> distinct(terms, summary.clients().plus(earlier)));
  }

  private CostedCenters pass(double[][] centers) {
    Summariser summariser = new Summariser(population.terms(), centers, constrained);
    Calls engine = calls;
    Pile earlier = remembered;
    Tuple2<double[][], Pile> found =
        summariser
            .of(population.piles(), sizeFor(centers))
            .map(summary -> solve(engine, summariser, summary, earlier))
            .first();
    remembered = found._2();
    return Costing.of(population, found._1());
  }

  /** Returns the centres, and the clients to remember. */
  private static Tuple2<double[][], Pile> solve(
      Calls calls, Summariser around, Summary summary, Pile remembered) {
    double[][] start = around.centers();
    double[] faint =
        Arrays.stream(remembered.weights())
            .map(w -> Math.max(w * FAINT, Double.MIN_NORMAL))
            .toArray();
    // A gap of 1 ends the solve after its first descent that keeps the radii.
    double gap = start.length == 0 || calls.terms().goal().isRadius() ? calls.gap() / 4 : 1;
    double[][] centers =
        calls.solve(summary.rows.plus(remembered.weighing(faint)), start, gap).centers().stream()
            .map(Center::coordinates)
            .toArray(double[][]::new);
    if (!around.constrained()) {
      return new Tuple2<>(centers, remembered);
    }
    Terms terms = calls.terms();
    int each = Math.min(64, 4 * (terms.dimension() + 1));
    Pile strained = new Summariser(terms, centers, true).strained(summary, each).clients();
    if (start.length > 0) {
      strained = strained.plus(around.strained(summary, each).clients());
    }
    return new Tuple2<>(centers, distinct(terms, remembered.plus(strained)));
  }

  private int sizeFor(double[][] centers) {
    long count = Math.max(centers.length, population.goal().maxCenters().orElse(1));
    return (int) Math.max(Math.min(blockSize, SUMMARY), Math.min(1 << 24, ROWS_A_CENTER * count));
  }

  /** As in the engine: the least stretch first, and then the least cost. */
  private static boolean beats(CostedCenters figures, CostedCenters other, double margin) {
    return figures.excess() == other.excess()
        ? figures.cost() < other.cost() * (1 - margin)
        : figures.excess() < other.excess();
  }

  private static Pile distinct(Terms terms, Pile pile) {
    Space clients = terms.state(pile).space();
    return pile.pick(IntStream.range(0, clients.size()).map(clients::firstRow));
  }
}

package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.spi.Packing;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Queries the centres of shrinking ellipsoids, with a sliding objective: a point that the oracle
 * accepts gives a cut on the value. After each stage, one linear program weighs the latest cuts
 * into a certificate. Stages grow, so those programs take a small share of the time.
 */
final class EllipsoidDriver implements Steps {
  /** More cuts give the linear program a higher bound, and more rows. */
  private static final int CUTS_KEPT_PER_VARIABLE = 20;

  /** The share of an accepted point to try next. Nearer to 1, it gets lower with more queries. */
  private static final double DESCENT = 0.8;

  /** Ends the descent where the optimum is 0, which no multiple reaches. */
  private static final int MOST_DESCENTS = 100;

  /** In units of the best point. A smaller ellipsoid is lost in rounding error. */
  private static final double SMALLEST_RADIUS = 1e-9;

  /** Even a tiny program takes this many steps before its cuts are weighed. */
  private static final int LEAST_STEPS_A_STAGE = 16;

  private final Bracket bracket;
  private final CoveringProgram program;
  private final RelaxationTask task;
  private final double unit;
  private final int size;
  private final Ellipsoid ellipsoid;
  private final int[] everyVariable;
  private final double[] minusOnes;
  private final Deque<Packing> latest = new ArrayDeque<>();
  private long steps;

  EllipsoidDriver(Bracket bracket) {
    this.bracket = bracket;
    this.program = bracket.oracle().program();
    this.task = bracket.oracle().task();
    this.size = program.size();
    descend();
    this.unit = bracket.unit();
    this.everyVariable = IntStream.range(0, size).toArray();
    this.minusOnes = new double[size];
    Arrays.fill(minusOnes, -1);
    // This ball holds every non-negative point that is cheaper than the best.
    double[] middle = new double[size];
    Arrays.fill(middle, 0.5);
    this.ellipsoid = new Ellipsoid(middle, size);
  }

  @Override
  public boolean advance() {
    long before = steps;
    long end = steps + LEAST_STEPS_A_STAGE + Math.max(steps / 2, size);
    boolean isAlive = true;
    try {
      while (isAlive && steps < end && bracket.gap() > 0) {
        task.budget().spend((long) size * size);
        isAlive = ellipsoid.cut(separate(ellipsoid.center()));
        steps++;
      }
    } finally {
      task.state().count(steps - before, 0);
    }
    weighCuts();
    return isAlive && ellipsoid.meanRadius() * unit > SMALLEST_RADIUS * bracket.unit();
  }

  /** A half-space that holds every feasible point cheaper than the best, but not this point. */
  private Halfspace separate(double[] point) {
    double floor = Bracket.FLOOR * bracket.unit() / unit;
    int[] low = IntStream.range(0, size).filter(i -> point[i] < floor).toArray();
    if (low.length > 0) {
      // The sum of all the violated signs cuts deeper than any one of them.
      double[] deficits = Arrays.stream(low).mapToDouble(i -> floor - point[i]).toArray();
      return new Halfspace(low, deficits, floor * CoveringProgram.value(deficits));
    }
    List<Packing> cuts = List.of();
    if (CoveringProgram.value(point) * unit < bracket.upper()) {
      cuts = query(point, unit);
      if (cuts.isEmpty()) {
        descend();
      }
    }
    return cuts.stream()
        .map(cut -> program.inequality(cut, unit))
        .max(Comparator.comparingDouble(cut -> cut.depth(point)))
        .orElseGet(() -> new Halfspace(everyVariable, minusOnes, -bracket.upper() / unit));
  }

  /** Tries cheaper multiples of the best point, which make the cut on the value deeper. */
  private void descend() {
    int tries = 0;
    while (tries < MOST_DESCENTS && query(bracket.best(), DESCENT).isEmpty()) {
      tries++;
    }
  }

  private List<Packing> query(double[] point, double scale) {
    List<Packing> cuts = bracket.query(point, scale);
    latest.addAll(cuts);
    while (latest.size() > CUTS_KEPT_PER_VARIABLE * size) {
      latest.removeFirst();
    }
    return cuts;
  }

  private void weighCuts() {
    if (!latest.isEmpty() && bracket.gap() > 0) {
      try (CutProgram cuts = new CutProgram(program, bracket.unit(), task.budget())) {
        bracket.proof().forEach(packing -> cuts.add(Balls.unweighted(packing)));
        latest.forEach(cuts::add);
        cuts.solve().ifPresent(bracket::keepIfBetter);
      }
    }
  }
}

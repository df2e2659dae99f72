package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.model.result.CertificateData.WeightedPacking;
import dev.roundcut.spi.Packing;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The two sides of one relaxation on one set of clients: the cheapest point that the oracle has
 * accepted, and the best value that its cuts have proved. Round-or-cut closes the gap between them.
 * Not thread-safe.
 */
final class Bracket {
  /** The least value of a variable in a query, in units. It keeps the cuts' coefficients small. */
  static final double FLOOR = 1e-8;

  /** Each lift scales by this much more than the last, so few reach any scale and none far past. */
  private static final double LIFT_ACCELERATION = 1.2;

  /** Enough lifts to cross the whole range of doubles. */
  private static final int MOST_LIFTS = 200;

  /** The share of the best point that breaks the ties of a blend. */
  private static final double TIE_BREAKING_SHARE = 1.0 / 16;

  private final Oracle oracle;
  private final Consumer<double[]> onAccepted;
  private double[] best;
  private double upper = Double.POSITIVE_INFINITY;
  private double lower;
  private List<WeightedPacking> proof;

  /**
   * Finds a first accepted point, unless the oracle shows a conflict.
   *
   * @param start the point of a solution, which may break the radii
   * @param proof packings from a weaker relaxation
   */
  Bracket(
      Oracle oracle, double[] start, List<WeightedPacking> proof, Consumer<double[]> onAccepted) {
    this.oracle = oracle;
    this.onAccepted = onAccepted;
    this.proof = proof;
    this.best = start;
    lift(start);
  }

  /** Lifts a point, with a trace of the best one to break its ties. */
  void liftBlend(double[] point) {
    double[] blend = new double[point.length];
    Arrays.setAll(blend, i -> point[i] + TIE_BREAKING_SHARE * best[i]);
    lift(blend);
  }

  /** Adds a point's mean to each variable, and scales it up until the oracle accepts it. */
  private void lift(double[] start) {
    double[] point = padded(start);
    double growth = 1;
    for (int lifts = 0;
        lifts < MOST_LIFTS && Double.isFinite(CoveringProgram.value(point));
        lifts++) {
      if (query(point).isEmpty()
          || oracle.conflict().isPresent()
          || CoveringProgram.value(point) == 0) {
        return;
      }
      growth *= LIFT_ACCELERATION;
      point = scaled(point, growth);
    }
  }

  /** A point with its mean added to every variable. */
  static double[] padded(double[] point) {
    double mean = CoveringProgram.value(point) / point.length;
    return Arrays.stream(point).map(cost -> cost + mean).toArray();
  }

  private static double[] scaled(double[] point, double factor) {
    double[] product = new double[point.length];
    Arrays.setAll(product, i -> point[i] * factor);
    return product;
  }

  /** The cuts that a point violates, whose variables are counted in the given unit. */
  List<Packing> query(double[] point, double unit) {
    return query(scaled(point, unit));
  }

  private List<Packing> query(double[] point) {
    List<Packing> cuts = oracle.separate(point);
    if (cuts.isEmpty()) {
      double value = CoveringProgram.value(point);
      if (value < upper) {
        upper = value;
        best = point;
      }
      onAccepted.accept(point);
    }
    return cuts;
  }

  void keepIfBetter(CutProgram.Optimum solution) {
    if (solution.value() > lower) {
      lower = solution.value();
      proof = solution.proof();
    }
  }

  Oracle oracle() {
    return oracle;
  }

  /** The cheapest accepted point. Not to be written. */
  double[] best() {
    return best;
  }

  double upper() {
    return upper;
  }

  /** The mean variable of the cheapest accepted point. */
  double unit() {
    return upper / best.length;
  }

  /** The relative gap; 0 when there is nothing to search for. */
  double gap() {
    boolean isOpen = oracle.conflict().isEmpty() && Double.isFinite(upper) && unit() > 0;
    return isOpen ? 1 - lower / upper : 0;
  }

  /** The packings of the best bound, or the conflict. */
  List<WeightedPacking> proof() {
    return oracle.conflict().map(List::of).orElse(proof);
  }
}

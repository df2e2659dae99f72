package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.model.result.CertificateData;
import java.util.List;

/** Where round-or-cut reads the state of a solve and hands in what it finds. Not thread-safe. */
public interface RoundOrCutState {
  /** A fresh array of each client's distance to its nearest centre, in the best known solution. */
  double[] distances();

  /** The number of centres in that solution, which may break the radii. */
  int centerCount();

  /** Hands in a rounding, as the clients at which it opens centres, and returns its cost. */
  double offer(int[] centers);

  /**
   * The cost of the answer that would be returned now. When the paper's algorithm runs alone it is
   * the best rounding that keeps the objective's stretch, and infinite before the first.
   */
  double cost();

  /**
   * Has the checker judge packings, and keeps them if they give the best bound so far. The radii
   * may be exact halves of distances: they are shrunk here by the checker's allowance.
   *
   * @param radius for a radius goal, the radius that the optimum is claimed to reach, which no
   *     ball's radius is below; else 0
   * @return the bound that they prove: 0 for none, and infinite when no solution keeps the radii
   */
  double certify(List<CertificateData.WeightedPacking> packings, double radius);

  /** The best bound so far, from any certificate. */
  double lowerBound();

  /** Whether the answer is within the objective's factor of the bound, or none can exist. */
  boolean isFactorProved();

  /** Adds to the solve's statistics. Thread-safe. */
  void count(long ellipsoidSteps, long cuts);
}

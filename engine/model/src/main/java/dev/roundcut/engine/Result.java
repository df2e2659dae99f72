package dev.roundcut.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A checked answer. Immutable.
 *
 * <p>Only Roundcut implements this interface, which may gain methods.
 */
public interface Result {
  /** Why the solve ended. */
  Termination termination();

  /** The existing centres as they were given, and then the new ones; empty without a solution. */
  List<Center> centers();

  /** A fresh array with the index of each row's nearest centre, or -1 if it goes unserved. */
  int[] assignments();

  /** A fresh array with the weight that each centre serves; empty if a stored result has none. */
  double[] loads();

  /** The objective's value for these centres; 0 without a solution. */
  double cost();

  /** No solution costs less. At most the cost. With radii, it covers solutions that keep them. */
  double lowerBound();

  /** {@code (cost - lowerBound) / cost}, and 0 at cost 0. */
  double gap();

  /** The objective's approximation factor, if the certificate proves it for this answer. */
  OptionalDouble factor();

  /** The objective's own figures, such as {@code stretch}, the largest distance over radius. */
  Map<String, Double> measures();

  /** When the problem is infeasible, rows that cannot all be served by its rules. */
  List<Integer> conflictingRows();

  /** Present when clients are out of reach, so that there is no solution, or none was found. */
  Optional<Shortfall> shortfall();

  /** What the solve took. */
  Stats stats();

  /** The evidence for the bound. */
  Certificate certificate();
}

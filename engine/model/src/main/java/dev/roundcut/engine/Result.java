package dev.roundcut.engine;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A checked answer. Immutable.
 *
 * <p>Only Roundcut implements this interface, which may gain methods.
 */
public interface Result {
  /** Why the solve ended. */
  Termination termination();

  /** The open centres; empty only when the problem is infeasible. */
  List<Center> centers();

  /** A fresh array with the index of each row's nearest centre, or -1 if it goes unserved. */
  int[] assignments();

  /** The objective's value for these centres; 0 when the problem is infeasible. */
  double cost();

  /** No solution costs less. At most the cost. With radii, it covers solutions that keep them. */
  double lowerBound();

  /** {@code (cost - lowerBound) / cost}, and 0 at cost 0. */
  double gap();

  /** The objective's approximation factor, if the certificate proves it for this answer. */
  OptionalDouble factor();

  /** The objective's own figures, such as {@code stretch}, the largest distance over radius. */
  Map<String, Double> measures();

  /** When the problem is infeasible, rows whose radii cannot all be kept. */
  List<Integer> conflictingRows();

  /** What the solve took. */
  Stats stats();

  /** The evidence for the bound. */
  Certificate certificate();
}

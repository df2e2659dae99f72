package dev.roundcut.spi;

import java.util.List;
import java.util.Optional;

/**
 * A linear relaxation of a goal, with its separation oracle and its rounding.
 *
 * <p>The variables say what each client pays, and the program minimises their weighted sum. Its
 * constraints say that disjoint balls hold no more centres than are open. The host proposes a
 * {@link FractionalSolution}; the plugin either names balls that refute it, or rounds it. The host
 * writes the inequalities itself, so no plugin can cause a false bound.
 *
 * <p>The host calls a relaxation from one thread at a time, and may make several at once for
 * subsets of the clients. Answers must depend on the arguments alone.
 */
public interface Relaxation {
  /**
   * The separation oracle.
   *
   * @return packings that the point {@linkplain FractionalSolution#violates violates}, or none if
   *     it is fit to round
   */
  List<Packing> separate(FractionalSolution point);

  /**
   * Rounds a point that {@link #separate} accepted. For a sum, the centres should cost at most the
   * objective's factor times the point's value. For a radius, they should serve all but the
   * outliers within the factor times the guess, if the point's value is at most the outlier weight.
   *
   * @return the clients at which to open centres: at least one, and no more than the goal allows
   */
  int[] round(FractionalSolution point);

  /**
   * Positive, increasing radii that split the space around a client into rings, one more than there
   * are radii. The client has a variable for each ring. More rings give a stronger and larger
   * program; by default there is one.
   */
  default double[] ringBoundaries(int client) {
    return new double[0];
  }

  /** A stronger relaxation, for when this one is nearly solved. A chain has at most 20 of them. */
  default Optional<Relaxation> refined() {
    return Optional.empty();
  }
}

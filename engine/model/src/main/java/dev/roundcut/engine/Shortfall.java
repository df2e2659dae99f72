package dev.roundcut.engine;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Why there is no solution, and what would give one. The certificate does not cover it.
 *
 * <p>Only Roundcut implements this interface, which may gain methods.
 */
public interface Shortfall {
  /** The rows that must be served, and that neither a site nor an existing centre reaches. */
  List<Integer> unreachableRows();

  /** Whether no centre can serve two of {@link Result#conflictingRows}. */
  boolean rowsApart();

  /** The rows that the best centres found leave out of reach, outliers among them. */
  List<Integer> missedRows();

  /** The weight of those rows. */
  double missedWeight();

  /** The least k that was found to work; empty if none does. */
  OptionalInt leastK();

  /**
   * The least distance that was found to work as every row's limit, in place of the maximum
   * distances and the radii of a cover; empty if none was found.
   */
  OptionalDouble leastDistance();
}

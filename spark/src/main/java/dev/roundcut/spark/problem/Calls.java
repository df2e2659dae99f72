package dev.roundcut.spark.problem;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Termination;
import dev.roundcut.spark.InfeasibleException;
import dev.roundcut.spark.rows.Pile;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * A task's calls to the engine. Each ends by its work and never by the clock, so a retry gives the
 * same result.
 *
 * @param gap the gap that the whole is to be proved within
 * @param workLimit for each audit
 */
public record Calls(Terms terms, double gap, long workLimit, long seed) implements Serializable {
  /** A solve keeps the rest of the cluster waiting, and so gets this part of the work. */
  private static final int SOLVES_AN_AUDIT = 5;

  /** Solves the problem of some rows to a gap, from any number of centres. */
  public Result solve(Pile pile, double[][] start, double toGap) {
    long work = workLimit == 0 ? 0 : Math.max(1, workLimit / SOLVES_AN_AUDIT);
    Options options = options(toGap).withWorkLimit(work).withStart(centers(start));
    return settled(pile, terms.engine().solve(terms.problem(pile), options));
  }

  /** Bounds the problem of some rows, until the centres are proved within the gap there. */
  public Result audit(Pile pile, double[][] centers) {
    return settled(pile, terms.engine().audit(terms.problem(pile), centers(centers), options(gap)));
  }

  static List<Center> centers(double[][] coordinates) {
    return Arrays.stream(coordinates).map(Center::at).toList();
  }

  private Options options(double toGap) {
    return Terms.UNTIMED.withGap(toGap).withWorkLimit(workLimit).withSeed(seed);
  }

  /** Radii that conflict among some clients conflict among all. */
  private Result settled(Pile pile, Result result) {
    if (result.termination() == Termination.STOPPED) {
      throw new CancellationException("the task was interrupted");
    }
    if (result.termination() == Termination.INFEASIBLE) {
      List<Integer> rows = result.conflictingRows();
      throw new InfeasibleException(
          "no centres keep the radii of these %d clients: %s%s; allow more centres or larger radii"
              .formatted(
                  rows.size(),
                  String.join(
                      ", ",
                      rows.stream().limit(10).map(row -> Show.client(terms, pile, row)).toList()),
                  rows.size() > 10 ? ", and more" : ""));
    }
    return result;
  }
}

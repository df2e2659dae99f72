package dev.roundcut.engine.search;

import dev.roundcut.engine.demand.Levels;
import dev.roundcut.engine.instance.Site;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.run.Budget;
import dev.roundcut.engine.standing.Pursuit;
import dev.roundcut.engine.standing.Standing;
import java.util.List;
import java.util.SplittableRandom;

/** A search for centres. Its first step gives the standing a solution. */
public abstract class Search implements Pursuit {
  /** A search gives up after so many idle steps. */
  static final int PATIENCE = 40;

  final Standing standing;
  final Statement statement;
  final Levels levels;
  final Budget budget;
  final SplittableRandom random;
  boolean squeezing;
  int steps;
  int idle;

  Search(Standing standing, Levels levels, SplittableRandom random) {
    this.standing = standing;
    this.statement = standing.statement();
    this.budget = standing.budget();
    this.levels = levels;
    this.random = random;
  }

  /** The search that suits a problem, from some centres if any are given. */
  public static Search of(
      Standing standing, Levels levels, List<Site> start, SplittableRandom random) {
    return standing.statement().rows().isListed()
        ? new SiteSearch(standing, levels, start, random)
        : new FreeSearch(standing, levels, start, random, standing::offer);
  }

  /** Whether the radii are not kept yet, and there is still hope to stretch them less. */
  public final boolean isSqueezing() {
    return squeezing;
  }

  /** The number of steps since the last one that found something better. */
  public final int idleSteps() {
    return idle;
  }

  /** Its latest centres, for a solve that ends before they are offered; empty if it has none. */
  public abstract List<Site> latest();
}

package dev.roundcut.engine.search;

import dev.roundcut.engine.demand.Levels;
import dev.roundcut.engine.instance.Site;
import dev.roundcut.engine.standing.Pursuit;
import dev.roundcut.engine.standing.Standing;
import java.util.List;
import java.util.SplittableRandom;

/** A search for centres. Its first step gives the standing a solution. */
public interface Search extends Pursuit {
  /** The search that suits a problem, from some centres if any are given. */
  static Search of(Standing standing, Levels levels, List<Site> start, SplittableRandom random) {
    return standing.statement().rows().isListed()
        ? new SiteSearch(standing, levels, start, random)
        : new FreeSearch(standing, levels, start, random, standing::offer);
  }

  /** Whether the radii are not kept yet, and there is still hope to stretch them less. */
  boolean isSqueezing();

  /** The number of steps since the last one that found something better. */
  int idleSteps();

  /** Its latest centres, for a solve that ends before they are offered; empty if it has none. */
  List<Site> latest();
}

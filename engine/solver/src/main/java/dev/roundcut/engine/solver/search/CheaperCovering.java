package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.ClientSet;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Lowers the cost of a set cover under {@link RowWeighting}. The open sites always cost less than
 * the best cover. A step opens the site that gains most for its cost among those of one uncovered
 * client, and then closes those that lose least for theirs.
 */
final class CheaperCovering {
  /** A cover must be cheaper by more than rounding error. */
  private static final double CHEAPER = 1 - 1e-10;

  private final double outliers;
  private final CandidateSites candidates;
  private final double[] costs;
  private final RowWeighting rows;
  private final FastInterchange swaps;

  /** The step at which each candidate last opened or closed. The older wins a tie. */
  private final int[] changed;

  private double cost;

  /** The candidates' start must be a cover. */
  CheaperCovering(ClientSet clients, CandidateSites candidates, Budget budget) {
    this.outliers = clients.constraints.outliers();
    this.candidates = candidates;
    this.costs =
        candidates.all().stream()
            .mapToDouble(site -> clients.constraints.costAt(site.index()))
            .toArray();
    this.rows = new RowWeighting(clients, candidates, /* stretch= */ 1, budget);
    this.swaps = rows.swaps;
    this.changed = new int[costs.length];
  }

  /** Takes so many steps beyond each cheaper cover, and returns the last of those. */
  List<Site> run(int patience, SplittableRandom random) {
    int[] best = swaps.openCandidates();
    cost = costOf(best);
    double bestCost = cost;
    for (int step = 1, end = patience; step < end; step++) {
      int opened = FastInterchange.NONE;
      if (rows.weighUncovered() > outliers) {
        opened = openBestOf(rows.drawChoices(random), step);
      } else if (cost < bestCost * CHEAPER && swaps.count() > 0) {
        best = swaps.openCandidates();
        cost = costOf(best);
        bestCost = cost;
        end = step + patience;
      }
      while (cost >= bestCost * CHEAPER && swaps.count() > 0) {
        closeLeastUseful(opened, step);
      }
    }
    return candidates.pick(best);
  }

  private int openBestOf(int[] choices, int step) {
    int best = FastInterchange.NONE;
    double most = 0;
    for (int candidate : choices) {
      if (changed[candidate] < step - 1 || step == 1 || choices.length == 1) {
        double gain =
            -swaps.bestMove(candidate, true, FastInterchange.NONE).change() / costs[candidate];
        if (gain > most || (gain == most && most > 0 && changed[candidate] < changed[best])) {
          most = gain;
          best = candidate;
        }
      }
    }
    if (best != FastInterchange.NONE) {
      swaps.apply(new FastInterchange.Move(best, FastInterchange.NONE, 0));
      changed[best] = step;
      cost += costs[best];
    }
    return best;
  }

  /** Closes a site: the one just opened, or one that costs nothing, only if no other is open. */
  private void closeLeastUseful(int opened, int step) {
    int worst = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int position = 0; position < swaps.count(); position++) {
      int candidate = swaps.candidateAt(position);
      double loss =
          candidate == opened ? Double.MAX_VALUE : swaps.closingLoss(position) / costs[candidate];
      if (costs[candidate] > 0
          && (loss < least
              || (loss == least && changed[candidate] < changed[swaps.candidateAt(worst)]))) {
        least = loss;
        worst = position;
      }
    }
    changed[swaps.candidateAt(worst)] = step;
    cost -= costs[swaps.candidateAt(worst)];
    swaps.close(worst);
  }

  private double costOf(int[] open) {
    return Arrays.stream(open).mapToDouble(candidate -> costs[candidate]).sum();
  }
}

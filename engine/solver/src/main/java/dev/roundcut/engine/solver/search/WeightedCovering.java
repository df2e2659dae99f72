package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.ClientSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Looks for at most k candidate sites that bring the clients within a stretch, outliers aside. Each
 * step makes the best swap under {@link RowWeighting} that covers one uncovered client.
 */
final class WeightedCovering {
  private static final int NONE = FastInterchange.NONE;

  private final Constraints constraints;
  private final CandidateSites candidates;
  private final RowWeighting rows;
  private final FastInterchange swaps;
  private int[] best;
  private double leastUncovered = Double.POSITIVE_INFINITY;

  /** The last swap is tabu: the site that opened may not close, nor the other open. */
  private int lastOpened = NONE;

  private int lastClosed = NONE;

  WeightedCovering(ClientSet clients, CandidateSites candidates, double stretch, Budget budget) {
    this.constraints = clients.constraints;
    this.candidates = candidates;
    this.rows = new RowWeighting(clients, candidates, stretch, budget);
    this.swaps = rows.swaps;
    this.best = swaps.openCandidates();
  }

  /** Takes up to so many steps, and returns the first cover that it meets. */
  Optional<List<Site>> run(int steps, SplittableRandom random) {
    for (int step = 0; step < steps; step++) {
      double uncovered = rows.weighUncovered();
      if (uncovered < leastUncovered) {
        leastUncovered = uncovered;
        best = swaps.openCandidates();
      }
      if (uncovered <= constraints.outliers()) {
        return Optional.of(best());
      }
      openBestOf(rows.drawChoices(random));
    }
    return Optional.empty();
  }

  /** The sites that left the least weight uncovered. */
  List<Site> best() {
    return candidates.pick(best);
  }

  private void openBestOf(int[] choices) {
    boolean hasRoom = swaps.count() < constraints.maxCenters();
    int tabu = constraints.maxCenters() > 1 ? lastOpened : NONE;
    FastInterchange.Move chosen = new FastInterchange.Move(NONE, NONE, Double.POSITIVE_INFINITY);
    for (int candidate : choices) {
      if (candidate != lastClosed) {
        FastInterchange.Move move = swaps.bestMove(candidate, hasRoom, tabu);
        chosen = move.change() < chosen.change() ? move : chosen;
      }
    }
    lastOpened = chosen.candidate();
    lastClosed = chosen.position() == NONE ? NONE : swaps.candidateAt(chosen.position());
    if (lastOpened != NONE) {
      swaps.apply(chosen);
    }
  }
}

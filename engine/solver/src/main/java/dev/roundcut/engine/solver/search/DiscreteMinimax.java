package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.NearestCenters;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.List;
import java.util.Optional;

/**
 * Lowers a radius, or the largest stretch, on listed sites, as a series of covering problems. Two
 * runs of {@link WeightedCovering} start from the incumbent in parallel. One asks for the very next
 * value below it, and the other for a clear gain. A step goes on while either succeeds.
 */
final class DiscreteMinimax implements SearchPhase {
  /** The least relative gain in a radius: just enough to exclude the incumbent's. */
  private static final double MIN_RADIUS_GAIN = 1e-9;

  /** The least relative gain in a stretch, above what the incumbent ranks as equal. */
  private static final double MIN_STRETCH_GAIN = 1e-5;

  /** The gain that the second run asks for. More saves rounds, and succeeds less often. */
  private static final double LARGE_GAIN = 0.03;

  /** A run makes so many swaps, and so many more for each centre up to a number. */
  private static final int BASE_SWAPS = 200;

  private static final int SWAPS_PER_CENTER = 10;
  private static final int MAX_COUNTED_CENTERS = 500;

  /** It makes as many again for each idle step, up to this number. */
  private static final int MAX_COUNTED_IDLE_STEPS = 20;

  private final SearchContext context;
  private final Incumbent incumbent;
  private final ProblemReduction reduction;

  DiscreteMinimax(SearchContext context, ProblemReduction reduction) {
    this.context = context;
    this.incumbent = context.incumbent();
    this.reduction = reduction;
  }

  @Override
  public boolean step(int idleSteps) {
    ClientSet clients = reduction.clients(idleSteps);
    int centers = Math.min(MAX_COUNTED_CENTERS, incumbent.best().sites().size());
    int swaps =
        (BASE_SWAPS + SWAPS_PER_CENTER * centers)
            * (1 + Math.min(idleSteps, MAX_COUNTED_IDLE_STEPS));
    boolean improved = false;
    while (!isLowEnough() && coverBelowIncumbent(clients, swaps)) {
      improved = true;
    }
    return improved;
  }

  private boolean coverBelowIncumbent(ClientSet clients, int swaps) {
    Budget budget = context.budget();
    List<Site> open = incumbent.best().sites();
    double stretch = clients.finiteMaxStretch(new NearestCenters(clients, open, budget).first);
    double minGain = context.hasRadii() ? MIN_STRETCH_GAIN : MIN_RADIUS_GAIN;
    double floor = context.hasRadii() ? 1 : 0;
    double[] targets = {
      Math.max(floor, stretch * (1 - minGain)), Math.max(floor, stretch * (1 - LARGE_GAIN))
    };
    CandidateSites candidates = new CandidateSites(open, reduction.sites());
    List<Optional<List<Site>>> covers =
        budget.map(
            targets.length,
            context.random(),
            (task, random) ->
                new WeightedCovering(clients, candidates, targets[task], budget)
                    .run(swaps, random));
    return context.offerAll(covers.stream().flatMap(Optional::stream).toList());
  }

  private boolean isLowEnough() {
    return context.hasRadii() ? incumbent.stretch() == 1 : incumbent.bound() >= incumbent.wanted();
  }
}

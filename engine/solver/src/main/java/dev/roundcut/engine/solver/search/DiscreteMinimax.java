package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;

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
    int swaps = swaps(idleSteps);
    boolean improved = false;
    while (!isLowEnough() && coverBelowIncumbent(clients, swaps)) {
      improved = true;
    }
    return improved;
  }

  /** For a maximum cover: tries to bring every client within its radius, and offers its best. */
  boolean coverAll(int idleSteps) {
    ClientSet clients = reduction.clients(idleSteps);
    CandidateSites candidates = new CandidateSites(incumbent.sites(), reduction.sites());
    BiFunction<Integer, SplittableRandom, List<Site>> search =
        (task, random) -> {
          WeightedCovering covering =
              new WeightedCovering(clients, candidates, 1, context.budget());
          return covering.run(swaps(idleSteps), random).orElseGet(covering::best);
        };
    return context.offerAll(context.budget().map(2, context.random(), search));
  }

  private int swaps(int idleSteps) {
    int centers = Math.min(MAX_COUNTED_CENTERS, incumbent.sites().size());
    return (BASE_SWAPS + SWAPS_PER_CENTER * centers)
        * (1 + Math.min(idleSteps, MAX_COUNTED_IDLE_STEPS));
  }

  private boolean coverBelowIncumbent(ClientSet clients, int swaps) {
    Budget budget = context.budget();
    List<Site> open = incumbent.sites();
    // Under hard limits the outliers need not be the farthest, so only the checker knows the
    // radius.
    double stretch =
        clients.goal.isRadius() && context.hasLimits()
            ? incumbent.best().cost()
            : clients.finiteMaxStretch(clients.nearest(open, budget).first());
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

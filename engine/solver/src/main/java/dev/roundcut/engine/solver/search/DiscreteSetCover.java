package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.ClientSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;

/**
 * Lowers the cost of a set cover by two parallel runs of {@link CheaperCovering}: one among the
 * sites, and one among those that the prices favour.
 */
final class DiscreteSetCover implements SearchPhase {
  /** A run gives up after so many steps without a gain, and as many more for each idle step. */
  private static final int PATIENCE = 2000;

  private final SearchContext context;
  private final ProblemReduction reduction;

  DiscreteSetCover(SearchContext context, ProblemReduction reduction) {
    this.context = context;
    this.reduction = reduction;
  }

  @Override
  public void start() {
    step(0);
  }

  @Override
  public boolean step(int idleSteps) {
    List<Site> open = context.incumbent().sites();
    List<Site> favoured = reduction.allowed(context.incumbent().hints().favoured());
    List<CandidateSites> candidates =
        List.of(
            new CandidateSites(open, reduction.sites()),
            new CandidateSites(open, favoured.isEmpty() ? reduction.sites() : favoured));
    ClientSet clients = reduction.clients(idleSteps);
    BiFunction<Integer, SplittableRandom, List<Site>> search =
        (task, random) ->
            new CheaperCovering(clients, candidates.get(task), context.budget())
                .run(PATIENCE * (1 + idleSteps), random);
    return context.offerAll(context.budget().map(candidates.size(), context.random(), search));
  }
}

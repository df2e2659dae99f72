package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.List;

/**
 * Turns centres anywhere into an offer of listed sites: each moves to its nearest site, and for a
 * sum, annealing then mends the result.
 */
final class Snapping implements ContinuousStrategy.Sink {
  /** The first temperatures of the parallel runs: one stays close, and one looks further. */
  private static final double[] TEMPERATURES = {0.04, 0.1};

  /** A run's passes over the candidates. More find better sites, and delay the bounds. */
  private static final long PASSES = 11;

  /** While there is no solution yet, a run of so few passes comes first, for an early answer. */
  private static final long FIRST_PASSES = 3;

  private final SearchContext context;
  private final ProblemReduction reduction;

  Snapping(SearchContext context, ProblemReduction reduction) {
    this.context = context;
    this.reduction = reduction;
  }

  @Override
  public boolean offer(List<Site> centers) {
    Incumbent incumbent = context.incumbent();
    List<List<Site>> near = reduction.sitesNear(centers);
    List<Site> nearest = near.stream().map(sites -> sites.get(0)).toList();
    if (context.problem().goal().isRadius()) {
      return incumbent.offer(new CandidateSites(nearest, List.of()).start());
    }
    List<Site> others =
        reduction.hasFewSites() ? reduction.sites() : near.stream().flatMap(List::stream).toList();
    CandidateSites candidates = new CandidateSites(nearest, others);
    ClientSet clients = reduction.clients(0);
    Budget budget = context.budget();
    List<SwapAnnealing> runs =
        budget.map(TEMPERATURES.length, task -> new SwapAnnealing(context, clients, candidates, 1));
    boolean improved = false;
    for (long passes : incumbent.hasSolution() ? List.of(PASSES) : List.of(FIRST_PASSES, PASSES)) {
      long trials = passes * candidates.size();
      List<List<Site>> results =
          budget.map(
              runs.size(),
              context.random(),
              (task, random) -> runs.get(task).run(trials, TEMPERATURES[task], random));
      improved |= context.offerAll(results);
    }
    return improved;
  }
}

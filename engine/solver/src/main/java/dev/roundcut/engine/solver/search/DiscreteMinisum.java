package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.state.SearchHints;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Lowers a sum on listed sites, by two parallel runs of {@link SwapAnnealing}. One starts from the
 * incumbent, with all candidates. The other starts from the prices' rounding, and keeps to the core
 * problem: the sites that the prices favour, and the incumbent's.
 */
final class DiscreteMinisum implements SearchPhase {
  /** The first temperature of a step, by the number of idle steps. */
  private static final double[] TEMPERATURES = {0.01, 0.04, 0.1, 0.02, 0.2};

  /**
   * The share of {@link TruncatedColumns}, likewise. A low one lets a run cross between solutions.
   */
  private static final double[] PENALTY_SHARES = {1, 0.7, 1.4, 0.1, 0.4, 0.02, 4};

  /** A step's passes over the candidates, and as many more for each idle step up to a number. */
  private static final long PASSES = 3;

  private static final int MAX_COUNTED_IDLE_STEPS = 20;

  /** The fewest trials of a run, so that it can cool slowly among few candidates. */
  private static final long MIN_TRIALS = 200;

  private final SearchContext context;
  private final ProblemReduction reduction;

  DiscreteMinisum(SearchContext context, ProblemReduction reduction) {
    this.context = context;
    this.reduction = reduction;
  }

  @Override
  public boolean step(int idleSteps) {
    List<Site> open = context.incumbent().sites();
    CandidateSites all = new CandidateSites(open, reduction.sites());
    List<CandidateSites> candidates = List.of(all, core(open));
    ClientSet clients = reduction.clients(idleSteps);
    double stretch = context.incumbent().stretch();
    double temperature = TEMPERATURES[idleSteps % TEMPERATURES.length];
    double penaltyShare = PENALTY_SHARES[idleSteps % PENALTY_SHARES.length];
    long passes = PASSES * (1 + Math.min(idleSteps, MAX_COUNTED_IDLE_STEPS));
    long trials = Math.max(MIN_TRIALS, passes * all.size());
    BiFunction<Integer, SplittableRandom, List<Site>> anneal =
        (task, random) ->
            new SwapAnnealing(context, clients, candidates.get(task), stretch, penaltyShare)
                .run(trials, temperature, random);
    return context.offerAll(context.budget().map(candidates.size(), context.random(), anneal));
  }

  /** Without hints, this is a second run like the first. */
  private CandidateSites core(List<Site> open) {
    SearchHints hints = context.incumbent().hints();
    List<Site> favoured = reduction.allowed(hints.favoured());
    List<Site> rounding = reduction.allowed(hints.rounding());
    return new CandidateSites(
        rounding.isEmpty() ? open : rounding,
        favoured.isEmpty()
            ? reduction.sites()
            : Stream.concat(favoured.stream(), open.stream()).toList());
  }
}

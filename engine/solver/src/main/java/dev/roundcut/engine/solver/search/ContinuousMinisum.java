package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.solver.locate.Loss;
import dev.roundcut.engine.solver.state.SearchHints;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Lowers a sum with centres anywhere. A step runs iterated local search on the search level, and
 * refines any gain. Now and then it also builds a second solution, from the prices' hints or from
 * new seeds. The better of the two goes on, and the other guides its path relinking.
 */
final class ContinuousMinisum implements SearchPhase {
  /** The first search makes so many trials, and so many more for each centre up to a number. */
  private static final int FIRST_TRIALS = 8;

  private static final int FIRST_TRIALS_PER_CENTER = 2;
  private static final int MAX_COUNTED_CENTERS = 100;

  /** Above this dimension a trial is slow, so those trials are divided, for an early answer. */
  private static final int HIGH_DIMENSION = 8;

  private static final int HIGH_DIMENSION_DIVISOR = 3;

  /** The first trials gain most, so an offer follows this share of them, where offers are cheap. */
  private static final double EARLY_OFFER_SHARE = 0.25;

  /** The first temperature of a step, by the number of idle steps: descents, and hotter runs. */
  private static final double[] TEMPERATURES = {0, 0.004, 0, 0.012, 0.002, 0.03};

  /** One in so many idle steps builds a second solution from seeds. It takes half a step more. */
  private static final int RESTART_PERIOD = 3;

  /** Annealing among the favoured sites: its passes over them, and its first temperature. */
  private static final long HINT_PASSES = 10;

  private static final double HINT_TEMPERATURE = 0.02;

  /** That annealing may exceed the stretch by this factor, since a descent follows. */
  private static final double HINT_STRETCH_SLACK = 1.01;

  /** The tolerances of a descent that another search follows, and of one that is compared. */
  private static final double ROUGH_TOLERANCE = 1e-4;

  private static final double FINE_TOLERANCE = 1e-5;

  /** A relative gain below this is not worth refining, and one below the next is no progress. */
  private static final double MIN_REFINED_GAIN = 1e-7;

  private static final double MIN_PROGRESS = 1e-5;

  private final SearchContext context;
  private final MultilevelState state;
  private final ContinuousStrategy.Sink sink;
  private final RadiiPenalty radii;
  private SearchHints usedHints = SearchHints.NONE;

  /** The solution that path relinking moves towards; empty at first. */
  private List<Site> guide = List.of();

  /** The least loss on the refinement level; infinite if nothing was refined there yet. */
  private double refinedLoss = Double.POSITIVE_INFINITY;

  ContinuousMinisum(SearchContext context, MultilevelState state, ContinuousStrategy.Sink sink) {
    this.context = context;
    this.state = state;
    this.sink = sink;
    this.radii = new RadiiPenalty(context);
  }

  @Override
  public void start() {
    if (context.hasRadii()) {
      returnToIncumbent();
      sink.offer(radii.repair(state.centers()).sites());
    } else {
      searchBriefly();
    }
    refineAndOffer();
  }

  @Override
  public boolean step(int idleSteps) {
    if (state.raiseLevelsIfStuck(idleSteps)) {
      refinedLoss = Double.POSITIVE_INFINITY;
    }
    LevelProblem problem = onLevel(state.searchLevel());
    int trials = state.trials(idleSteps);
    Clustering best = problem.descend(state.centers(), FINE_TOLERANCE);
    double before = best.loss();
    SearchHints hints = context.incumbent().hints();
    boolean newHints = !hints.equals(usedHints);
    if (newHints || (idleSteps + 1) % RESTART_PERIOD == 0) {
      Clustering second = secondSolution(problem, newHints ? hints : SearchHints.NONE, trials / 2);
      usedHints = hints;
      guide = (second.loss() < best.loss() ? best : second).sites();
      best = better(best, second);
    }
    double temperature = TEMPERATURES[idleSteps % TEMPERATURES.length];
    RegionalSearch search =
        new RegionalSearch(problem, new Perturbation.Sources(hints.favoured(), guide));
    best = better(best, search.run(best.sites(), trials, temperature, context.random()));
    if (best.loss() >= before * (1 - MIN_REFINED_GAIN) && Double.isFinite(refinedLoss)) {
      return false;
    }
    state.moveTo(best.sites());
    return refineAndOffer() && best.loss() < before * (1 - MIN_PROGRESS);
  }

  private void searchBriefly() {
    Space space = context.problem().space();
    int counted = Math.min(MAX_COUNTED_CENTERS, state.centers().size());
    int trials =
        (FIRST_TRIALS + FIRST_TRIALS_PER_CENTER * counted)
            / (space.dimension() > HIGH_DIMENSION ? HIGH_DIMENSION_DIVISOR : 1);
    RegionalSearch search =
        new RegionalSearch(onLevel(state.searchLevel()), Perturbation.Sources.NONE);
    // An offer is cheap if the centres need neither refining nor moving to listed sites.
    if (state.searchLevel() == context.levels().last() && !space.isListed()) {
      int early = (int) (EARLY_OFFER_SHARE * trials);
      state.moveTo(search.run(state.centers(), early, 0, context.random()).sites());
      sink.offer(state.centers());
      trials -= early;
    }
    state.moveTo(search.run(state.centers(), trials, 0, context.random()).sites());
  }

  /** A solution that starts from the hints, or without any from new seeds. */
  private Clustering secondSolution(LevelProblem problem, SearchHints hints, int trials) {
    SplittableRandom random = context.random();
    List<Site> centers = KMeansPlusPlus.extend(problem, hints.rounding(), random);
    if (!hints.favoured().isEmpty()) {
      CandidateSites candidates = new CandidateSites(centers, hints.favoured());
      double stretch = context.incumbent().stretch() * HINT_STRETCH_SLACK;
      centers =
          new SwapAnnealing(context, problem.clients(), candidates, stretch)
              .run(HINT_PASSES * candidates.size(), HINT_TEMPERATURE, random);
    }
    return new RegionalSearch(problem, new Perturbation.Sources(hints.favoured(), state.centers()))
        .run(problem.descend(centers, ROUGH_TOLERANCE).sites(), trials, 0, random);
  }

  /** Descends on each level up to the refinement level. Says whether that gave a new incumbent. */
  private boolean refineAndOffer() {
    List<Site> centers = state.centers();
    for (int level = state.searchLevel() + 1; level < state.refinementLevel(); level++) {
      centers = onLevel(level).descend(centers, ROUGH_TOLERANCE).sites();
    }
    Clustering refined = onLevel(state.refinementLevel()).descend(centers, FINE_TOLERANCE);
    if (context.hasLimits()) {
      refinedLoss = refined.loss();
      return offerWithinRadii(refined.sites());
    }
    if (refined.loss() >= refinedLoss) {
      return false;
    }
    refinedLoss = refined.loss();
    if (state.refinementLevel() == context.levels().last()) {
      new LocationAllocation(refined).converge();
    }
    return sink.offer(refined.sites());
  }

  private boolean offerWithinRadii(List<Site> centers) {
    Clustering repaired = radii.repair(centers);
    if (!radii.areKeptBy(repaired) && !radii.raisePenalty()) {
      returnToIncumbent();
    }
    return sink.offer(repaired.sites());
  }

  private void returnToIncumbent() {
    state.moveTo(context.incumbentFilled(onLevel(state.searchLevel())));
  }

  private LevelProblem onLevel(int level) {
    return context.onLevel(level, context.hasLimits() ? radii::loss : Loss::plain);
  }

  private static Clustering better(Clustering a, Clustering b) {
    return b.loss() < a.loss() ? b : a;
  }
}

package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.locate.Loss;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.List;

/**
 * Lowers the weight that k centres anywhere leave uncovered. That weight has no slope, so a step
 * searches under {@link Loss#uncovered}, and continuation then narrows its band. A step also swaps
 * among the places that the prices favour. Both end by fitting more clients into each ball.
 */
final class ContinuousMaxCover implements SearchPhase {
  /** The bands of the steps, in turn. A wide one sees far, and a narrow one is true to the goal. */
  private static final double[] BANDS = {0.3, 0.1, 0.5, 0.04};

  /**
   * Continuation divides the band by this, down to the least. Smaller ratios take more descents.
   */
  private static final double BAND_RATIO = 2.5;

  private static final double MIN_BAND = 0.004;

  /** The first temperature of a search, and the tolerance of a descent. */
  private static final double TEMPERATURE = 0.02;

  private static final double TOLERANCE = 1e-3;

  /** The passes over the favoured places. They cover by radii this much wider, as pricing does. */
  private static final long HINT_PASSES = 30;

  private static final double HINT_STRETCH = 1.001;

  private final SearchContext context;
  private final Incumbent incumbent;
  private final MultilevelState state;
  private int steps;

  ContinuousMaxCover(SearchContext context, MultilevelState state) {
    this.context = context;
    this.incumbent = context.incumbent();
    this.state = state;
  }

  @Override
  public void start() {
    narrowAndOffer(state.centers(), BANDS[0]);
  }

  @Override
  public boolean step(int idleSteps) {
    state.raiseLevelsIfStuck(idleSteps);
    boolean improved = swapAmongFavoured();
    double band = BANDS[steps++ % BANDS.length];
    LevelProblem problem = onLevel(state.searchLevel(), band);
    List<Site> centers = problem.descend(context.incumbentFilled(problem), TOLERANCE).sites();
    Perturbation.Sources sources =
        new Perturbation.Sources(incumbent.hints().favoured(), incumbent.hints().rounding());
    Clustering found =
        new RegionalSearch(problem, sources)
            .run(centers, state.trials(idleSteps) / 2, TEMPERATURE, context.random());
    return narrowAndOffer(found.sites(), band) || improved;
  }

  private boolean swapAmongFavoured() {
    List<Site> favoured = incumbent.hints().favoured();
    if (favoured.isEmpty()) {
      return false;
    }
    CandidateSites candidates = new CandidateSites(incumbent.sites(), favoured);
    ClientSet clients = context.levels().at(context.levels().last());
    return offer(
        new SwapAnnealing(context, clients, candidates, HINT_STRETCH)
            .run(HINT_PASSES * candidates.size(), TEMPERATURE, context.random()));
  }

  private boolean narrowAndOffer(List<Site> start, double firstBand) {
    List<Site> centers = start;
    int level = state.searchLevel();
    for (double band = firstBand; band > MIN_BAND; band /= BAND_RATIO) {
      centers = onLevel(level, band).descend(centers, TOLERANCE).sites();
      level = Math.min(level + 1, state.refinementLevel());
    }
    return offer(centers);
  }

  private boolean offer(List<Site> centers) {
    Clustering clustering = context.onLevel(context.levels().last(), Loss::plain).assign(centers);
    return incumbent.offer(new BallFitting(clustering).fitMore());
  }

  private LevelProblem onLevel(int level, double band) {
    return context.onLevel(level, clients -> Loss.uncovered(clients, band));
  }
}

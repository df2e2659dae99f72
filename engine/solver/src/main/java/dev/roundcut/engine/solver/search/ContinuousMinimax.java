package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.PointSet;
import dev.roundcut.engine.solver.locate.Loss;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.engine.solver.state.SearchHints;
import java.util.List;

/**
 * Lowers a radius, or the largest stretch, with centres anywhere. A maximum gives local search no
 * slope, so a step searches under {@link Loss#minimax}, a penalty on the clients in a band below
 * the maximum. Continuation then narrows the band, and enclosing balls end the step.
 */
final class ContinuousMinimax implements SearchPhase {
  /** Keeps the centres of the least stretch. */
  interface BestCenters {
    /** Those centres, and any more that there is room for on a level. */
    List<Site> centers(LevelProblem level);

    double stretch();

    void offer(Clustering clustering);
  }

  /** The bands of the steps, in turn. A wide one sees far, and a narrow one is true to the goal. */
  private static final double[] BANDS = {0.25, 0.02, 0.12, 0.05};

  /**
   * Continuation divides the band by this, down to the least. Smaller ratios take more descents.
   */
  private static final double BAND_RATIO = 2.5;

  private static final double MIN_BAND = 0.002;

  /** A band below this holds few groups of a summary, so continuation moves to a finer level. */
  private static final double FINER_LEVEL_BAND = 0.03;

  /** The first temperature of a step. */
  private static final double TEMPERATURE = 0.02;

  /** One in so many idle steps returns to the incumbent. The others go on, and so diversify. */
  private static final int RETURN_PERIOD = 4;

  /** One in so many steps starts from a cover by the favoured sites, if it finds one. */
  private static final int COVER_PERIOD = 3;

  /** That search makes so many swaps, and so many more for each centre. */
  private static final int COVER_SWAPS = 200;

  private static final int COVER_SWAPS_PER_CENTER = 20;

  /** The cover may exceed the incumbent's radius by this factor, since its centres then move. */
  private static final double COVER_SLACK = 1.01;

  /** The tolerances of the descent before a search, and of the many within a continuation. */
  private static final double SEARCH_TOLERANCE = 1e-4;

  private static final double CONTINUATION_TOLERANCE = 3e-3;

  /** A relative gain below this is no progress. */
  private static final double MIN_PROGRESS = 1e-4;

  private final SearchContext context;
  private final Incumbent incumbent;
  private final MultilevelState state;
  private final BestCenters best;
  private int steps;

  ContinuousMinimax(SearchContext context, MultilevelState state, BestCenters best) {
    this.context = context;
    this.incumbent = context.incumbent();
    this.state = state;
    this.best = best;
  }

  @Override
  public void start() {
    narrowAndOffer(BANDS[0]);
  }

  @Override
  public boolean step(int idleSteps) {
    state.raiseLevelsIfStuck(idleSteps);
    int level = state.searchLevel();
    double band = BANDS[steps++ % BANDS.length];
    List<Site> known = best.centers(context.onLevel(level, Loss::plain));
    double stretch = maxStretch(level, known);
    LevelProblem problem = context.onLevel(level, clients -> Loss.minimax(clients, stretch, band));
    SearchHints hints = incumbent.hints();
    List<Site> centers = idleSteps % RETURN_PERIOD == 0 ? known : state.centers();
    if (!hints.favoured().isEmpty()
        && !context.problem().isSetCover()
        && (steps + 1) % COVER_PERIOD == 0) {
      centers = cover(problem.clients(), centers, hints.favoured(), stretch);
    }
    centers = problem.descend(centers, SEARCH_TOLERANCE).sites();
    // The continuation takes the other half of a step's time.
    int trials = state.trials(idleSteps) / 2;
    RegionalSearch search =
        new RegionalSearch(problem, new Perturbation.Sources(hints.favoured(), hints.rounding()));
    state.moveTo(search.run(centers, trials, TEMPERATURE, context.random()).sites());
    double before = best.stretch();
    narrowAndOffer(band);
    return best.stretch() < before * (1 - MIN_PROGRESS);
  }

  private List<Site> cover(
      PointSet clients, List<Site> centers, List<Site> favoured, double stretch) {
    CandidateSites candidates = new CandidateSites(centers, favoured);
    return new WeightedCovering(clients, candidates, stretch * COVER_SLACK, context.budget())
        .run(COVER_SWAPS + COVER_SWAPS_PER_CENTER * centers.size(), context.random())
        .orElse(centers);
  }

  private void narrowAndOffer(double firstBand) {
    List<Site> centers = state.centers();
    int level = state.searchLevel();
    int lastLevel = state.refinementLevel();
    for (double band = firstBand; band > MIN_BAND || level < lastLevel; band /= BAND_RATIO) {
      PointSet clients = context.levels().points(level);
      Loss loss = Loss.minimax(clients, maxStretch(level, centers), Math.max(MIN_BAND, band));
      LevelProblem problem = new LevelProblem(clients, loss, context.budget());
      centers = problem.descend(centers, CONTINUATION_TOLERANCE).sites();
      level += band < FINER_LEVEL_BAND && level < lastLevel ? 1 : 0;
    }
    Clustering clustering = context.onLevel(lastLevel, Loss::plain).assign(centers);
    new LocationAllocation(clustering).enclose();
    best.offer(clustering);
  }

  /** The centres' largest stretch on a level, made finite and positive. */
  private double maxStretch(int level, List<Site> centers) {
    LevelProblem problem = context.onLevel(level, Loss::plain);
    double[] distances = problem.assign(centers).distances();
    return Math.max(Double.MIN_NORMAL, problem.clients().finiteMaxStretch(distances));
  }
}

package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.solver.locate.Loss;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.Collections;
import java.util.List;

/**
 * The heuristics for centres anywhere among coordinates. They are multilevel: they search on a
 * summary of the clients, and refine what they find on finer ones. The first centres come from
 * k-means++ and a descent.
 */
final class ContinuousStrategy implements Strategy {
  /** Takes centres, and says whether they are the best so far. */
  interface Sink {
    boolean offer(List<Site> centers);
  }

  /** For a radius, or the stretch of soft radii, the incumbent is the record. */
  private record IncumbentRecord(SearchContext context, Sink sink)
      implements ContinuousMinimax.BestCenters {
    @Override
    public List<Site> centers(LevelProblem level) {
      return context.incumbentFilled(level);
    }

    @Override
    public double stretch() {
      Incumbent incumbent = context.incumbent();
      return context.hasRadii() ? incumbent.stretch() : incumbent.best().cost();
    }

    @Override
    public void offer(Clustering clustering) {
      sink.offer(clustering.sites());
    }
  }

  /** The best of so many seedings is kept. Each more delays the first answer. */
  private static final int RESTARTS = 4;

  /** The descent from seeds is rough, since a search follows. */
  private static final double SEED_TOLERANCE = 1e-3;

  /** On more rows the seeds are not offered: to appraise them takes longer than to improve them. */
  private static final int MAX_ROWS_TO_OFFER_SEEDS = 50_000;

  private final SearchContext context;
  private final Sink sink;
  private final MultilevelState state;

  ContinuousStrategy(SearchContext context, List<Site> start, Sink sink) {
    this.context = context;
    this.sink = sink;
    this.state = new MultilevelState(context, start);
  }

  @Override
  public void construct() {
    ValidatedProblem problem = context.problem();
    List<Site> given = state.centers();
    state.fitLevelsToCenters();
    state.moveTo(seed(given, given.isEmpty() ? RESTARTS : 1));
    // Where the number of centres is free, only a seeding tells how fine a level they need.
    while (state.fitLevelsToCenters()) {
      state.moveTo(seed(given, 1));
    }
    if (context.hasRadii()
        || problem.goal().isCover()
        || problem.space().rowCount() <= MAX_ROWS_TO_OFFER_SEEDS) {
      sink.offer(state.centers());
    }
  }

  @Override
  public SearchPhase minimax() {
    return new ContinuousMinimax(context, state, new IncumbentRecord(context, sink));
  }

  @Override
  public SearchPhase minisum() {
    return new ContinuousMinisum(context, state, sink);
  }

  @Override
  public SearchPhase covering() {
    SearchPhase coverAll = new ContinuousFullCover(context);
    if (!context.problem().isSetCover()) {
      return new MaxCoverPhase(context, new ContinuousMaxCover(context, state), coverAll);
    }
    SearchPhase atClients = new DiscreteSetCover(context, new ProblemReduction(context));
    atClients.start();
    return idleSteps -> {
      boolean improved = atClients.step(idleSteps);
      return coverAll.step(idleSteps) || improved;
    };
  }

  @Override
  public List<Site> latest() {
    return state.centers();
  }

  private List<Site> seed(List<Site> given, int count) {
    LevelProblem problem = context.onLevel(state.searchLevel(), Loss::plain);
    List<Clustering> seedings =
        context
            .budget()
            .map(
                count,
                context.random(),
                (task, random) ->
                    problem.descend(KMeansPlusPlus.extend(problem, given, random), SEED_TOLERANCE));
    return Collections.min(seedings, Clustering.BY_LOSS).sites();
  }
}

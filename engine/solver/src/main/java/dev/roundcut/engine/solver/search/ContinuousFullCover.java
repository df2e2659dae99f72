package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.NearestCenters;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tries to bring every client within its radius, outliers aside, with centres anywhere, by lowering
 * the largest stretch to 1. For a set cover it has one centre fewer than the incumbent.
 */
final class ContinuousFullCover implements SearchPhase, ContinuousMinimax.BestCenters {
  private final SearchContext context;
  private final Incumbent incumbent;
  private final MultilevelState state;
  private final ContinuousMinimax minimax;
  private List<Site> centers = List.of();
  private double stretch;

  ContinuousFullCover(SearchContext context) {
    this.context = context;
    this.incumbent = context.incumbent();
    this.state = new MultilevelState(context, centers);
    this.minimax = new ContinuousMinimax(context, state, this);
  }

  @Override
  public void start() {
    if (restart()) {
      minimax.start();
    }
  }

  @Override
  public boolean step(int idleSteps) {
    double before = incumbent.best().cost();
    boolean outdated = context.problem().isSetCover() && centers.size() >= incumbent.sites().size();
    if (centers.isEmpty() || outdated) {
      start();
      return incumbent.best().cost() < before;
    }
    return minimax.step(idleSteps) || incumbent.best().cost() < before;
  }

  @Override
  public List<Site> centers(LevelProblem level) {
    return centers;
  }

  @Override
  public double stretch() {
    return stretch;
  }

  @Override
  public void offer(Clustering clustering) {
    incumbent.offer(clustering.sites());
    if (clustering.maxStretch() < stretch) {
      stretch = clustering.maxStretch();
      centers = clustering.sites();
    }
  }

  /** Starts from the incumbent, and says whether that leaves any centre to move. */
  private boolean restart() {
    List<Site> sites = new ArrayList<>(incumbent.sites());
    if (context.problem().isSetCover()) {
      sites.remove(leastNeeded(sites));
    }
    centers = sites;
    stretch = Double.POSITIVE_INFINITY;
    state.moveTo(sites);
    state.fitLevelsToCenters();
    return !sites.isEmpty();
  }

  /** The centre that is alone in covering the least weight. */
  private int leastNeeded(List<Site> sites) {
    ClientSet clients = context.levels().at(context.levels().last());
    NearestCenters nearest = clients.nearest(sites, context.budget());
    double[] alone = new double[sites.size()];
    for (int v = 0; v < clients.size; v++) {
      alone[nearest.nearest()[v]] +=
          nearest.second()[v] > clients.unit(v, 1) ? clients.weights[v] : 0;
    }
    return IntStream.range(0, alone.length)
        .boxed()
        .min(Comparator.comparingDouble(center -> alone[center]))
        .orElseThrow();
  }
}

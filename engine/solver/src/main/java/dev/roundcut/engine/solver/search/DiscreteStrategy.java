package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The heuristics for centres at listed sites, in any space. With coordinates, the first solution is
 * that of the continuous problem, moved to sites. Otherwise it is a randomised farthest-first
 * traversal (Gonzalez, 1985), and for a sum a descent by swaps.
 */
final class DiscreteStrategy implements Strategy {
  /** The next centre serves the farthest of so many clients. More would chase outliers. */
  private static final int FARTHEST_OF = 17;

  /** The first descent makes so many passes over the candidates. More delay the bounds. */
  private static final long FIRST_PASSES = 3;

  private final SearchContext context;
  private final Incumbent incumbent;
  private final ProblemReduction reduction;
  private final List<Site> start;

  DiscreteStrategy(SearchContext context, List<Site> start) {
    this.context = context;
    this.incumbent = context.incumbent();
    this.reduction = new ProblemReduction(context);
    this.start = start;
  }

  @Override
  public void construct() {
    ValidatedProblem problem = context.problem();
    // A move to the nearest site would break radii, and pay no heed to its cost.
    if (problem.hasCoordinates()
        && !context.hasLimits()
        && !problem.goal().isCover()
        && !problem.constraints().hasSiteCosts()) {
      Strategy continuous =
          new ContinuousStrategy(context, start, new Snapping(context, reduction));
      new PhasedSearch(incumbent, continuous).step();
      return;
    }
    ClientSet clients = reduction.clients(0);
    List<Site> sites = reduction.sites();
    CandidateSites candidates = new CandidateSites(farthestFirst(clients, sites), sites);
    incumbent.offer(candidates.start());
    if (!context.problem().goal().isRadius() && incumbent.stretch() == 1) {
      SwapAnnealing descent = new SwapAnnealing(context, clients, candidates, 1);
      incumbent.offer(descent.run(FIRST_PASSES * sites.size(), 0, context.random()));
    }
  }

  @Override
  public SearchPhase minimax() {
    return new DiscreteMinimax(context, reduction);
  }

  @Override
  public SearchPhase minisum() {
    return new DiscreteMinisum(context, reduction);
  }

  @Override
  public SearchPhase covering() {
    return context.problem().constraints().limitsCenters()
        ? new MaxCoverPhase(context, minisum(), new DiscreteMinimax(context, reduction)::coverAll)
        : new DiscreteSetCover(context, reduction);
  }

  @Override
  public List<Site> latest() {
    return List.of();
  }

  /** Opens the starting sites, and then again and again the site nearest to a far client. */
  private List<Site> farthestFirst(ClientSet clients, List<Site> sites) {
    int wanted = Math.min(sites.size(), context.problem().goal().maxCenters().orElse(1));
    // The incumbent keeps every limit, which a traversal from elsewhere might not.
    List<Site> given = context.problem().mayBeInfeasible() ? incumbent.sites() : start;
    List<Site> open = new ArrayList<>();
    double[] distances = new double[clients.size];
    Arrays.setAll(distances, clients.service::existing);
    while (open.size() < Math.max(wanted, given.size())) {
      Site site =
          open.size() < given.size()
              ? given.get(open.size())
              : clients.nearestSite(farClient(distances), sites, context.budget());
      open.add(site);
      context.budget().spend(2L * clients.size * clients.effort);
      Arrays.setAll(distances, v -> Math.min(distances[v], clients.distance(v, site)));
    }
    return open;
  }

  private int farClient(double[] distances) {
    int farthest = context.random().nextInt(distances.length);
    for (int draw = 1; draw < FARTHEST_OF; draw++) {
      int other = context.random().nextInt(distances.length);
      farthest = distances[other] > distances[farthest] ? other : farthest;
    }
    return farthest;
  }
}

package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.GraphSpace;
import dev.roundcut.engine.model.MatrixSpace;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses the clients and the sites for a step among listed sites, where all would be too many. */
final class ProblemReduction {
  /** The largest summary to start on. A larger one is truer, and has longer columns. */
  private static final int MAX_SUMMARY_SIZE = 30_000;

  /** After so many idle steps the summary is given up for the clients themselves. */
  private static final int IDLE_STEPS_ON_SUMMARY = PhasedSearch.MAX_IDLE_STEPS / 4;

  /** Up to so many sites, or so many for each centre, all are candidates. More slow each pass. */
  private static final int MAX_SITES = 6_000;

  private static final int MAX_SITES_PER_CENTER = 4;

  /** Of more sites, so many near each centre are candidates, for its small moves. */
  private static final int SITES_NEAR_A_CENTER = 12;

  private final SearchContext context;
  private final Incumbent incumbent;
  private final ValidatedProblem problem;

  ProblemReduction(SearchContext context) {
    this.context = context;
    this.incumbent = context.incumbent();
    this.problem = context.problem();
  }

  ClientSet clients(int idleSteps) {
    SummaryLevels levels = context.levels();
    if (context.hasLimits() || problem.goal().isCover() || idleSteps >= IDLE_STEPS_ON_SUMMARY) {
      return levels.at(levels.last());
    }
    int centers = incumbent.hasSolution() ? incumbent.sites().size() : 1;
    return levels.at(Math.max(levels.fitFor(centers), levels.within(MAX_SUMMARY_SIZE)));
  }

  /** All sites; of very many, a new sample, and at coordinates those near the incumbent's. */
  List<Site> sites() {
    Space space = problem.space();
    int count = space.siteCount();
    int centers = Math.min(count, problem.goal().maxCenters().orElse(1));
    int maxSites = Math.max(MAX_SITES, MAX_SITES_PER_CENTER * centers);
    boolean isStored =
        space instanceof MatrixSpace || (space instanceof GraphSpace graph && graph.isPairs());
    if (count <= maxSites || isStored) {
      return space.sites();
    }
    List<Site> sites = new ArrayList<>();
    context.random().ints(maxSites / 2, 0, count).forEach(site -> sites.add(space.site(site)));
    if (incumbent.hasSolution() && problem.hasCoordinates()) {
      sitesNear(incumbent.sites()).forEach(sites::addAll);
    }
    return sites;
  }

  /** Those of some places at which a centre may open. */
  List<Site> allowed(List<Site> places) {
    return places.stream()
        .filter(site -> site.index() >= 0 || !problem.space().isListed())
        .toList();
  }

  boolean hasFewSites() {
    return problem.space().siteCount() <= MAX_SITES;
  }

  /** For each of some centres at coordinates, the few sites nearest to it, nearest first. */
  List<List<Site>> sitesNear(List<Site> centers) {
    return context.budget().map(centers.size(), center -> sitesNear(centers.get(center).point()));
  }

  private List<Site> sitesNear(double[] point) {
    CoordinateSpace space = problem.coordinates();
    int count = space.siteCount();
    context.budget().spend(count * space.effort());
    int[] nearest = new int[Math.min(SITES_NEAR_A_CENTER, count)];
    double[] keys = new double[nearest.length];
    Arrays.fill(keys, Double.POSITIVE_INFINITY);
    for (int site = 0; site < count; site++) {
      double key = space.geometry().key(space.sitePoints(), site, point, 0);
      int rank = nearest.length - 1;
      if (key < keys[rank]) {
        for (; rank > 0 && key < keys[rank - 1]; rank--) {
          keys[rank] = keys[rank - 1];
          nearest[rank] = nearest[rank - 1];
        }
        keys[rank] = key;
        nearest[rank] = site;
      }
    }
    return Arrays.stream(nearest).mapToObj(space::site).toList();
  }
}

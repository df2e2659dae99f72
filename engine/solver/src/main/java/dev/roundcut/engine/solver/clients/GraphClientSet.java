package dev.roundcut.engine.solver.clients;

import dev.roundcut.engine.model.GraphSpace;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The clients of a graph, or of pairs. A query is a search that ends where its answer does. */
final class GraphClientSet extends ClientSet {
  private final GraphSpace space;

  GraphClientSet(ValidatedProblem problem, GraphSpace space) {
    super(problem, space.weights(), problem.service());
    this.space = space;
  }

  @Override
  public double distance(int client, Site site) {
    return space.fromRow(space.firstRow(client), site);
  }

  @Override
  public Site placeOf(int client) {
    return space.site(space.firstRow(client));
  }

  @Override
  public Function<Site, SiteColumn> within(double[] reach, Budget budget) {
    Space.Nearby nearby = space.within(reach, budget);
    return site -> {
      SiteColumnBuilder column = new SiteColumnBuilder();
      nearby.visit(
          site.index(),
          (client, distance) -> {
            if (distance <= reach[client]) {
              column.add(client, distance);
            }
          });
      return column.build(site);
    };
  }

  @Override
  public IntFunction<int[]> sitesWithin(double[] reach, List<Site> sites, Budget budget) {
    if (space.isTabulated()) {
      return super.sitesWithin(reach, sites, budget);
    }
    int[] positions = new int[space.siteCount()];
    Arrays.fill(positions, -1);
    IntStream.range(0, sites.size()).forEach(at -> positions[sites.get(at).index()] = at);
    return client -> {
      IntStream.Builder found = IntStream.builder();
      space.sitesWithin(client, reach[client], (site, distance) -> found.add(positions[site]));
      return found.build().filter(position -> position >= 0).toArray();
    };
  }

  @Override
  public Site nearestSite(int client, List<Site> sites, Budget budget) {
    if (space.isTabulated()) {
      return super.nearestSite(client, sites, budget);
    }
    double[] distances = new double[space.siteCount()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    space.sitesWithin(
        client, service.limit(client), (site, distance) -> distances[site] = distance);
    budget.spend(sites.size());
    return Collections.min(sites, Comparator.comparingDouble(site -> distances[site.index()]));
  }

  @Override
  public NearestCenters nearest(List<Site> centers, Budget budget) {
    if (space.isTabulated()) {
      return super.nearest(centers, budget);
    }
    GraphSpace.Ranking ranking = space.rank(centers, NearestCenters.RANKS);
    List<double[]> ranks = ranking.distances().stream().map(space::ofClients).toList();
    return new NearestCenters(
        IntStream.range(0, size).map(v -> ranking.nearest()[space.firstRow(v)]).toArray(),
        ranks.get(0),
        ranks.get(1),
        ranks.get(2));
  }

  @Override
  public boolean isSparse() {
    return space.isPairs();
  }
}

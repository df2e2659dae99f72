package dev.roundcut.engine.solver;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.Nearest;
import dev.roundcut.engine.model.ServiceTerms;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.SiteColumn;
import dev.roundcut.engine.solver.clients.SummaryLevels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A cover in which each client that is still out of reach opens its nearest site.
 *
 * @param sites the sites that open; more than k if it gave up there
 * @param unreachable the clients that must be served, and that no site reaches
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record GreedyCover(List<Site> sites, int[] unreachable) {
  static GreedyCover of(ValidatedProblem problem, SummaryLevels levels, Budget budget) {
    Space space = problem.space();
    ServiceTerms service = problem.service();
    int k = problem.constraints().maxCenters();
    // Among coordinates, a centre at a client's own row reaches it.
    Optional<Nearest> nearest =
        problem.hasCoordinates() && space.placement() != Placement.SITES
            ? Optional.empty()
            : Optional.of(space.nearest(space.sites(), budget));
    ClientSet clients = levels.at(levels.last());
    int[] clientAt = levels.clientsInOrder();
    double[] reach = new double[clients.size];
    IntStream.Builder unreachable = IntStream.builder();
    for (int at = 0; at < reach.length; at++) {
      int v = clientAt[at];
      double distance = nearest.isEmpty() ? 0 : nearest.get().distances()[space.firstRow(v)];
      boolean reached = distance <= service.limit(v) && Double.isFinite(distance);
      reach[at] = service.mustBeReached(v) && reached ? service.limit(v) : -1;
      if (service.mustBeReached(v) && !reached) {
        unreachable.add(v);
      }
    }
    Function<Site, SiteColumn> columns = clients.within(reach, budget);
    boolean[] covered = new boolean[reach.length];
    List<Site> sites = new ArrayList<>();
    for (int at = 0; at < reach.length && sites.size() <= k; at++) {
      if (reach[at] >= 0 && !covered[at]) {
        int row = space.firstRow(clientAt[at]);
        Site site = space.site(nearest.map(each -> each.centers()[row]).orElse(row));
        sites.add(site);
        Arrays.stream(columns.apply(site).clients()).forEach(other -> covered[other] = true);
      }
    }
    return new GreedyCover(sites, unreachable.build().toArray());
  }
}

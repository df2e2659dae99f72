package dev.roundcut.engine.solver;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.Nearest;
import dev.roundcut.engine.model.ServiceTerms;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A cover in which each client that is still out of reach opens its nearest site.
 *
 * @param sites the sites that open; more than k if it gave up there
 * @param unreachable the clients that must be served, and that no site reaches
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record GreedyCover(List<Site> sites, int[] unreachable) {
  static GreedyCover of(ValidatedProblem problem, Budget budget) {
    Space space = problem.space();
    ServiceTerms service = problem.service();
    int k = problem.constraints().maxCenters();
    // Among coordinates, a centre at a client's own row reaches it.
    Optional<Nearest> nearest =
        problem.hasCoordinates() && space.placement() != Placement.SITES
            ? Optional.empty()
            : Optional.of(space.nearest(space.sites(), budget));
    double[] reach = new double[space.size()];
    IntStream.Builder unreachable = IntStream.builder();
    for (int v = 0; v < reach.length; v++) {
      double distance = nearest.isEmpty() ? 0 : nearest.get().distances()[space.firstRow(v)];
      boolean reached = distance <= service.limit(v) && Double.isFinite(distance);
      reach[v] = service.mustBeReached(v) && reached ? service.limit(v) : -1;
      if (service.mustBeReached(v) && !reached) {
        unreachable.add(v);
      }
    }
    Space.Nearby nearby = space.within(reach, budget);
    boolean[] covered = new boolean[reach.length];
    List<Site> sites = new ArrayList<>();
    for (int v = 0; v < reach.length && sites.size() <= k; v++) {
      if (reach[v] >= 0 && !covered[v]) {
        int row = space.firstRow(v);
        int site = nearest.map(each -> each.centers()[row]).orElse(row);
        sites.add(space.site(site));
        nearby.visit(site, (client, distance) -> covered[client] |= distance <= reach[client]);
      }
    }
    return new GreedyCover(sites, unreachable.build().toArray());
  }
}

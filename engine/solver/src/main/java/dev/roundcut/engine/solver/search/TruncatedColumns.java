package dev.roundcut.engine.solver.search;

import dev.roundcut.engine.model.Quantile;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.ClientSet;
import dev.roundcut.engine.solver.clients.NearestCenters;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;

/**
 * The columns and the ceilings on which swaps are priced for a sum. Columns are cut off a little
 * beyond each client's third nearest site at the start, and a client that is left farther pays as
 * if it were there. So the cost is an estimate from below, which is exact near the start.
 *
 * <p>A client that a rule keeps near a centre is cut off there instead, and beyond pays more than a
 * whole cluster would. With outliers, nobody pays more than about the dearest who is served at the
 * start.
 */
final class TruncatedColumns {
  /** The cut-off, as a multiple of that distance. More is exact for longer, with longer columns. */
  private static final double REACH_FACTOR = 1.1;

  private final ClientSet clients;
  private final double[] reach;
  private final double[] ceilings;
  private final BitSet needed = new BitSet();

  /**
   * Cuts the columns off around the candidates' start.
   *
   * @param stretch the most that radii may have
   * @param penaltyShare multiplies what an outlier pays, and what a client beyond a hard limit does
   */
  TruncatedColumns(
      SearchContext context,
      ClientSet clients,
      CandidateSites candidates,
      double stretch,
      double penaltyShare) {
    this.clients = clients;
    this.reach = new double[clients.size];
    this.ceilings = new double[clients.size];
    Space space = context.problem().space();
    NearestCenters nearest = clients.nearest(candidates.start(), context.budget());
    double total = 0;
    for (int v = 0; v < clients.size; v++) {
      double third = nearest.third()[v];
      double near = Double.isFinite(third) ? REACH_FACTOR * third : space.span();
      reach[v] = Math.min(near, clients.service.existing(v));
      ceilings[v] = clients.paid(v, reach[v]);
      total += clients.weights[v] * ceilings[v];
    }
    double dearestSite = candidates.all().stream().mapToDouble(this::costOf).max().orElseThrow();
    double clusterCost =
        (total / candidates.start().size() + 2 * dearestSite)
            * (clients.constraints.hasRadii() ? 1 : penaltyShare);
    for (int v = 0; v < clients.size; v++) {
      double allowed = clients.allowed(v, stretch);
      boolean mayBeCutOff =
          clients.isSparse() || (!space.isComplete() && Double.isInfinite(nearest.third()[v]));
      if (allowed >= 0 && (Double.isFinite(allowed) || mayBeCutOff)) {
        cutOff(v, Math.min(allowed, space.span() * REACH_FACTOR), clusterCost);
      }
    }
    if (clients.constraints.trimsSum()) {
      capAtOutliers(nearest.first(), penaltyShare);
    }
  }

  FastInterchange interchange(CandidateSites candidates, Budget budget) {
    Function<Site, SiteColumn> columns = clients.within(reach, budget).andThen(this::withCosts);
    FastInterchange.Rows rows = new FastInterchange.Rows(clients.weights, ceilings, needed);
    return new FastInterchange(candidates, columns, this::costOf, rows, budget);
  }

  private double costOf(Site site) {
    return clients.constraints.costAt(site.index());
  }

  private void cutOff(int v, double distance, double clusterCost) {
    double penalty = clients.service.statedPenalty(v);
    reach[v] = distance;
    needed.set(v, Double.isInfinite(penalty));
    ceilings[v] =
        needed.get(v) ? clients.paid(v, distance) + clusterCost / clients.weights[v] : penalty;
  }

  private void capAtOutliers(double[] distances, double share) {
    double[] paid = new double[clients.size];
    Arrays.setAll(paid, v -> distances[v] > reach[v] ? ceilings[v] : clients.paid(v, distances[v]));
    double dearest = Quantile.beyond(paid, clients.weights, clients.constraints.outliers());
    Arrays.setAll(ceilings, v -> Math.min(ceilings[v], share * dearest));
  }

  private SiteColumn withCosts(SiteColumn column) {
    if (clients.curve.isFree()) {
      return column.zeroed();
    }
    Arrays.setAll(column.values(), i -> clients.paid(column.clients()[i], column.values()[i]));
    return column;
  }
}

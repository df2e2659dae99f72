package dev.roundcut.engine.solver.state;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.checker.OutlierChoice;
import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.OutlierKnapsack;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Turns the places that an algorithm found into centres, and has the checker cost them. */
public record CenterCosting(ValidatedProblem problem, Budget budget) {
  /** The nodes of the search for outliers. They settle a dozen clients, and improve on more. */
  private static final int KNAPSACK_NODES = 20_000;

  /** Costs new centres, less any at a listed site that is open already. */
  public Solution atSites(List<Site> sites) {
    List<Site> existing = problem.constraints().existingSites();
    Set<Integer> open = new HashSet<>();
    existing.forEach(site -> open.add(site.index()));
    boolean listed = problem.space().isListed();
    return asGiven(
        sites.stream()
            .filter(site -> existing.stream().noneMatch(other -> isSamePoint(site, other)))
            .filter(site -> !listed || open.add(site.index()))
            .map(this::centerAt)
            .toList());
  }

  /** Costs new centres, with the best outliers that can be found for them. */
  public Solution asGiven(List<Center> centers) {
    double[] weights = problem.space().weights();
    double outliers = problem.constraints().outliers();
    OutlierChoice dearest =
        costs -> OutlierKnapsack.choose(costs, weights, outliers, KNAPSACK_NODES);
    return new Solution(problem, centers, dearest, budget);
  }

  private static boolean isSamePoint(Site a, Site b) {
    return a.point().length > 0 && Arrays.equals(a.point(), b.point());
  }

  private Center centerAt(Site site) {
    if (problem.space().isListed()) {
      return Center.atSite(site.index(), problem.space().coordinatesOf(site.index()));
    }
    // On the sphere, coordinates do not survive the way there and back, and a radius may be 0.
    CoordinateSpace space = problem.coordinates();
    Geometry geometry = space.geometry();
    int row = site.index();
    boolean needsRow =
        geometry.isSphere()
            && (problem.constraints().hasRadii()
                || problem.service().hasHardLimits()
                || problem.goal().isCover());
    for (int other = 0; needsRow && row < 0 && other < space.rowCount(); other++) {
      row = geometry.key(space.rowPoints(), other, site.point(), 0) == 0 ? other : -1;
    }
    return Center.at(row >= 0 ? space.coordinatesOf(row) : geometry.release(site.point()));
  }
}

package dev.roundcut.engine.solver;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.instance.ValueRanges;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.spi.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Turns centres that a caller brings into sites. */
final class GivenCenters {
  private GivenCenters() {}

  /** Centres to audit, which must be a solution as they are. */
  static Solution audited(Incumbent incumbent, List<Center> given) {
    ValidatedProblem problem = incumbent.problem();
    Budget budget = incumbent.budget();
    List<Center> centers = newOnes(problem, given);
    if (centers.size() < problem.constraints().minCenters()) {
      throw new InvalidInputException("centers", "there are none; give the centres to audit");
    }
    int most = problem.constraints().maxCenters();
    if (centers.size() > most) {
      throw new InvalidInputException(
          "centers",
          "there are %d, but k is %d; give k as %d"
              .formatted(centers.size(), most, centers.size()));
    }
    Space space = problem.space();
    List<Center> exact = new ArrayList<>();
    for (int index = 0; index < centers.size(); index++) {
      Site site = siteOf(problem, centers.get(index), "centers", index, budget);
      double[] stated = centers.get(index).coordinates();
      double[] place = site.index() < 0 ? stated : space.coordinatesOf(site.index());
      if (stated.length > 0
          && IntStream.range(0, stated.length).anyMatch(i -> stated[i] != place[i])) {
        throw new InvalidInputException(
            "centers",
            index,
            "%s is not a listed site, and the nearest is %s; let centres open anywhere, or move it"
                .formatted(Arrays.toString(stated), Arrays.toString(place)));
      }
      exact.add(space.isListed() ? Center.atSite(site.index(), place) : Center.at(place));
    }
    Solution solution = incumbent.costing().asGiven(exact);
    if (!solution.isFeasible()) {
      int[] missed =
          IntStream.range(0, space.size())
              .filter(v -> solution.isOutOfReach(v) && problem.service().mustBeReached(v))
              .toArray();
      throw new InvalidInputException(
          "problem.instance",
          space.firstRow(missed[0]),
          "no given centre reaches it%s, so they are no solution; add a centre, or allow a longer"
                  .formatted(missed.length > 1 ? " or " + (missed.length - 1) + " more" : "")
              + " distance or more outliers");
    }
    return solution;
  }

  /** The centres that are not among the existing ones. Without any of those, all are new. */
  private static List<Center> newOnes(ValidatedProblem problem, List<Center> centers) {
    List<Center> existing = problem.constraints().existing();
    return centers.stream()
        .filter(center -> existing.stream().noneMatch(other -> isAt(center, other)))
        .toList();
  }

  private static boolean isAt(Center center, Center existing) {
    return existing.site().isPresent()
        ? existing.site().equals(center.site())
        : Arrays.equals(existing.coordinates(), center.coordinates());
  }

  /** Centres to start from. Of too many, those that serve the most weight stay. */
  static List<Site> warm(ValidatedProblem problem, List<Center> given, Budget budget) {
    List<Center> centers = newOnes(problem, given);
    List<Site> sites =
        IntStream.range(0, centers.size())
            .mapToObj(index -> siteOf(problem, centers.get(index), "options.start", index, budget))
            .toList();
    Space clients = problem.space();
    int most = problem.constraints().maxCenters();
    if (sites.size() <= most) {
      return sites;
    }
    double[] served = new double[sites.size()];
    int[] nearest = clients.nearest(sites, budget).centers();
    for (int row = 0; row < nearest.length; row++) {
      served[nearest[row]] += clients.rowWeight(row);
    }
    return IntStream.range(0, sites.size())
        .boxed()
        .sorted(Comparator.comparingDouble(center -> -served[center]))
        .limit(most)
        .map(sites::get)
        .toList();
  }

  /** The site that a centre names, or its own place, or on listed sites the nearest one. */
  private static Site siteOf(
      ValidatedProblem problem, Center center, String field, int index, Budget budget) {
    Space space = problem.space();
    Space clients = problem.space();
    double[] coordinates = center.coordinates();
    if (center.site().isPresent() && (space.isListed() || coordinates.length == 0)) {
      int site = center.site().getAsInt();
      if (site < 0 || site >= space.siteCount()) {
        throw new InvalidInputException(
            field,
            index,
            "its site is %d; give one from 0 to %d".formatted(site, space.siteCount() - 1));
      }
      if (coordinates.length == 0) {
        return clients.site(site);
      }
    }
    if (!problem.hasCoordinates() || coordinates.length != space.dimension()) {
      throw new InvalidInputException(
          field,
          index,
          "it has %d coordinates; give %s"
              .formatted(
                  coordinates.length,
                  !problem.hasCoordinates()
                      ? "only its site, as the instance has no coordinates"
                      : space.dimension()));
    }
    Geometry geometry = problem.coordinates().geometry();
    try {
      ValueRanges.coordinates(coordinates, space.dimension(), geometry.metric(), field);
    } catch (InvalidInputException bad) {
      throw new InvalidInputException(field, index, bad.fault());
    }
    double[] point = geometry.embed(coordinates);
    if (!space.isListed()) {
      return Site.at(point);
    }
    budget.spend(space.siteCount() * clients.effort());
    return clients.site(
        center
            .site()
            .orElseGet(
                () ->
                    least(
                        space.siteCount(),
                        site -> geometry.key(problem.coordinates().sitePoints(), site, point, 0))));
  }

  private static int least(int count, IntToDoubleFunction value) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < count; index++) {
      double own = value.applyAsDouble(index);
      best = own < least ? index : best;
      least = Math.min(least, own);
    }
    return best;
  }
}

package dev.roundcut.engine.checker;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.Geometry;
import dev.roundcut.engine.model.Site;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.instance.ValueRanges;
import dev.roundcut.spi.InvalidInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the places of an answer's new centres, and refuses any that the problem does not allow. */
final class CenterSites {
  private CenterSites() {}

  static List<Site> of(ValidatedProblem problem, List<Center> centers) {
    Constraints constraints = problem.constraints();
    if (centers.size() < constraints.minCenters()) {
      throw new InvalidProofException("no centre is open");
    }
    if (centers.size() > constraints.maxCenters()) {
      throw new InvalidProofException(
          "%d %scentres are open, but at most %d may be"
              .formatted(
                  centers.size(),
                  constraints.existing().isEmpty() ? "" : "new ",
                  constraints.maxCenters()));
    }
    Set<Integer> taken = new HashSet<>();
    constraints.existingSites().forEach(site -> taken.add(site.index()));
    List<Site> sites = new ArrayList<>();
    for (Center center : centers) {
      int index = constraints.existing().size() + sites.size();
      Site site = siteOf(problem, center, index);
      if (center.isExisting() || (site.index() >= 0 && taken.contains(site.index()))) {
        throw new InvalidProofException(
            "centre "
                + index
                + " is new, but is marked as existing or is at an existing one's site");
      }
      sites.add(site);
    }
    return List.copyOf(sites);
  }

  private static Site siteOf(ValidatedProblem problem, Center center, int index) {
    Space space = problem.space();
    double[] coordinates = center.coordinates();
    if (space.isListed()) {
      int site = center.site().orElse(-1);
      if (site < 0 || site >= space.siteCount()) {
        throw new InvalidProofException("centre " + index + " is at none of the listed sites");
      }
      double[] listed = space.coordinatesOf(site);
      if (coordinates.length > 0
          && (coordinates.length != listed.length
              || IntStream.range(0, listed.length).anyMatch(i -> coordinates[i] != listed[i]))) {
        throw new InvalidProofException(
            "centre " + index + " is not where its site " + site + " is");
      }
      return problem.space().site(site);
    }
    if (center.site().isPresent() || coordinates.length != space.dimension()) {
      throw new InvalidProofException(
          "centre " + index + " must be just " + space.dimension() + " coordinates");
    }
    Geometry geometry = problem.coordinates().geometry();
    try {
      ValueRanges.coordinates(coordinates, space.dimension(), geometry.metric(), "centers");
    } catch (InvalidInputException bad) {
      throw new InvalidProofException("centre " + index + " is no place: " + bad.fault());
    }
    return Site.at(geometry.embed(coordinates));
  }
}

package dev.roundcut.cli.report;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import dev.roundcut.cli.answer.Answer;
import dev.roundcut.formats.input.Input;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Placement;
import dev.roundcut.v1.Points;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What a picture shows, under one numbering: the clients, the centres, the sites left closed. */
final class Marks {
  private final Input input;
  private final Points points;
  private final List<Center> centers;
  private final int[] closedSites;

  Marks(Answer answer) {
    Instance instance = answer.problem().getInstance();
    this.input = answer.input();
    this.points = instance.getPoints();
    this.centers = answer.hasSolution() ? answer.result().getCentersList() : existing(instance);
    Placement placement = instance.getPlacement();
    boolean atSites =
        placement == Placement.PLACEMENT_SITES || placement == Placement.PLACEMENT_UNSPECIFIED;
    this.closedSites = atSites && input.listsSites() ? sitesWithoutCenter() : new int[0];
  }

  int size() {
    return clients() + centers.size() + closedSites.length;
  }

  /** The number of clients. A client's mark is its row. */
  int clients() {
    return input.rows();
  }

  /** The solution's centres; without a solution, the existing ones. */
  List<Center> centers() {
    return centers;
  }

  int ofCenter(int center) {
    return clients() + center;
  }

  int closedCount() {
    return closedSites.length;
  }

  /** The row among the sites of one that is left closed. */
  int closedSite(int index) {
    return closedSites[index];
  }

  int ofClosedSite(int index) {
    return clients() + centers.size() + index;
  }

  /** A mark's coordinates in the user's units, if some file gives them. */
  Optional<double[]> position(int mark) {
    if (mark < clients()) {
      return input.clients().position(mark);
    }
    return mark < ofClosedSite(0)
        ? input.centerPosition(centers.get(mark - clients()))
        : input.sites().position(closedSites[mark - ofClosedSite(0)]);
  }

  /** Among points, a mark's coordinates as they were solved. */
  double[] solvedPosition(int mark) {
    if (mark < clients()) {
      return Doubles.toArray(slice(points.getCoordinatesList(), mark));
    }
    return Doubles.toArray(
        mark < ofClosedSite(0)
            ? centers.get(mark - clients()).getCoordinatesList()
            : slice(points.getSitesList(), closedSites[mark - ofClosedSite(0)]));
  }

  /** An existing centre among points has no site, and occupies any that is at its place. */
  private int[] sitesWithoutCenter() {
    Set<Integer> open = new HashSet<>();
    Set<List<Double>> occupied = new HashSet<>();
    for (Center center : centers) {
      if (center.hasSite()) {
        open.add(center.getSite());
      } else {
        occupied.add(center.getCoordinatesList());
      }
    }
    return IntStream.range(0, input.sites().size())
        .filter(site -> !open.contains(site))
        .filter(site -> !occupied.contains(slice(points.getSitesList(), site)))
        .toArray();
  }

  private List<Double> slice(List<Double> packed, int row) {
    return packed.subList(row * points.getDimension(), (row + 1) * points.getDimension());
  }

  private static List<Center> existing(Instance instance) {
    List<Center> existing = new ArrayList<>();
    for (int site : instance.getConstraints().getExistingSitesList()) {
      existing.add(Center.newBuilder().setExisting(true).setSite(site).build());
    }
    int dimension = Math.max(1, instance.getPoints().getDimension());
    List<Double> packed = instance.getConstraints().getExistingCoordinatesList();
    for (List<Double> place : Lists.partition(packed, dimension)) {
      existing.add(Center.newBuilder().setExisting(true).addAllCoordinates(place).build());
    }
    return existing;
  }
}

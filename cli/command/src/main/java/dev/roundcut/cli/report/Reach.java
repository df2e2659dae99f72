package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.Answer;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How far centres may serve, as outlines in a picture. With one limit for all clients they surround
 * the centres. A client that is left out by a limit of its own, or that is at fault where there is
 * no solution, gets the outline within which it needs a centre.
 *
 * <p>There are none unless the picture shows the very coordinates that distances are measured in: a
 * drive time is no circle.
 */
final class Reach {
  /** More outlines than this would hide the clients. */
  private static final int MOST_OUTLINES = 150;

  /** A multiple of 8, so that the corners of a square or a diamond are among the directions. */
  private static final int DIRECTIONS = 120;

  /** Half the globe lies within this distance, and an outline would no longer show its inside. */
  private static final double HEMISPHERE_KM = Math.PI / 2 * Globe.RADIUS_KM;

  /** A ring in the picture's plane, around a centre, or for -1 around a client. */
  record Outline(int center, List<Place> ring) {}

  private final Answer answer;
  private final PlotLayout layout;
  private final Points points;
  private final List<Outline> outlines = new ArrayList<>();
  private String legend = "";

  Reach(Answer answer, PlotLayout layout) {
    this.answer = answer;
    this.layout = layout;
    this.points = answer.problem().getInstance().getPoints();
    if (points.getDimension() != 2) {
      return;
    }
    OptionalDouble common = answer.commonReach();
    String distance =
        common.isPresent() ? DistanceText.of(answer, common.getAsDouble()) : "its own limit";
    if (answer.hasSolution() && common.isPresent()) {
      legend = "Within " + distance + " of a centre";
      surroundCenters(common.getAsDouble());
    } else {
      legend = "Within " + distance + " of a crossed client";
      surroundClients();
    }
  }

  List<Outline> outlines() {
    return outlines;
  }

  String legend() {
    return legend;
  }

  private void surroundCenters(double radius) {
    if (answer.centerCount() <= MOST_OUTLINES) {
      for (int center = 0; center < answer.centerCount(); center++) {
        surround(layout.marks().ofCenter(center), radius, center);
      }
    }
  }

  private void surroundClients() {
    int[] rows = LeftOut.rows(answer);
    if (rows.length <= MOST_OUTLINES) {
      for (int row : rows) {
        surround(row, answer.reach(row), -1);
      }
    }
  }

  private void surround(int mark, double radius, int center) {
    boolean onSphere = points.getMetric() == Metric.METRIC_GREAT_CIRCLE;
    if (radius == 0 || radius >= (onSphere ? HEMISPHERE_KM : Double.POSITIVE_INFINITY)) {
      return;
    }
    double[] middle = layout.marks().solvedPosition(mark);
    List<Place> edge =
        onSphere ? Globe.circle(new Place(middle[1], middle[0]), radius) : ball(middle, radius);
    if (layout.globe().isEmpty()) {
      outlines.add(new Outline(center, edge));
    } else if (edge.stream().allMatch(place -> Math.abs(place.y()) <= 90)) {
      layout.globe().get().rings(edge).forEach(ring -> outlines.add(new Outline(center, ring)));
    }
  }

  /** The edge of the metric's ball, in the user's units. */
  private List<Place> ball(double[] middle, double radius) {
    List<Place> edge = new ArrayList<>();
    for (int direction = 0; direction < DIRECTIONS; direction++) {
      double first = Math.cos(2 * Math.PI * direction / DIRECTIONS);
      double second = Math.sin(2 * Math.PI * direction / DIRECTIONS);
      double length =
          switch (points.getMetric()) {
            case METRIC_MANHATTAN -> Math.abs(first) + Math.abs(second);
            case METRIC_CHEBYSHEV -> Math.max(Math.abs(first), Math.abs(second));
            default -> 1;
          };
      double[] solved = {middle[0] + radius * first / length, middle[1] + radius * second / length};
      edge.add(layout.oriented(answer.input().original(solved)));
    }
    return edge;
  }
}

package dev.roundcut.cli.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The part of the plane that a picture shows: every mark, and the reach if it is not far more. */
final class View {
  static final double TALLEST = 600;

  private static final double PADDING = 1.12;

  /** Outlines widen the view by at most this share of the marks' extent on each side. */
  private static final double ROOM_FOR_REACH = 0.3;

  /** With labelled axes, one scale gives way to two when they differ by more than this factor. */
  private static final double MOST_DISTORTION = 5;

  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

  private View() {}

  static Frame fit(PlotLayout layout, List<Reach.Outline> outlines) {
    View view = new View();
    layout.knownPlaces().forEach(place -> view.include(place.x(), place.y()));
    view.makeRoom(outlines);
    return view.frame(layout.axisNames());
  }

  private void include(double x, double y) {
    xs.accept(x);
    ys.accept(y);
  }

  private void makeRoom(List<Reach.Outline> outlines) {
    double extent = Math.max(span(xs), span(ys));
    double room = extent > 0 ? ROOM_FOR_REACH * extent : Double.POSITIVE_INFINITY;
    Place least = new Place(xs.getMin() - room, ys.getMin() - room);
    Place most = new Place(xs.getMax() + room, ys.getMax() + room);
    for (Reach.Outline outline : outlines) {
      for (Place place : outline.ring()) {
        include(
            Math.max(least.x(), Math.min(most.x(), place.x())),
            Math.max(least.y(), Math.min(most.y(), place.y())));
      }
    }
  }

  /** Both directions get one scale, unless labelled axes would then leave only a sliver. */
  private Frame frame(List<String> axisNames) {
    boolean hasAxes = !axisNames.isEmpty();
    double left = hasAxes ? Frame.LEFT_MARGIN : 0;
    double right = Frame.WIDTH - (hasAxes ? 20 : 0);
    double perPixelAcross = span(xs) * PADDING / (right - left);
    double spanUp = span(ys) * PADDING;
    double height = axisNames.contains("") ? TALLEST / 3 : TALLEST;
    double perPixelUp = spanUp / height;
    double common = Math.max(perPixelAcross, perPixelUp);
    boolean alike = common < MOST_DISTORTION * Math.min(perPixelAcross, perPixelUp);
    if (!hasAxes || (height == TALLEST && alike)) {
      perPixelAcross = common;
      perPixelUp = common;
      height = common > 0 ? Math.max(TALLEST / 2, spanUp / common) : TALLEST / 2;
    }
    return new Frame(around(xs, perPixelAcross, left, right), around(ys, perPixelUp, height, 0));
  }

  private static double span(DoubleSummaryStatistics values) {
    return values.getMax() - values.getMin();
  }

  private static Scale around(
      DoubleSummaryStatistics values, double perPixel, double first, double last) {
    double middle = (values.getMin() + values.getMax()) / 2;
    double half = perPixel * Math.abs(last - first) / 2;
    return new Scale(middle - half, middle + half, first, last);
  }
}

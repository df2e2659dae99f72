package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.FigureText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The parallels and meridians of a map, labelled where they enter from the left or from below. */
final class Graticule {
  private static final double[] GRID_DEGREES = {
    0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30
  };

  /** At most so many lines lie between the middle of a picture and its corner. */
  private static final int LINES_TO_CORNER = 5;

  private static final int LINE_PIECES = 180;
  private static final double LABEL_ROOM = 40;

  private final Globe globe;
  private final Frame frame;
  private final Markup page;
  private final ClippedPath lines;

  private Graticule(Globe globe, Frame frame, Markup page) {
    this.globe = globe;
    this.frame = frame;
    this.page = page;
    this.lines = new ClippedPath(frame);
  }

  static void draw(Globe globe, Frame frame, Markup page) {
    page.open("g", "class", "axes");
    new Graticule(globe, frame, page).drawLines();
    page.close("g");
  }

  private void drawLines() {
    Place middle = globe.middle();
    double span = globe.degreesInView(frame);
    double south = Math.max(-90, middle.y() - span);
    double north = Math.min(90, middle.y() + span);
    double narrowing = Math.cos(Math.toRadians(Math.max(Math.abs(south), Math.abs(north))));
    double halfWidth = Math.min(180, span / narrowing);
    double step = gridStep(span / LINES_TO_CORNER);
    for (long i = (long) Math.ceil(south / step); i * step <= north; i++) {
      drawLine(new Place(-halfWidth, i * step), new Place(halfWidth, i * step), true);
    }
    step = gridStep(span / LINES_TO_CORNER / Math.cos(Math.toRadians(middle.y())));
    long first = (long) Math.ceil((middle.x() - halfWidth) / step);
    for (long i = first; i * step < middle.x() + halfWidth; i++) {
      double east = i * step - middle.x();
      drawLine(new Place(east, south), new Place(east, north), false);
    }
    lines.draw(page, "graticule");
  }

  /** Draws a line between places whose x is east of the map's middle, as far as the horizon. */
  private void drawLine(Place from, Place to, boolean parallel) {
    List<Place> corners = new ArrayList<>();
    for (int piece = 0; piece <= LINE_PIECES; piece++) {
      double east = from.x() + (to.x() - from.x()) * piece / LINE_PIECES;
      double latitude = from.y() + (to.y() - from.y()) * piece / LINE_PIECES;
      Place place = new Place(globe.middle().x() + east, latitude);
      if (!globe.isWholeWorld() && Globe.degreesApart(globe.middle(), place) > Globe.HORIZON) {
        lines.addLine(corners);
        corners.clear();
        continue;
      }
      Place here = globe.project(latitude, east);
      if (!corners.isEmpty()) {
        Place before = frame.pixel(corners.get(corners.size() - 1));
        if (parallel) {
          labelParallel(latitude, before, frame.pixel(here));
        } else {
          labelMeridian(place.x(), before, frame.pixel(here));
        }
      }
      corners.add(here);
    }
    lines.addLine(corners);
  }

  private void labelParallel(double latitude, Place from, Place to) {
    if (from.x() < 0 && to.x() >= 0) {
      double y = from.y() - from.x() * (to.y() - from.y()) / (to.x() - from.x());
      if (y > LABEL_ROOM && y < frame.up().firstPixel() - LABEL_ROOM) {
        page.element("text", label(latitude, "N", "S"), "class", "start", "x", 6, "y", y - 5);
      }
    }
  }

  private void labelMeridian(double longitude, Place from, Place to) {
    double bottom = frame.up().firstPixel();
    if ((from.y() > bottom) != (to.y() > bottom)) {
      double x = from.x() + (bottom - from.y()) * (to.x() - from.x()) / (to.y() - from.y());
      if (x > LABEL_ROOM && x < Frame.WIDTH - LABEL_ROOM) {
        page.element("text", label(longitude, "E", "W"), "x", x, "y", bottom - 6);
      }
    }
  }

  private static String label(double degrees, String positive, String negative) {
    double signed = Math.round(Math.IEEEremainder(degrees, 360) * 1e6) / 1e6;
    String side = signed % 180 == 0 ? "" : signed < 0 ? negative : positive;
    return FigureText.amount(Math.abs(signed)) + "\u00b0" + side;
  }

  private static double gridStep(double least) {
    return Arrays.stream(GRID_DEGREES).filter(step -> step >= least).findFirst().orElse(30);
  }
}

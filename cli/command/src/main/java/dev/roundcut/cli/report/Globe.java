package dev.roundcut.cli.report;

import dev.roundcut.cli.answer.FigureText;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An equal-area map of places. A region gets Lambert's azimuthal projection about its middle, so
 * the date line and the poles tear nothing. Places all over the world get Hammer's projection.
 */
final class Globe {
  private static final double WIDEST_REGION = Math.toRadians(75);
  private static final double[] GRID_DEGREES = {
    0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30
  };
  private static final int LINE_PIECES = 90;
  private static final double LABEL_ROOM = 24;

  private final double middleLatitude;
  private final double middleLongitude;
  private final double reach;
  private final boolean wholeWorld;

  /** The map for these places, in degrees. */
  Globe(double[] latitudes, double[] longitudes) {
    double[] sum = new double[3];
    for (int i = 0; i < latitudes.length; i++) {
      double latitude = Math.toRadians(latitudes[i]);
      sum[0] += Math.cos(latitude) * Math.cos(Math.toRadians(longitudes[i]));
      sum[1] += Math.cos(latitude) * Math.sin(Math.toRadians(longitudes[i]));
      sum[2] += Math.sin(latitude);
    }
    double north = Math.toDegrees(Math.atan2(sum[2], Math.hypot(sum[0], sum[1])));
    double east = Math.toDegrees(Math.atan2(sum[1], sum[0]));
    double leastCosine =
        IntStream.range(0, latitudes.length)
            .mapToDouble(i -> turned(latitudes[i], longitudes[i] - east, north)[2])
            .min()
            .orElse(1);
    double angle = Math.acos(Math.max(-1, Math.min(1, leastCosine)));
    this.wholeWorld = angle > WIDEST_REGION;
    this.middleLatitude = wholeWorld ? 0 : north;
    this.middleLongitude = wholeWorld ? 0 : east;
    this.reach = Math.toDegrees(angle);
  }

  String name() {
    return wholeWorld ? "Hammer's equal-area map" : "Lambert's azimuthal equal-area map";
  }

  /** East and north on the map, in radii of the globe. The longitude is from -180 to 180. */
  double[] project(double latitude, double longitude) {
    double squeeze = wholeWorld ? 2 : 1;
    double[] place = turned(latitude, (longitude - middleLongitude) / squeeze, middleLatitude);
    double factor = Math.sqrt(2 / Math.max(1e-9, 1 + place[2]));
    return new double[] {squeeze * factor * place[0], factor * place[1]};
  }

  /** Draws the parallels and meridians. The picture's edge cuts them off. */
  void drawGraticule(Frame frame, Markup page) {
    double span = wholeWorld ? 180 : Math.min(90, Math.max(4 * reach, 0.01));
    double south = Math.max(-90, middleLatitude - span);
    double north = Math.min(90, middleLatitude + span);
    double narrowing = Math.cos(Math.toRadians(Math.max(Math.abs(south), Math.abs(north))));
    double halfWidth = Math.min(180, span / narrowing);
    double west = middleLongitude - halfWidth;
    double east = middleLongitude + halfWidth;
    double step = gridStep(span / 12);
    page.open("g", "class", "axes");
    for (long i = (long) Math.ceil(south / step); i * step <= north; i++) {
      drawLine(new double[] {i * step, west}, new double[] {i * step, east}, frame, page);
    }
    step = gridStep(span / 12 / Math.cos(Math.toRadians(middleLatitude)));
    for (long i = (long) Math.ceil(west / step); i * step <= east; i++) {
      drawLine(new double[] {south, i * step}, new double[] {north, i * step}, frame, page);
    }
    page.close("g");
  }

  /** Draws a parallel or a meridian, labelled where it enters from the left or from below. */
  private void drawLine(double[] from, double[] to, Frame frame, Markup page) {
    boolean parallel = from[0] == to[0];
    StringBuilder corners = new StringBuilder();
    double[] before = {};
    for (int piece = 0; piece <= LINE_PIECES; piece++) {
      double share = piece / (double) LINE_PIECES;
      double[] here =
          project(from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1]));
      corners.append(frame.corner(here[0], here[1])).append(' ');
      int axis = parallel ? 0 : 1;
      double edge = parallel ? frame.across().low() : frame.up().low();
      if (piece > 0 && before[axis] < edge && here[axis] >= edge) {
        double part = (edge - before[axis]) / (here[axis] - before[axis]);
        double along = before[1 - axis] + part * (here[1 - axis] - before[1 - axis]);
        drawLabel(parallel, parallel ? from[0] : from[1], along, frame, page);
      }
      before = here;
    }
    page.shape("polyline", "points", corners);
  }

  private static void drawLabel(
      boolean parallel, double degrees, double along, Frame frame, Markup page) {
    double signed = Math.IEEEremainder(degrees, 360);
    String side = parallel ? (signed < 0 ? "S" : "N") : (signed < 0 ? "W" : "E");
    String label = FigureText.amount(Math.abs(signed)) + "\u00b0" + (signed == 0 ? "" : side);
    double x = parallel ? 6 : frame.across().pixel(along);
    double y = parallel ? frame.up().pixel(along) - 5 : frame.up().firstPixel() - 6;
    boolean fits =
        parallel
            ? y > LABEL_ROOM / 2 && y < frame.up().firstPixel() - LABEL_ROOM
            : x > LABEL_ROOM && x < Frame.WIDTH - LABEL_ROOM;
    if (fits) {
      page.element("text", label, "class", parallel ? "start" : "", "x", x, "y", y);
    }
  }

  private static double gridStep(double least) {
    return Arrays.stream(GRID_DEGREES).filter(step -> step >= least).findFirst().orElse(30);
  }

  /** A place as east, north and towards the viewer, who is above longitude 0 at some latitude. */
  private static double[] turned(double latitude, double longitude, double viewerLatitude) {
    double up = Math.sin(Math.toRadians(latitude));
    double out = Math.cos(Math.toRadians(latitude));
    double ahead = out * Math.cos(Math.toRadians(longitude));
    double sine = Math.sin(Math.toRadians(viewerLatitude));
    double cosine = Math.cos(Math.toRadians(viewerLatitude));
    return new double[] {
      out * Math.sin(Math.toRadians(longitude)),
      cosine * up - sine * ahead,
      sine * up + cosine * ahead
    };
  }
}

package dev.roundcut.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An equal-area map of places. A region gets Lambert's azimuthal projection about its middle, so
 * the antimeridian and the poles tear nothing. Places all over the world get Hammer's projection,
 * cut along the meridian that is farthest from them.
 *
 * <p>A place on the globe has its longitude as x and its latitude as y, in degrees. A place on the
 * map is in radii of the globe.
 */
final class Globe {
  static final double RADIUS_KM = 6371.0088;

  /** In degrees from its middle, where a region's map ends: beyond, shapes are unrecognisable. */
  static final double HORIZON = 110;

  private static final double WIDEST_REGION = 75;
  private static final int CIRCLE_PIECES = 180;

  private final Place middle;
  private final boolean wholeWorld;

  /** The map for these places. */
  Globe(Supplier<Stream<Place>> places) {
    double[] sum = new double[3];
    places
        .get()
        .map(place -> turned(place.y(), place.x(), 0))
        .forEach(direction -> Arrays.setAll(sum, axis -> sum[axis] + direction[axis]));
    Place mean =
        new Place(
            Math.toDegrees(Math.atan2(sum[0], sum[2])),
            Math.toDegrees(Math.atan2(sum[1], Math.hypot(sum[0], sum[2]))));
    this.wholeWorld = places.get().anyMatch(place -> degreesApart(mean, place) > WIDEST_REGION);
    this.middle =
        wholeWorld ? new Place(Math.IEEEremainder(cut(places.get()) + 180, 360), 0) : mean;
  }

  String name() {
    return wholeWorld ? "Hammer's equal-area map" : "Lambert's azimuthal equal-area map";
  }

  boolean isWholeWorld() {
    return wholeWorld;
  }

  Place middle() {
    return middle;
  }

  /** The degrees east of the map's middle, from -180 to 180. */
  double eastOf(double longitude) {
    return Math.IEEEremainder(longitude - middle.x(), 360);
  }

  Place project(Place place) {
    return project(place.y(), eastOf(place.x()));
  }

  /** The place so many degrees east of the middle. The sign says on which side of the cut. */
  Place project(double latitude, double east) {
    double squeeze = wholeWorld ? 2 : 1;
    double[] place = turned(latitude, east / squeeze, middle.y());
    double factor = Math.sqrt(2 / Math.max(1e-9, 1 + place[2]));
    return new Place(squeeze * factor * place[0], factor * place[1]);
  }

  /** Whether the short way between two places on the globe crosses the map's cut. */
  boolean tears(Place one, Place other) {
    return wholeWorld && Math.abs(eastOf(one.x()) - eastOf(other.x())) > 180;
  }

  /** How many degrees from the middle a picture shows at most. */
  double degreesInView(Frame frame) {
    if (wholeWorld) {
      return 180;
    }
    double farthest =
        Math.hypot(
            Math.max(-frame.across().low(), frame.across().high()),
            Math.max(-frame.up().low(), frame.up().high()));
    return Math.min(HORIZON, Math.toDegrees(2 * Math.asin(Math.min(1, farthest / 2))));
  }

  /** The edge of the map. */
  List<Place> outline() {
    double height = wholeWorld ? Math.sqrt(2) : 2 * Math.sin(Math.toRadians(HORIZON) / 2);
    double width = wholeWorld ? 2 * height : height;
    return IntStream.range(0, CIRCLE_PIECES)
        .mapToDouble(piece -> 2 * Math.PI * piece / CIRCLE_PIECES)
        .mapToObj(angle -> new Place(width * Math.cos(angle), height * Math.sin(angle)))
        .toList();
  }

  /** The places on the globe at this distance from a centre, all the way round. */
  static List<Place> circle(Place center, double kilometres) {
    double angle = kilometres / RADIUS_KM;
    double sine = Math.sin(Math.toRadians(center.y()));
    double cosine = Math.cos(Math.toRadians(center.y()));
    List<Place> circle = new ArrayList<>();
    for (int piece = 0; piece < CIRCLE_PIECES; piece++) {
      double bearing = 2 * Math.PI * piece / CIRCLE_PIECES;
      double east = Math.sin(angle) * Math.sin(bearing);
      double north = Math.sin(angle) * Math.cos(bearing);
      double up = sine * Math.cos(angle) + cosine * north;
      double ahead = cosine * Math.cos(angle) - sine * north;
      circle.add(
          new Place(
              center.x() + Math.toDegrees(Math.atan2(east, ahead)),
              Math.toDegrees(Math.atan2(up, Math.hypot(east, ahead)))));
    }
    return circle;
  }

  /**
   * The rings on the map of a convex region of less than half the globe, given by its edge. The cut
   * of a world map parts it in two, or opens it if it holds a pole.
   */
  List<List<Place>> rings(List<Place> edge) {
    if (!wholeWorld) {
      return List.of(edge.stream().map(this::project).toList());
    }
    List<Place> unbroken = new ArrayList<>();
    double east = eastOf(edge.get(0).x());
    for (int i = 0; i < edge.size(); i++) {
      unbroken.add(new Place(east, edge.get(i).y()));
      east += Math.IEEEremainder(edge.get((i + 1) % edge.size()).x() - edge.get(i).x(), 360);
    }
    if (Math.abs(east - unbroken.get(0).x()) > 180) {
      return List.of(aroundPole(edge));
    }
    List<List<Place>> rings = new ArrayList<>();
    for (int shift : new int[] {0, -360, 360}) {
      if (unbroken.stream().anyMatch(place -> Math.abs(place.x() + shift) < 180)) {
        rings.add(
            unbroken.stream()
                .map(place -> project(place.y(), Math.max(-180, Math.min(180, place.x() + shift))))
                .toList());
      }
    }
    return rings;
  }

  /** From the pole down the map's west edge, along the region's edge, and up the east edge. */
  private List<Place> aroundPole(List<Place> edge) {
    List<Place> westToEast =
        edge.stream().sorted(Comparator.comparingDouble(place -> eastOf(place.x()))).toList();
    double pole = Math.copySign(90, edge.stream().mapToDouble(Place::y).sum());
    double atCut = (westToEast.get(0).y() + westToEast.get(edge.size() - 1).y()) / 2;
    List<Place> ring = new ArrayList<>();
    for (int piece = 0; piece <= CIRCLE_PIECES; piece++) {
      ring.add(project(pole + (atCut - pole) * piece / CIRCLE_PIECES, -180));
    }
    westToEast.forEach(place -> ring.add(project(place)));
    for (int piece = CIRCLE_PIECES; piece > 0; piece--) {
      ring.add(project(pole + (atCut - pole) * piece / CIRCLE_PIECES, 180));
    }
    return ring;
  }

  static double degreesApart(Place one, Place other) {
    double[] seen = turned(other.y(), other.x() - one.x(), one.y());
    return Math.toDegrees(Math.atan2(Math.hypot(seen[0], seen[1]), seen[2]));
  }

  /**
   * The meridian between the atlas's tiles that is farthest from the places, counted in whole
   * tiles. Of equals it is the first east of the antimeridian, or that itself.
   */
  private static int cut(Stream<Place> places) {
    int columns = 360 / Atlas.TILE_DEGREES;
    boolean[] taken = new boolean[columns];
    places
        .mapToInt(place -> (int) Math.floor(place.x() % 360 / Atlas.TILE_DEGREES))
        .forEach(column -> taken[Math.floorMod(column, columns)] = true);
    int best = columns / 2;
    int widest = 0;
    for (int column = columns / 2; column < columns / 2 + columns; column++) {
      int free = 0;
      while (!taken[(column + free) % columns]
          && !taken[Math.floorMod(column - 1 - free, columns)]) {
        free++;
      }
      if (free > widest) {
        widest = free;
        best = column;
      }
    }
    return best * Atlas.TILE_DEGREES;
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

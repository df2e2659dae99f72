package dev.roundcut.formats.reader;

import dev.roundcut.formats.table.ValueRange;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The centre of mass of some polygons, less their holes, in the plane of their coordinates. */
final class PolygonCentroid {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final double ANTIMERIDIAN = 180;

  /** Three corners, and the first again. */
  private static final int SHORTEST_RING = 4;

  private PolygonCentroid() {}

  /** The centroid, or null if some polygon has no ring, or a ring has too few corners. */
  static double @Nullable [] of(List<GeoJsonShape> polygons) {
    boolean split = isSplitAtAntimeridian(polygons);
    List<Polygon> built = new ArrayList<>();
    for (GeoJsonShape polygon : polygons) {
      List<LinearRing> rings = new ArrayList<>();
      for (GeoJsonShape ring : polygon.parts()) {
        CoordinateList corners = new CoordinateList();
        for (double[] at : ring.positions()) {
          if (at.length < 2 || !ValueRange.NUMBER.holds(at[0]) || !ValueRange.NUMBER.holds(at[1])) {
            return null;
          }
          corners.add(
              new Coordinate(split && at[0] < 0 ? at[0] + 2 * ANTIMERIDIAN : at[0], at[1]), true);
        }
        corners.closeRing();
        if (corners.size() < SHORTEST_RING) {
          return null;
        }
        rings.add(FACTORY.createLinearRing(corners.toCoordinateArray()));
      }
      if (rings.isEmpty()) {
        return null;
      }
      built.add(
          FACTORY.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new)));
    }
    Coordinate center =
        Centroid.getCentroid(FACTORY.createMultiPolygon(built.toArray(Polygon[]::new)));
    return new double[] {
      split ? Math.IEEEremainder(center.x, 2 * ANTIMERIDIAN) : center.x, center.y
    };
  }

  /**
   * Whether the parts lie at both edges of the map, as Alaska's and Fiji's do, and none between.
   */
  private static boolean isSplitAtAntimeridian(List<GeoJsonShape> polygons) {
    List<double[]> positions = polygons.stream().flatMap(p -> p.positions().stream()).toList();
    return polygons.size() > 1
        && positions.stream()
            .allMatch(at -> Math.abs(at[0]) > ANTIMERIDIAN / 2 && Math.abs(at[0]) <= ANTIMERIDIAN)
        && positions.stream().anyMatch(at -> at[0] > 0)
        && positions.stream().anyMatch(at -> at[0] < 0);
  }
}

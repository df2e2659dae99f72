package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.Crs;
import dev.roundcut.formats.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a file's units, so that degrees never meet metres.
 *
 * @param degrees whether its coordinates are named as latitude and longitude, and can be those
 * @param assumed whether only GeoJSON's default says so, which files in the plane rely on too
 * @param planar whether they are declared as projected, or are too large for degrees
 */
record CoordinateUnits(@Nullable Crs crs, boolean degrees, boolean assumed, boolean planar) {
  static CoordinateUnits of(PointRows points) {
    boolean two = points.columns().size() == 2;
    return new CoordinateUnits(
        points.crs(),
        points.isInDegrees(),
        points.fromFormat() && points.crs() == null,
        two && (points.isProjected() || points.exceedsDegrees()));
  }

  /** Refuses another file whose system differs from the clients'. */
  void requireAlike(CoordinateUnits other, Source source) {
    boolean differ =
        (crs != null && other.crs != null)
            ? !crs.isSameAs(other.crs)
            : (excludes(other) || other.excludes(this));
    if (differ) {
      throw source.fault(
          "its coordinates are %s, and the clients' are %s; reproject the files to one crs"
              .formatted(other.describe(), describe()));
    }
  }

  private boolean excludes(CoordinateUnits other) {
    return degrees && other.planar && (!assumed || other.crs != null);
  }

  private String describe() {
    return crs != null ? "in the crs " + crs : degrees ? "degrees" : "too large for degrees";
  }
}

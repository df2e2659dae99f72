package dev.roundcut.engine.checker.boxes;

import static dev.roundcut.engine.model.RoundingError.RESOLUTION;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.model.Geometry;

/** A range of latitudes and longitudes on the unit sphere, bounded by the cap around it. */
final class SphericalPatch implements Region {
  private static final Geometry SPHERE = new Geometry(Metric.GREAT_CIRCLE, 2);

  /** More than the absolute error of the cosine of a latitude. */
  private static final double COSINE_ERROR = 1e-15;

  /** More than the relative error of the cap's radius. */
  private static final double RADIUS_ERROR = 1e-12;

  private final Box degrees;
  private final double[] middle;
  private final double northSouth;
  private final double eastWest;
  private final double radius;

  private SphericalPatch(Box degrees) {
    this.degrees = degrees;
    this.middle = SPHERE.embed(degrees.middle);
    // chord^2 = 4 sin^2(dLat / 2) + 4 cos(lat1) cos(lat2) sin^2(dLon / 2), and |sin x| <= |x|.
    double latitude = Math.abs(degrees.middle[0]);
    double widest = Math.cos(Math.toRadians(Math.max(0, latitude - degrees.halfSides[0])));
    double own = Math.cos(Math.toRadians(latitude));
    this.northSouth = Math.toRadians(degrees.halfSides[0]);
    this.eastWest =
        Math.toRadians(degrees.halfSides[1])
            * Math.sqrt((own + COSINE_ERROR) * (widest + COSINE_ERROR));
    double chord = Math.sqrt(northSouth * northSouth + eastWest * eastWest);
    this.radius = Math.min(2, chord) * (1 + RADIUS_ERROR) + Geometry.CHORD_ERROR;
  }

  static SphericalPatch whole() {
    return new SphericalPatch(
        new Box(Metric.EUCLIDEAN, new double[] {-90, -180}, new double[] {90, 180}));
  }

  @Override
  public int axes() {
    return 2;
  }

  @Override
  public int widestAxis() {
    return eastWest > northSouth ? 1 : 0;
  }

  @Override
  public SphericalPatch half(int axis, boolean upper) {
    return new SphericalPatch(degrees.half(axis, upper));
  }

  @Override
  public double[] middle() {
    return middle;
  }

  @Override
  public double radius() {
    return radius;
  }

  @Override
  public double lengthTo(double[] records, int at) {
    double x = records[at] - middle[0];
    double y = records[at + 1] - middle[1];
    double z = records[at + 2] - middle[2];
    return Box.positive(Math.sqrt(x * x + y * y + z * z) - radius);
  }

  @Override
  public double fromMiddle(double[] records, int at, double[] direction) {
    double x = records[at] - middle[0];
    double y = records[at + 1] - middle[1];
    double z = records[at + 2] - middle[2];
    double length = Math.sqrt(x * x + y * y + z * z);
    double inverse = length > RESOLUTION ? 1 / length : 0;
    direction[0] = x * inverse;
    direction[1] = y * inverse;
    direction[2] = z * inverse;
    return length;
  }

  /** An offset of length c on the sphere has the radial part c^2 / 2. */
  @Override
  public double support(double[] vector) {
    double radial = vector[0] * middle[0] + vector[1] * middle[1] + vector[2] * middle[2];
    double x = vector[0] - radial * middle[0];
    double y = vector[1] - radial * middle[1];
    double z = vector[2] - radial * middle[2];
    double tangential = Math.sqrt(x * x + y * y + z * z);
    if (tangential < RESOLUTION || Double.isInfinite(tangential)) {
      // The squares have left the range of a double. The 1-norm needs none, and is no smaller.
      tangential = Math.abs(x) + Math.abs(y) + Math.abs(z);
    }
    return tangential * radius + Math.abs(radial) * (radius * radius / 2 + Geometry.CHORD_ERROR);
  }
}

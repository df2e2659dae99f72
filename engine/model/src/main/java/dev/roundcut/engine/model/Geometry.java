package dev.roundcut.engine.model;

import static dev.roundcut.engine.model.RoundingError.RESOLUTION;

import dev.roundcut.engine.Metric;

/**
 * Measures distance between coordinates. Points are held in an embedded form: a unit vector on the
 * sphere, and otherwise the coordinates themselves.
 */
public final class Geometry {
  /** The sphere's radius, in kilometres. */
  public static final double EARTH = 6371.0088;

  /** More than the absolute error of a computed chord between two embedded points. */
  public static final double CHORD_ERROR = 1e-14;

  /** An arc is measured by a chord of at most a quarter circle, where its slope is under 2. */
  private static final double ARC_ERROR = 4 * CHORD_ERROR * EARTH;

  /** Lifts every length below the resolution to where its square neither under- nor overflows. */
  private static final double MAGNIFICATION = 0x1p600;

  /** Longer than any chord, whose length is at most 2, by far more than any rounding. */
  private static final double BEYOND_ANTIPODE = 2.1;

  /** A shorter vector has no direction worth keeping, and is projected to the north pole. */
  private static final double SHORTEST_PROJECTED = 1e-100;

  /** The arcsine's series is summed up to this sine. A larger angle is halved first. */
  private static final double LARGEST_SINE = 0.25;

  /** So many terms leave a relative error below 2^-53 at {@link #LARGEST_SINE}. */
  private static final int SERIES_TERMS = 13;

  /** Below this squared sine, {@link #SHORT_SERIES_TERMS} do as well. */
  private static final double SMALL_SQUARE = 1e-3;

  private static final int SHORT_SERIES_TERMS = 6;
  private static final double[] ARCSINE = arcsineSeries();

  private final Metric metric;
  private final int width;
  private final boolean straight;

  public Geometry(Metric metric, int dimension) {
    this.metric = metric;
    this.width = metric == Metric.GREAT_CIRCLE ? 3 : dimension;
    this.straight = metric == Metric.EUCLIDEAN || metric == Metric.GREAT_CIRCLE;
  }

  public Metric metric() {
    return metric;
  }

  /** The number of values in an embedded point. */
  public int width() {
    return width;
  }

  public boolean isSphere() {
    return metric == Metric.GREAT_CIRCLE;
  }

  /** Whether a {@link #key} is a squared straight line. */
  public boolean isStraight() {
    return straight;
  }

  /** Embeds packed coordinates. Off the sphere, the result is the same array. */
  public double[] embed(double[] coordinates) {
    if (!isSphere()) {
      return coordinates;
    }
    double[] points = new double[coordinates.length / 2 * 3];
    for (int row = 0; row < coordinates.length / 2; row++) {
      double latitude = Math.toRadians(coordinates[2 * row]);
      double longitude = Math.toRadians(Math.IEEEremainder(coordinates[2 * row + 1], 360));
      longitude = longitude == -Math.PI ? Math.PI : longitude;
      double parallel = Math.abs(coordinates[2 * row]) == 90 ? 0 : StrictMath.cos(latitude);
      points[3 * row] = parallel * StrictMath.cos(longitude);
      points[3 * row + 1] = parallel * StrictMath.sin(longitude);
      points[3 * row + 2] = StrictMath.sin(latitude);
    }
    return points;
  }

  /** The coordinates of one embedded point. */
  public double[] release(double[] point) {
    if (!isSphere()) {
      return point;
    }
    return new double[] {
      Math.toDegrees(Math.atan2(point[2], Math.hypot(point[0], point[1]))),
      Math.toDegrees(Math.atan2(point[1], point[0]))
    };
  }

  /** Moves a point of the embedding space to the nearest that stands for coordinates. */
  public void project(double[] point) {
    if (isSphere()) {
      double norm = Math.sqrt(point[0] * point[0] + point[1] * point[1] + point[2] * point[2]);
      if (norm < SHORTEST_PROJECTED) {
        point[2] = norm = 1;
      }
      for (int axis = 0; axis < 3; axis++) {
        point[axis] /= norm;
      }
    }
  }

  /** The distance between point {@code i} of {@code a} and point {@code j} of {@code b}. */
  public double between(double[] a, int i, double[] b, int j) {
    double key = key(a, i, b, j);
    if (underflows(key)) {
      double line = shortLine(a, i * width, b, j * width);
      return isSphere() ? arc(line) : line;
    }
    if (isBeyondQuarterCircle(key)) {
      // Near the antipode the chord hardly changes, so measure from the other side.
      double x = a[3 * i] + b[3 * j];
      double y = a[3 * i + 1] + b[3 * j + 1];
      double z = a[3 * i + 2] + b[3 * j + 2];
      return Math.PI * EARTH - arc(Math.sqrt(x * x + y * y + z * z));
    }
    return distanceOf(key);
  }

  /** A number that grows with the distance, and is quicker to compute. */
  public double key(double[] a, int i, double[] b, int j) {
    if (straight && width == 2) {
      double x = a[2 * i] - b[2 * j];
      double y = a[2 * i + 1] - b[2 * j + 1];
      return x * x + y * y;
    }
    return straight
        ? squared(a, i * width, b, j * width)
        : sumOrMaximum(a, i * width, b, j * width);
  }

  /** Whether a key is so small that underflow may have changed it. */
  public boolean underflows(double key) {
    return key < RESOLUTION * RESOLUTION && straight;
  }

  /** Whether a key stands for an arc to the far half of the sphere. */
  boolean isBeyondQuarterCircle(double key) {
    return isSphere() && key > 2;
  }

  /** The distance that a key stands for. */
  public double distanceOf(double key) {
    return isSphere() ? arc(Math.sqrt(key)) : straight ? Math.sqrt(key) : key;
  }

  /** The key of a distance. */
  public double keyOf(double distance) {
    double line = isSphere() ? chord(distance) : distance;
    return straight ? line * line : line;
  }

  /** More than the absolute error of a computed length between two embedded points. */
  public double lengthError() {
    return isSphere() ? CHORD_ERROR : RESOLUTION;
  }

  /**
   * Embedded points are at least this distance apart if their computed length exceeds the result.
   *
   * @param error more than the absolute error of that length
   */
  public double lengthBeyond(double distance, double error) {
    double length = isSphere() ? chord(distance) : distance;
    return length * (1 + 2 * RoundingError.ofLength(width)) + 2 * error;
  }

  /** A number that is not above the true distance, given the computed one. */
  public double lower(double distance) {
    double relative = distance * (1 - RoundingError.ofLength(width));
    return Math.max(0, relative - (isSphere() ? ARC_ERROR : RESOLUTION));
  }

  /** The kilometres over a chord of the unit sphere. Much quicker than {@link Math#asin}. */
  public static double arc(double chord) {
    double sine = Math.min(1, chord / 2);
    double scale = 2 * EARTH;
    while (sine > LARGEST_SINE) {
      sine /= Math.sqrt(2 + 2 * Math.sqrt((1 - sine) * (1 + sine)));
      scale *= 2;
    }
    double square = sine * sine;
    double sum = 0;
    for (int term = (square < SMALL_SQUARE ? SHORT_SERIES_TERMS : SERIES_TERMS) - 1;
        term >= 0;
        term--) {
      sum = sum * square + ARCSINE[term];
    }
    return scale * sine * sum;
  }

  /** The chord of the unit sphere under so many kilometres; above 2 beyond the antipode. */
  public static double chord(double kilometres) {
    return kilometres >= Math.PI * EARTH ? BEYOND_ANTIPODE : 2 * Math.sin(kilometres / (2 * EARTH));
  }

  private double squared(double[] a, int from, double[] b, int to) {
    double even = 0;
    double odd = 0;
    int axis = 0;
    for (; axis + 1 < width; axis += 2) {
      double x = a[from + axis] - b[to + axis];
      double y = a[from + axis + 1] - b[to + axis + 1];
      even += x * x;
      odd += y * y;
    }
    double last = axis < width ? a[from + axis] - b[to + axis] : 0;
    return even + odd + last * last;
  }

  private double shortLine(double[] a, int from, double[] b, int to) {
    double sum = 0;
    for (int axis = 0; axis < width; axis++) {
      double side = (a[from + axis] - b[to + axis]) * MAGNIFICATION;
      sum += side * side;
    }
    return Math.sqrt(sum) / MAGNIFICATION;
  }

  private double sumOrMaximum(double[] a, int from, double[] b, int to) {
    double result = 0;
    for (int axis = 0; axis < width; axis++) {
      double difference = Math.abs(a[from + axis] - b[to + axis]);
      result = metric == Metric.MANHATTAN ? result + difference : Math.max(result, difference);
    }
    return result;
  }

  private static double[] arcsineSeries() {
    double[] series = new double[SERIES_TERMS];
    double binomial = 1;
    for (int term = 0; term < SERIES_TERMS; term++) {
      series[term] = binomial / (2 * term + 1);
      binomial *= (2.0 * term + 1) / (2 * term + 2);
    }
    return series;
  }
}

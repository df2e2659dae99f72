package dev.roundcut.cli.answer;

import dev.roundcut.formats.input.Input;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Points;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Which of an input's two coordinates is the latitude, and which the longitude. */
public record Geography(int latitudeAxis, int longitudeAxis) {
  private static final Pattern LATITUDE = word("lat|latitude");
  private static final Pattern LONGITUDE = word("lon|long|lng|longitude");

  /** The axes, if the metric or the columns' names say that the points are on the globe. */
  public static Optional<Geography> of(Input input) {
    Points points = input.instance().getPoints();
    if (points.getMetric() == Metric.METRIC_GREAT_CIRCLE) {
      return Optional.of(new Geography(0, 1));
    }
    List<String> names = input.columnNames();
    for (int axis = 0; axis < 2 && points.getDimension() == 2; axis++) {
      if (LATITUDE.matcher(names.get(axis)).find()
          && LONGITUDE.matcher(names.get(1 - axis)).find()) {
        return Optional.of(new Geography(axis, 1 - axis));
      }
    }
    return Optional.empty();
  }

  /** The latitude of a position. */
  public double latitude(double[] position) {
    return position[latitudeAxis];
  }

  /** The longitude of a position, from -180 to 180. */
  public double longitude(double[] position) {
    return Math.IEEEremainder(position[longitudeAxis], 360);
  }

  private static Pattern word(String choices) {
    return Pattern.compile("(?<![a-z])(" + choices + ")(?![a-z])", Pattern.CASE_INSENSITIVE);
  }
}

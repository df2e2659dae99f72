package dev.roundcut.cli.answer;

import dev.roundcut.formats.input.Input;
import dev.roundcut.formats.text.AxisNames;
import java.util.Optional;

/** Which of an input's two coordinates is the latitude, and which the longitude. */
public record Geography(int latitudeAxis, int longitudeAxis) {
  /** The axes, if the metric or the columns' names say that the points are on the globe. */
  public static Optional<Geography> of(Input input) {
    return input
        .axes()
        .filter(AxisNames::geographic)
        .map(axes -> new Geography(axes.north(), axes.east()));
  }

  /** The latitude of a position. */
  public double latitude(double[] position) {
    return position[latitudeAxis];
  }

  /** The longitude of a position, from -180 to 180. */
  public double longitude(double[] position) {
    return Math.IEEEremainder(position[longitudeAxis], 360);
  }
}

package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.Crs;
import dev.roundcut.formats.text.AxisNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the coordinates of a position mean.
 *
 * @param axes which of two runs north, if that is known
 * @param crs the system that a file declares for them
 */
record PositionAxes(List<String> names, @Nullable AxisNames axes, @Nullable Crs crs) {
  static final PositionAxes NONE = new PositionAxes(List.of(), null, null);
}

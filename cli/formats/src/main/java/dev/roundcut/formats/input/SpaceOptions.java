package dev.roundcut.formats.input;

import dev.roundcut.formats.BadInputException;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Placement;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How distance is measured, and where centres may open.
 *
 * @param metric null if the user named none
 * @param sites the table of the only places where centres may open
 */
public record SpaceOptions(
    @Nullable Metric metric, boolean standardize, Placement placement, @Nullable Path sites) {
  /** Refuses options that contradict each other. */
  public SpaceOptions {
    if (standardize && metric == Metric.METRIC_GREAT_CIRCLE) {
      throw new BadInputException(
          "--standardize would move the points off the globe; drop it, or --metric great-circle");
    }
    if (sites != null && placement != Placement.PLACEMENT_UNSPECIFIED) {
      throw new BadInputException(
          "--sites and --centers both say where centres open; give one of them");
    }
  }

  boolean isGlobe() {
    return metric == Metric.METRIC_GREAT_CIRCLE;
  }

  /** Whether some option applies to coordinates only. */
  boolean needsCoordinates() {
    return metric != null || standardize;
  }
}

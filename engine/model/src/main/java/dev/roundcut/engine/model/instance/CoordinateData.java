package dev.roundcut.engine.model.instance;

import dev.roundcut.engine.Metric;
import dev.roundcut.spi.InvalidInputException;

/** Rows at coordinates, and any listed sites, each packed one after another. */
@SuppressWarnings("ArrayRecordComponent") // A carrier of large arrays, never compared.
public record CoordinateData(double[] coordinates, int dimension, Metric metric, double[] sites)
    implements SpaceData {
  public static final String COORDINATES = "problem.instance.points.coordinates";
  public static final String SITES = "problem.instance.points.sites";
  private static final String DIMENSION = "problem.instance.points.dimension";

  public CoordinateData {
    if (dimension < 1) {
      throw new InvalidInputException(DIMENSION, "it is " + dimension + "; give at least 1");
    }
    ValueRanges.wholeRows(coordinates, dimension, COORDINATES);
    ValueRanges.wholeRows(sites, dimension, SITES);
  }

  @Override
  public int count() {
    return coordinates.length / dimension;
  }

  @Override
  public int siteCount() {
    return sites.length / dimension;
  }

  @Override
  public void check() {
    if (count() == 0) {
      throw new InvalidInputException(COORDINATES, "there are no clients; give at least one row");
    }
    if (metric == Metric.GREAT_CIRCLE && dimension != 2) {
      throw new InvalidInputException(
          DIMENSION,
          "it is " + dimension + "; great-circle takes two columns: latitude, then longitude");
    }
    ValueRanges.coordinates(coordinates, dimension, metric, COORDINATES);
    ValueRanges.coordinates(sites, dimension, metric, SITES);
  }
}

package dev.roundcut.engine;

/** A distance between coordinates. */
public enum Metric {
  /** The straight line. */
  EUCLIDEAN,
  /** The sum of the coordinates' differences. */
  MANHATTAN,
  /** The largest of the coordinates' differences. */
  CHEBYSHEV,
  /** Kilometres on a sphere of radius 6371.0088, between latitudes and longitudes in degrees. */
  GREAT_CIRCLE
}

package dev.roundcut.formats.layout;

import java.util.Locale;

/** The values of --format. */
public enum InputFormat {
  POINTS,
  MATRIX,
  PAIRS,
  EDGES,
  ORLIB,
  TSPLIB,
  GEOJSON,
  /** Points, and in a text file a delimited table even if it looks like something else. */
  CSV,
  /** Points in an array. */
  NPY;

  /** The flag with this value. */
  public String flag() {
    return "--format " + name().toLowerCase(Locale.ROOT);
  }
}

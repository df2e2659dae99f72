package dev.roundcut.cli.input;

import dev.roundcut.cli.input.formats.Npy;
import dev.roundcut.cli.input.formats.OrLibrary;
import dev.roundcut.cli.input.formats.Tsplib;
import dev.roundcut.cli.input.text.Source;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values of --format. */
enum Format {
  CSV,
  TSPLIB,
  ORLIB,
  MATRIX,
  EDGES,
  GEOJSON,
  NPY;

  private static final Pattern JSON = Pattern.compile("\\{\\s*[\"}]|\\[\\s*[\\[{]");

  /**
   * The format that the file's first lines show, whatever its name. It is null for a table, which
   * may hold points, a matrix or edges.
   */
  static @Nullable Format detect(Source source, boolean mayBeGraph) {
    if (Npy.isEvident(source)) {
      return NPY;
    }
    if (isJson(source)) {
      return GEOJSON;
    }
    if (Tsplib.isEvident(source)) {
      return TSPLIB;
    }
    return mayBeGraph && OrLibrary.isEvident(source) ? ORLIB : null;
  }

  static boolean isJson(Source source) {
    return JSON.matcher(source.opening()).lookingAt();
  }
}

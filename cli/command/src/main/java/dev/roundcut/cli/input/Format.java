package dev.roundcut.cli.input;

import dev.roundcut.cli.input.formats.Npy;
import dev.roundcut.cli.input.formats.OrLibrary;
import dev.roundcut.cli.input.formats.Tsplib;
import dev.roundcut.cli.input.text.Show;
import dev.roundcut.cli.input.text.Source;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
  private static final Pattern WRAPPING = Pattern.compile("\\s*($|#|%|//|/\\*|\\*|```|~~~)");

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
    refuseWrappedJson(source);
    if (Tsplib.isEvident(source)) {
      return TSPLIB;
    }
    return mayBeGraph && OrLibrary.isEvident(source) ? ORLIB : null;
  }

  /** Refuses JSON under comments or in a code fence, which would pass for a damaged table. */
  static void refuseWrappedJson(Source source) {
    String rest =
        source
            .opening()
            .lines()
            .dropWhile(line -> WRAPPING.matcher(line).lookingAt())
            .collect(Collectors.joining("\n"));
    if (!isJson(source) && JSON.matcher(rest.stripLeading()).lookingAt()) {
      throw source.fault(
          "it holds JSON under a comment or in a code fence; remove the lines around the JSON,"
              + " beginning with "
              + Show.quoted(source.opening().lines().findFirst().orElseThrow()));
    }
  }

  static boolean isJson(Source source) {
    return JSON.matcher(source.opening()).lookingAt();
  }
}

package dev.roundcut.formats.input;

import dev.roundcut.formats.reader.NpyReader;
import dev.roundcut.formats.reader.OrLibraryReader;
import dev.roundcut.formats.reader.TsplibReader;
import dev.roundcut.formats.text.MessageText;
import dev.roundcut.formats.text.Source;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values of --format. */
public enum InputFormat {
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
  static @Nullable InputFormat detect(Source source, boolean mayBeGraph) {
    if (NpyReader.isEvident(source)) {
      return NPY;
    }
    if (isJson(source)) {
      return GEOJSON;
    }
    refuseWrappedJson(source);
    if (TsplibReader.isEvident(source)) {
      return TSPLIB;
    }
    return mayBeGraph && OrLibraryReader.isEvident(source) ? ORLIB : null;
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
              + MessageText.quoted(source.opening().lines().findFirst().orElseThrow()));
    }
  }

  static boolean isJson(Source source) {
    return JSON.matcher(source.opening()).lookingAt();
  }
}

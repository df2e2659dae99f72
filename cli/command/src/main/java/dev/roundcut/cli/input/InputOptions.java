package dev.roundcut.cli.input;

import dev.roundcut.formats.input.Input;
import dev.roundcut.formats.text.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The input file and the flags that say how to read it: a mixin for picocli. */
public final class InputOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description =
          "The clients: points, a matrix, pairs or a graph, as text, .xlsx, Parquet, JSON, GeoJSON"
              + " or .npy; - is standard input.")
  private Path file = Source.STANDARD_INPUT;

  @Mixin private ReadingFlags flags = new ReadingFlags();

  /** Reads the input, as {@link ReadingFlags#read} does. */
  public Input read(Set<String> parameterColumns, Consumer<String> notes) {
    return flags.read(file, parameterColumns, notes);
  }

  /** The files that {@link #read} opens. */
  public List<Path> files() {
    return Stream.concat(Stream.of(file), flags.files())
        .filter(path -> !path.equals(Source.STANDARD_INPUT))
        .toList();
  }
}

package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.FileData;
import dev.roundcut.formats.layout.FileData.DistanceData;
import dev.roundcut.formats.layout.FileData.PointData;
import dev.roundcut.formats.text.Encoding;
import dev.roundcut.formats.text.Source;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads an input file into an instance. */
public final class InputReader {
  private InputReader() {}

  /**
   * Reads the input.
   *
   * @param file a file, or {@link Source#STANDARD_INPUT}
   * @param notes takes what the user should know of the choices made
   * @throws BadInputException if a file or an option is at fault, or a file is ambiguous
   */
  public static Input read(Path file, ReadOptions options, Consumer<String> notes) {
    Source source = new Source(file, Encoding.of(options.encoding()), notes);
    return OtherFiles.withinMemory(
        source,
        () -> {
          FileData data = new FileLoader(source, options, true).load();
          InstanceBuilder builder =
              new InstanceBuilder(options, new OtherFiles(file, options, notes));
          return data instanceof DistanceData distances
              ? builder.matrix(distances)
              : builder.points((PointData) data);
        });
  }
}

package dev.roundcut.formats.input;

import dev.roundcut.formats.layout.ColumnChoices;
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
    ColumnChoices choices =
        options.choices().withRules(options.siting().clientColumns(options.space()));
    ReadOptions all = options.with(choices);
    boolean joined = options.siting().clients() != null;
    ReadOptions own = joined ? options.with(choices.forDistancesAlone()) : all;
    return OtherFiles.withinMemory(
        source,
        () -> {
          FileData data = new FileLoader(source, own, true).load();
          InputBuilder builder = new InputBuilder(source, all, new OtherFiles(file, all, notes));
          return data instanceof DistanceData distances
              ? new DistanceInput(builder, distances).build()
              : new PointInput(builder).build((PointData) data);
        });
  }
}

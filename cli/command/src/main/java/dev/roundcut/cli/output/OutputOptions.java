package dev.roundcut.cli.output;

import dev.roundcut.cli.terminal.Terminal;
import dev.roundcut.formats.BadInputException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what to print, and ask for files. */
public final class OutputOptions {
  @Option(names = "--json", description = "Print the result as JSON, instead of the summary.")
  private boolean json;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description =
          "Write the problem, the result and its certificate, for 'roundcut verify'. In a sweep,"
              + " {k} in the name of any output stands for each k.")
  private @Nullable Path proof;

  @Option(
      names = "--labels",
      paramLabel = "FILE",
      description =
          "Write each row's id, centre and distance as CSV. Any output may be -, for a pipe.")
  private @Nullable Path labels;

  @Option(
      names = "--geojson",
      paramLabel = "FILE",
      description = "Write the centres and clients as GeoJSON.")
  private @Nullable Path geoJson;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write one HTML page with the verdict, a picture and the centres.")
  private @Nullable Path report;

  public boolean printsJson() {
    return json;
  }

  /**
   * The outputs, after a trial that each can be written and replaces no input.
   *
   * @param sweep the values of k, or none for a single solve
   */
  public Outputs prepare(List<Path> inputs, List<Integer> sweep, Terminal terminal) {
    Map<OutputFormat, Path> names = new EnumMap<>(OutputFormat.class);
    names.put(OutputFormat.PROOF, proof);
    names.put(OutputFormat.LABELS, labels);
    names.put(OutputFormat.GEOJSON, geoJson);
    names.put(OutputFormat.REPORT, report);
    names.values().removeIf(Objects::isNull);
    Outputs outputs = new Outputs(names, inputs, sweep, terminal);
    if (json && outputs.standardOutputUser().isPresent()) {
      throw new BadInputException(
          outputs.standardOutputUser().get() + ": --json writes to standard output; name a file");
    }
    return outputs;
  }
}

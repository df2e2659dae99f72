package dev.roundcut.cli.output;

import dev.roundcut.cli.input.BadInputException;
import dev.roundcut.cli.terminal.Terminal;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private Optional<Path> proof = Optional.empty();

  @Option(
      names = "--labels",
      paramLabel = "FILE",
      description =
          "Write each row's id, centre and distance as CSV. Any output may be -, for a pipe.")
  private Optional<Path> labels = Optional.empty();

  @Option(
      names = "--geojson",
      paramLabel = "FILE",
      description = "Write the centres and clients as GeoJSON.")
  private Optional<Path> geoJson = Optional.empty();

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write one HTML page with the verdict, a picture and the centres.")
  private Optional<Path> report = Optional.empty();

  public boolean printsJson() {
    return json;
  }

  /**
   * The outputs, after a trial that each can be written and replaces no input.
   *
   * @param sweep the values of k, or none for a single solve
   */
  public Outputs prepare(List<Path> inputs, List<Integer> sweep, Terminal terminal) {
    Map<Format, Path> names = new EnumMap<>(Format.class);
    proof.ifPresent(name -> names.put(Format.PROOF, name));
    labels.ifPresent(name -> names.put(Format.LABELS, name));
    geoJson.ifPresent(name -> names.put(Format.GEOJSON, name));
    report.ifPresent(name -> names.put(Format.REPORT, name));
    Outputs outputs = new Outputs(names, inputs, sweep, terminal);
    if (json && outputs.standardOutputUser().isPresent()) {
      throw new BadInputException(
          outputs.standardOutputUser().get() + ": --json writes to standard output; name a file");
    }
    return outputs;
  }
}

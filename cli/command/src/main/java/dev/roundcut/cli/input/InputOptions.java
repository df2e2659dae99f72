package dev.roundcut.cli.input;

import dev.roundcut.formats.input.Input;
import dev.roundcut.formats.input.InputFormat;
import dev.roundcut.formats.input.InputReader;
import dev.roundcut.formats.input.ReadOptions;
import dev.roundcut.formats.input.SpaceOptions;
import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.text.Source;
import dev.roundcut.v1.Metric;
import dev.roundcut.v1.Placement;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input file and the flags that say how to read it: a mixin for picocli. */
public final class InputOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The clients: a table, matrix, graph, GeoJSON or .npy; - is standard input.")
  private Path file = Source.STANDARD_INPUT;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "COLUMN",
      description = "The coordinates, by name or by number from 1. Default: the numeric columns.")
  private @Nullable List<String> columns;

  @Option(names = "--weight", paramLabel = "COLUMN", description = "The clients' weights.")
  private @Nullable String weight;

  @Option(names = "--id", paramLabel = "COLUMN", description = "The clients' names, for outputs.")
  private @Nullable String id;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      converter = FlagValues.Formats.class,
      completionCandidates = FlagValues.Formats.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: detected.")
  private @Nullable InputFormat format;

  @Option(
      names = "--metric",
      paramLabel = "METRIC",
      converter = FlagValues.Metrics.class,
      completionCandidates = FlagValues.Metrics.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: euclidean.")
  private @Nullable Metric metric;

  @Option(
      names = "--centers",
      paramLabel = "WHERE",
      converter = FlagValues.Placements.class,
      completionCandidates = FlagValues.Placements.class,
      description = "anywhere or clients. Default: anywhere for coordinates, else clients.")
  private Placement placement = Placement.PLACEMENT_UNSPECIFIED;

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      description = "The only places where centres may open, with the clients' columns.")
  private @Nullable Path sites;

  @Option(
      names = "--standardize",
      description = "Scale each coordinate to mean 0 and standard deviation 1.")
  private boolean standardize;

  @Option(
      names = "--directed",
      negatable = true,
      description = "Whether the edges of an edge list go one way only.")
  private @Nullable Boolean directed;

  @Mixin private TableOptions table = new TableOptions();

  /**
   * Reads the input.
   *
   * @param parameterColumns the values of the objective's column parameters, which become the
   *     instance's columns under those very keys
   * @param notes takes what the user should know of the choices made
   * @throws BadInputException if a file or a flag is at fault, or a file is ambiguous
   */
  public Input read(Set<String> parameterColumns, Consumer<String> notes) {
    ReadOptions options =
        new ReadOptions(
            format,
            new ColumnChoices(columns == null ? List.of() : columns, weight, id, parameterColumns),
            new SpaceOptions(metric, standardize, placement, sites),
            table.settings(),
            table.encoding(),
            directed);
    return InputReader.read(file, options, notes);
  }

  /** The files that {@link #read} opens. */
  public List<Path> files() {
    return Stream.of(file, sites)
        .filter(Objects::nonNull)
        .filter(path -> !path.equals(Source.STANDARD_INPUT))
        .toList();
  }
}

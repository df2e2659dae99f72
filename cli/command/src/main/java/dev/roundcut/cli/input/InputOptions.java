package dev.roundcut.cli.input;

import dev.roundcut.cli.input.formats.Data;
import dev.roundcut.cli.input.text.Encoding;
import dev.roundcut.cli.input.text.Source;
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
  private @Nullable Format format;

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
    refuseIf(
        standardize && metric == Metric.METRIC_GREAT_CIRCLE,
        "--standardize would move the points off the globe; drop it, or --metric great-circle");
    refuseIf(
        sites != null && placement != Placement.PLACEMENT_UNSPECIFIED,
        "--sites and --centers both say where centres open; give one of them");
    Choices choices =
        new Choices(columns == null ? List.of() : columns, weight, id, parameterColumns);
    Source source = new Source(file, Encoding.of(table.encoding()), notes);
    OtherFiles others = new OtherFiles(file, table.settings(), table.encoding(), id, notes);
    return OtherFiles.withinMemory(source, () -> assemble(source, choices, others));
  }

  /** The files that {@link #read} opens. */
  public List<Path> files() {
    return Stream.of(file, sites)
        .filter(Objects::nonNull)
        .filter(path -> !path.equals(Source.STANDARD_INPUT))
        .toList();
  }

  private Input assemble(Source source, Choices choices, OtherFiles others) {
    boolean wantsPoints = metric != null || standardize || sites != null;
    Data data = new Loader(source, table.settings(), choices).load(format, wantsPoints, directed);
    Assembly assembly = new Assembly(choices, placement, others);
    if (data instanceof Data.Distances distances) {
      refuseIf(
          wantsPoints,
          source.name()
              + " holds distances, and --metric, --standardize and --sites are for coordinates;"
              + " drop them (a matrix lists its sites as columns)");
      refuseIf(
          !distances.sites().isEmpty() && placement != Placement.PLACEMENT_UNSPECIFIED,
          source.name()
              + " holds costs from clients to sites, so centres open at its columns; drop"
              + " --centers, or give the columns the labels of the rows and 0 on the diagonal");
      return assembly.matrix(distances);
    }
    refuseIf(directed != null, "--directed is for edge lists; drop it, or add --format edges");
    return assembly.points((Data.Located) data, metric, standardize, sites);
  }

  private static void refuseIf(boolean conflict, String message) {
    if (conflict) {
      throw new BadInputException(message);
    }
  }
}

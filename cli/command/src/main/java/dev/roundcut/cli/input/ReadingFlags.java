package dev.roundcut.cli.input;

import dev.roundcut.formats.input.Input;
import dev.roundcut.formats.input.InputReader;
import dev.roundcut.formats.input.ReadOptions;
import dev.roundcut.formats.input.SitingOptions;
import dev.roundcut.formats.input.SpaceOptions;
import dev.roundcut.formats.layout.ColumnChoices;
import dev.roundcut.formats.layout.InputFormat;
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

/** The flags that say how to read an input file: a mixin for picocli. */
public final class ReadingFlags {
  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "COLUMN",
      description =
          "The coordinates, by name or by number from 1; or CLIENT,SITE,DISTANCE of pairs, or"
              + " FROM,TO,LENGTH of edges. Default: detected.")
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
      description =
          "The only places where centres may open: their coordinates, or with distances their ids.")
  private @Nullable Path sites;

  @Option(
      names = "--site-id",
      paramLabel = "COLUMN",
      description = "The ids in --sites. Default: detected.")
  private @Nullable String siteId;

  @Option(
      names = "--clients",
      paramLabel = "FILE",
      description =
          "With distances, the table of clients, joined by id. --id, --weight and radii then name"
              + " its columns.")
  private @Nullable Path clients;

  @Option(
      names = "--existing",
      paramLabel = "FILE",
      description =
          "Centres that are open already, by coordinates or by the ids of sites. They do not count"
              + " toward -k.")
  private @Nullable Path existing;

  @Option(
      names = "--site-cost",
      paramLabel = "COLUMN",
      description = "What opening each site costs: a column of --sites, else of the clients.")
  private @Nullable String siteCost;

  @Option(
      names = "--max-distance",
      paramLabel = "D|COLUMN",
      description = "No client is served from farther: a number, or a column of the clients.")
  private @Nullable String maxDistance;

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
   * Reads the file.
   *
   * @param parameterColumns the values of the objective's column parameters, which become the
   *     instance's columns under those very keys
   * @param notes takes what the user should know of the choices made
   * @throws BadInputException if a file or a flag is at fault, or a file is ambiguous
   */
  public Input read(Path file, Set<String> parameterColumns, Consumer<String> notes) {
    ReadOptions options =
        new ReadOptions(
            format,
            new ColumnChoices(columns == null ? List.of() : columns, weight, id, parameterColumns),
            new SpaceOptions(metric, standardize, placement, sites),
            new SitingOptions(clients, siteId, existing, siteCost, maxDistance),
            table.settings(),
            table.encoding(),
            table.sheet(),
            directed);
    return InputReader.read(file, options, notes);
  }

  /** The files that the flags name. */
  Stream<Path> files() {
    return Stream.of(clients, sites, existing).filter(Objects::nonNull);
  }
}

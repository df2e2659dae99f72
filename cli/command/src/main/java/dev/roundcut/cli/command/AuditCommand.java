package dev.roundcut.cli.command;

import dev.roundcut.cli.connect.Connection;
import dev.roundcut.cli.terminal.Terminal;
import dev.roundcut.formats.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Bounds centres that came from elsewhere. */
@Command(
    name = "audit",
    description = "Proves how far from optimal your own centres can be, without moving them.",
    footer = {
      "%nExample, with centres from numpy.save(\"centres.npy\", kmeans.cluster_centers_):",
      "  roundcut audit points.csv --start centres.npy --objective k-means",
      "Today's depots alone, and the most that two more could save:",
      "  roundcut audit towns.csv --existing depots.csv --objective k-median -k 2"
    })
public final class AuditCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description =
          "The centres to judge. Their number is the default for -k. With --existing, these are the"
              + " new ones, and may be left out.")
  private @Nullable Path centers;

  @Mixin private JobOptions flags = new JobOptions();

  /** The command, on this terminal. */
  public AuditCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (!flags.objective.sweep().isEmpty()) {
      throw new BadInputException("-k: an audit takes one number, not a range");
    }
    try (Connection connection = flags.server.open()) {
      return new Job(flags, Optional.ofNullable(centers), connection, terminal).audit();
    }
  }
}

package dev.roundcut.cli.command;

import dev.roundcut.cli.connect.Connection;
import dev.roundcut.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds centres, and a bound on the optimum. */
@Command(
    name = "solve",
    description = {
      "Finds centres, and proves how far from optimal they can be.",
      "Ctrl-C ends the search early, with the best answer so far."
    },
    footer = {
      "%nExamples:",
      "  Five depots for towns on the globe, with a map:",
      "    roundcut solve towns.csv --columns lat,lon --weight population --id name \\",
      "      --metric great-circle --objective k-median -k 5 --report towns.html",
      "  Two more depots among listed sites, with no customer over 60 minutes away:",
      "    roundcut solve drive-times.csv --format pairs --clients customers.csv --weight orders"
          + " \\",
      "      --sites sites.csv --existing depots.csv --max-distance 60 --objective k-median -k 2",
      "  Cost and bound for each k, to choose one:",
      "    roundcut solve points.csv --objective k-means -k 2..20",
      "  The least radius that covers all but ten points, with a proof to keep:",
      "    roundcut solve points.csv --objective k-center -k 4 --param outliers=10 --proof p.json",
      "%nExit status: 0 done, 1 a failure, 2 bad input, 3 proved infeasible, 4 no solution found."
    })
public final class SolveCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private JobOptions flags = new JobOptions();

  @Option(names = "--start", paramLabel = "FILE", description = "Centres to start from.")
  private @Nullable Path start;

  /** The command, on this terminal. */
  public SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try (Connection connection = flags.server.open()) {
      return new Job(flags, Optional.ofNullable(start), connection, terminal).solve();
    }
  }
}

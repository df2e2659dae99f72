package dev.roundcut.cli.command;

import dev.roundcut.cli.connect.Connection;
import dev.roundcut.cli.connect.ConnectionOptions;
import dev.roundcut.cli.json.MessageWriter;
import dev.roundcut.cli.terminal.Terminal;
import dev.roundcut.v1.ListObjectivesResponse;
import dev.roundcut.v1.Objective;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the objectives, those of plugins too, with their parameters. */
@Command(
    name = "objectives",
    description = "Lists the objectives and their parameters.",
    footer = {"%nExamples:", "  roundcut objectives", "  roundcut objectives --plugins my-plugins"})
public final class ObjectivesCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--json", description = "Print the list as JSON.")
  private boolean json;

  @Mixin private ConnectionOptions server = new ConnectionOptions();

  /** The command, on this terminal. */
  public ObjectivesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<Objective> objectives;
    try (Connection connection = server.open()) {
      objectives = connection.objectives();
    }
    if (json) {
      MessageWriter.writeLine(
          ListObjectivesResponse.newBuilder().addAllObjectives(objectives).build(), terminal.out());
    } else {
      for (Objective objective : objectives) {
        ObjectiveText.inFull(objective).forEach(terminal::print);
        terminal.print("");
      }
      terminal.printWrapped(
          "--existing and --max-distance go with every objective, and --site-cost with every sum"
              + " of costs.");
    }
    return ExitStatus.DONE;
  }
}

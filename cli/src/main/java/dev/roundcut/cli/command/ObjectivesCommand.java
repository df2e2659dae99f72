package dev.roundcut.cli.command;

import dev.roundcut.cli.answer.Figures;
import dev.roundcut.cli.connect.Connection;
import dev.roundcut.cli.connect.ConnectionOptions;
import dev.roundcut.cli.json.MessageWriter;
import dev.roundcut.cli.terminal.Terminal;
import dev.roundcut.v1.ListObjectivesResponse;
import dev.roundcut.v1.Objective;
import dev.roundcut.v1.Parameter;
import java.io.IOException;
import java.util.ArrayList;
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
      objectives.forEach(this::describe);
    }
    return ExitStatus.DONE;
  }

  private void describe(Objective objective) {
    terminal.print(objective.getName());
    terminal.printWrapped("  ", objective.getDescription());
    for (Parameter parameter : objective.getParametersList()) {
      terminal.print("    " + usage(parameter));
      terminal.printWrapped("        ", parameter.getDescription());
    }
    terminal.print("");
  }

  private static String usage(Parameter parameter) {
    String flag = ObjectiveOptions.flagOf(parameter.getName());
    String value =
        switch (parameter.getKind()) {
          case PARAMETER_KIND_INTEGER -> "N";
          case PARAMETER_KIND_COLUMN -> "COLUMN";
          default -> "NUMBER";
        };
    List<String> facts = new ArrayList<>();
    if (parameter.hasDefaultValue()) {
      facts.add("default " + Figures.amount(parameter.getDefaultValue()));
    } else {
      facts.add(parameter.getRequired() ? "required" : "optional");
    }
    if (parameter.hasMinimum()) {
      facts.add("at least " + Figures.amount(parameter.getMinimum()));
    }
    if (parameter.hasMaximum()) {
      facts.add("at most " + Figures.amount(parameter.getMaximum()));
    }
    return flag
        + (flag.startsWith("--") ? "=" : " ")
        + value
        + "  ("
        + String.join("; ", facts)
        + ")";
  }
}

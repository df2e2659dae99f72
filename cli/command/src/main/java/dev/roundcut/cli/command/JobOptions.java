package dev.roundcut.cli.command;

import dev.roundcut.cli.connect.CallFailure;
import dev.roundcut.cli.connect.Connection;
import dev.roundcut.cli.connect.ConnectionOptions;
import dev.roundcut.cli.input.InputOptions;
import dev.roundcut.cli.output.OutputOptions;
import dev.roundcut.cli.terminal.Terminal;
import dev.roundcut.v1.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Help;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Spec;

/** The flags that solve and audit share, and their help: a heading for each group. */
final class JobOptions {
  @Mixin(name = "The problem")
  ObjectiveOptions objective = new ObjectiveOptions();

  @Mixin(name = "The input")
  InputOptions input = new InputOptions();

  @Mixin(name = "The search")
  SearchOptions search = new SearchOptions();

  @Mixin(name = "The outputs")
  OutputOptions output = new OutputOptions();

  @Mixin(name = "Plugins, or another server")
  ConnectionOptions server = new ConnectionOptions();

  @Spec(Spec.Target.MIXEE)
  void arrangeHelp(CommandSpec command) {
    command.usageMessage().sectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, this::help);
  }

  private String help(Help help) {
    List<OptionSpec> ungrouped = new ArrayList<>(help.commandSpec().options());
    StringBuilder groups = new StringBuilder();
    for (CommandSpec mixin : help.commandSpec().mixins().values()) {
      for (Map.Entry<String, CommandSpec> group : mixin.mixins().entrySet()) {
        ungrouped.removeAll(group.getValue().options());
        groups.append(help.createHeading("%n%s:%n", group.getKey()));
        groups.append(help.optionListExcludingGroups(group.getValue().options()));
      }
    }
    return help.optionListExcludingGroups(ungrouped)
        + groups
        + help.createHeading("%nObjectives (name one before --help for more):%n")
        + String.join(System.lineSeparator(), objectives())
        + System.lineSeparator();
  }

  /** The server describes them, so a plugin's objective has its help too. */
  private List<String> objectives() {
    List<Objective> offered;
    try (Connection connection = server.open()) {
      offered = connection.objectives();
    } catch (CallFailure failure) {
      return Terminal.wrap("  ", "Unknown, because " + failure.getMessage());
    }
    return objective
        .among(offered)
        .map(ObjectiveText::inFull)
        .orElseGet(() -> offered.stream().map(JobOptions::inBrief).toList());
  }

  private static String inBrief(Objective objective) {
    return Terminal.harmless(
        String.format("  %-24s %s", objective.getName(), ObjectiveText.synopsis(objective)));
  }
}

package dev.roundcut.cli.command;

import dev.roundcut.cli.connect.ConnectionOptions;
import dev.roundcut.cli.input.InputOptions;
import dev.roundcut.cli.output.OutputOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that solve and audit share. */
final class JobOptions {
  @Mixin ObjectiveOptions objective = new ObjectiveOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin SearchOptions search = new SearchOptions();

  @Option(names = "--json", description = "Print the result as JSON, instead of the summary.")
  boolean json;

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin ConnectionOptions server = new ConnectionOptions();
}

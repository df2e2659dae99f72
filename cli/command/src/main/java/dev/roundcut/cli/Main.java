package dev.roundcut.cli;

import dev.roundcut.cli.command.AuditCommand;
import dev.roundcut.cli.command.Failures;
import dev.roundcut.cli.command.ObjectivesCommand;
import dev.roundcut.cli.command.SolveCommand;
import dev.roundcut.cli.command.VerifyCommand;
import dev.roundcut.cli.serve.ServeCommand;
import dev.roundcut.cli.terminal.Terminal;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The {@code roundcut} command. */
@Command(
    name = "roundcut",
    description = "Clusters points, and proves how far from optimal the answer can be.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpAutoWidth = false,
    usageHelpWidth = 100,
    synopsisSubcommandLabel = "COMMAND")
public final class Main {
  private static final String[] EXAMPLES = {
    "%nExamples:",
    "  roundcut solve points.csv --objective k-means -k 5 --proof proof.json",
    "  roundcut verify proof.json",
    "  roundcut solve --help",
    "%nExit status: 0 done, 1 a proof refused or a failure, 2 bad input, 3 proved infeasible,",
    "4 neither a solution nor a proof that there is none."
  };

  private Main() {}

  /** Runs one command, and ends the process with its status. */
  public static void main(String[] args) {
    System.exit(run(Terminal.ofProcess(), args));
  }

  /** Runs one command, and returns its exit status. */
  static int run(Terminal terminal, String... args) {
    Failures failures = new Failures(terminal);
    CommandLine line = commandLine(terminal, args.length > 0 ? args[0] : "");
    line.setOut(writer(terminal.out()))
        .setErr(writer(terminal.err()))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((fault, given) -> failures.ofUsage(fault))
        .setExecutionExceptionHandler((fault, command, parsed) -> failures.of(fault));
    try {
      if (args.length == 0) {
        line.usage(line.getErr());
        return CommandLine.ExitCode.USAGE;
      }
      return failures.afterFlush(line.execute(args));
    } catch (OutOfMemoryError e) {
      return failures.of(e);
    }
  }

  /** Only the command that is named gets built, because reading annotations slows the start. */
  private static CommandLine commandLine(Terminal terminal, String named) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("solve", () -> new SolveCommand(terminal));
    commands.put("audit", () -> new AuditCommand(terminal));
    commands.put("verify", () -> new VerifyCommand(terminal));
    commands.put("objectives", () -> new ObjectivesCommand(terminal));
    commands.put("serve", ServeCommand::new);
    CommandLine line = new CommandLine(new Main());
    if (commands.containsKey(named)) {
      return line.addSubcommand(commands.get(named).get());
    }
    commands.values().forEach(command -> line.addSubcommand(command.get()));
    CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
    completion
        .getCommandSpec()
        .usageMessage()
        .description(
            "Prints a completion script for bash and zsh.",
            "Load it with: source <(roundcut completion)");
    line.addSubcommand("completion", completion);
    line.getCommandSpec().usageMessage().footer(EXAMPLES);
    return line;
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  /** The version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"roundcut " + (version == null ? "(not packaged)" : version)};
    }
  }
}

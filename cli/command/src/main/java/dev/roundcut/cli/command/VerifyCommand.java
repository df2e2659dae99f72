package dev.roundcut.cli.command;

import dev.roundcut.cli.answer.Conclusion;
import dev.roundcut.cli.answer.NoSolution;
import dev.roundcut.cli.answer.Rules;
import dev.roundcut.cli.connect.CallFailure;
import dev.roundcut.cli.connect.Connection;
import dev.roundcut.cli.connect.ConnectionOptions;
import dev.roundcut.cli.input.ReadingFlags;
import dev.roundcut.cli.json.MessageReader;
import dev.roundcut.cli.json.MessageWriter;
import dev.roundcut.cli.output.FileFaults;
import dev.roundcut.cli.terminal.Terminal;
import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.input.Input;
import dev.roundcut.formats.input.InstanceDifference;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Proof;
import dev.roundcut.v1.Result;
import dev.roundcut.v1.Termination;
import dev.roundcut.v1.VerifyRequest;
import dev.roundcut.v1.VerifyResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a proof file. */
@Command(
    name = "verify",
    description = "Checks a proof file, without solving anything.",
    footer = {
      "%nExample:",
      "  roundcut solve points.csv --objective k-means -k 5 --proof proof.json",
      "  roundcut verify proof.json",
      "  roundcut verify proof.json --input points.csv",
      "%nExit status: 0 accepted, 1 refused, 2 not a readable proof."
    })
public final class VerifyCommand implements Callable<Integer> {
  private static final String STANDARD_INPUT = "-";
  private static final String READING = "reading";

  private final Terminal terminal;

  @Parameters(paramLabel = "PROOF", description = "A file from --proof, or - for standard input.")
  private Path file = Path.of(STANDARD_INPUT);

  @Option(names = "--json", description = "Print the verdict as JSON.")
  private boolean json;

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Also check that the proof is about this file, read with the flags below.")
  private @Nullable Path input;

  @Mixin(name = READING)
  private ReadingFlags reading = new ReadingFlags();

  @Spec private @Nullable CommandSpec command;

  @Mixin private ConnectionOptions server = new ConnectionOptions();

  /** The command, on this terminal. */
  public VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    checkFlags();
    Proof proof;
    VerifyResponse verdict;
    try (Terminal.Status unused = terminal.during("checking " + file)) {
      proof = read();
      verdict = check(proof);
      if (input != null && verdict.getValid()) {
        verdict = compare(proof, input, verdict);
      }
    }
    if (json) {
      MessageWriter.writeLine(verdict, terminal.out());
    } else if (verdict.getValid()) {
      describe(proof, verdict);
    }
    if (!verdict.getValid()) {
      terminal.note("Proof refused: " + verdict.getReason());
    }
    return verdict.getValid() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private void checkFlags() {
    if (input != null && input.equals(file) && input.toString().equals(STANDARD_INPUT)) {
      throw new BadInputException("standard input can be only one of the files; name the other");
    }
    CommandSpec spec = Objects.requireNonNull(command);
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (input == null
          && Objects.requireNonNull(spec.mixins().get(READING)).options().contains(option)) {
        throw new BadInputException(option.longestName() + " says how to read --input; add that");
      }
    }
  }

  /** The verdict on a sound proof, which stands only if its instance is the file's. */
  private VerifyResponse compare(Proof proof, Path path, VerifyResponse verdict) {
    Instance proved = proof.getProblem().getInstance();
    Input read = reading.read(path, proved.getColumnsMap().keySet(), terminal::note);
    terminal.note(read.description());
    return InstanceDifference.between(proved, read)
        .map(
            where ->
                VerifyResponse.newBuilder()
                    .setReason("it is sound, but about another input: " + where)
                    .build())
        .orElse(verdict);
  }

  private Proof read() {
    Proof.Builder proof = Proof.newBuilder();
    try (InputStream in =
        file.toString().equals(STANDARD_INPUT) ? System.in : Files.newInputStream(file)) {
      MessageReader.read(in, proof);
    } catch (IOException e) {
      throw unreadable(FileFaults.describe(e));
    }
    if (!proof.hasProblem() || !proof.hasResult()) {
      throw unreadable("it has no " + (proof.hasProblem() ? "result" : "problem"));
    }
    return proof.build();
  }

  private BadInputException unreadable(String fault) {
    return new BadInputException(
        "cannot read " + file + " as a proof: " + fault + ". Give a file that --proof wrote");
  }

  private VerifyResponse check(Proof proof) {
    Call call = Call.newBuilder().setVerify(VerifyRequest.newBuilder().setProof(proof)).build();
    try (Connection connection = server.open()) {
      return connection.run(call, progress -> {}).getVerify();
    } catch (CallFailure failure) {
      if (failure.isBadInput()) {
        throw new BadInputException(
            file
                + ": "
                + failure.getMessage()
                + (failure.field().endsWith("problem.objective")
                    ? ". If a plugin provides it, add --plugins DIR, or start the --server with"
                        + " that"
                    : ""));
      }
      throw failure;
    }
  }

  private void describe(Proof proof, VerifyResponse verdict) {
    terminal.print(
        "Proof accepted: "
            + Conclusion.subject(proof.getProblem())
            + (input == null ? "." : ", which are those of " + input + "."));
    if (proof.getResult().getTermination() == Termination.TERMINATION_INFEASIBLE) {
      terminal.printWrapped(NoSolution.claim(new Rules(proof.getProblem()), proof.getResult()));
      return;
    }
    Result checked =
        proof.getResult().toBuilder()
            .setCost(verdict.getCost())
            .setLowerBound(verdict.getLowerBound())
            .build();
    terminal.print(Conclusion.brief(checked));
    terminal.printWrapped(Conclusion.claim(checked, "this one"));
    Conclusion.onRadii(checked).ifPresent(terminal::printWrapped);
    if (verdict.hasCaveat()) {
      terminal.printWrapped("But " + verdict.getCaveat() + ".");
    }
  }
}

package dev.roundcut.cli.command;

import com.google.common.base.Throwables;
import dev.roundcut.cli.connect.CallFailure;
import dev.roundcut.cli.terminal.Terminal;
import dev.roundcut.formats.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into a message without a stack trace, and an exit status. */
public final class Failures {
  private final Terminal terminal;

  /** Failures that are told on this terminal. */
  public Failures(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Reports arguments that cannot be parsed. */
  public int ofUsage(ParameterException fault) {
    if (fault instanceof UnmatchedArgumentException unmatched) {
      tell(describe(unmatched));
    } else {
      tell(messageOf(fault).replaceFirst("^Error: ", ""));
    }
    terminal.note("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  /** Reports the failure of a command. */
  public int of(Throwable fault) {
    if (Throwables.getCausalChain(fault).stream().anyMatch(OutOfMemoryError.class::isInstance)) {
      long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
      tell(
          "out of memory, with a heap of "
              + mebibytes
              + " MiB. Allow more, as in JAVA_OPTS=-Xmx"
              + (mebibytes / 512 + 1)
              + "g (with java -jar, put that option before -jar), or solve a sample of the rows");
      return ExitStatus.FAILED;
    }
    boolean badInput =
        fault instanceof BadInputException
            || (fault instanceof CallFailure call && call.isBadInput());
    if (badInput
        || fault instanceof CallFailure
        || fault instanceof IOException
        || fault instanceof UncheckedIOException) {
      tell(messageOf(fault));
    } else {
      StackTraceElement[] trace = fault.getStackTrace();
      tell("internal failure: " + fault + (trace.length > 0 ? ", in " + trace[0] : ""));
    }
    return badInput ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
  }

  /** The status of a command, unless what it printed was lost. */
  public int afterFlush(int status) {
    if (terminal.out().checkError()) {
      tell("cannot write to standard output");
      return ExitStatus.FAILED;
    }
    return status;
  }

  private static String describe(UnmatchedArgumentException fault) {
    String word = "'" + fault.getUnmatched().get(0) + "'";
    if (fault.isUnknownOption()) {
      String similar = String.join(" or ", fault.getSuggestions());
      return "unknown option "
          + word
          + (similar.isEmpty() ? "" : "; did you mean " + similar + "?");
    }
    Set<String> commands = fault.getCommandLine().getSubcommands().keySet();
    return commands.isEmpty()
        ? "unexpected " + word + "; quote a value that has blanks, and join columns by commas"
        : "unknown command " + word + "; choose one of " + String.join(", ", commands);
  }

  private void tell(String message) {
    ("roundcut: " + message).lines().forEach(terminal::note);
  }

  private static String messageOf(Throwable fault) {
    return Objects.requireNonNullElse(fault.getMessage(), fault.toString());
  }
}

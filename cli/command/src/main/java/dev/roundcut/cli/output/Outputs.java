package dev.roundcut.cli.output;

import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.Sweep;
import dev.roundcut.cli.report.Report;
import dev.roundcut.cli.terminal.Terminal;
import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.input.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The files that a run will write. One that fails does not keep the others from being written. */
public final class Outputs {
  private static final String EACH_K = "{k}";
  private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout");
  private static final int WHOLE_RUN = -1;

  private final List<Output> outputs = new ArrayList<>();
  private final Terminal terminal;
  private boolean anyFailed;

  /** An output without a destination goes to standard output. */
  private record Output(OutputFormat format, int k, Path name, Optional<Destination> destination) {}

  Outputs(
      Map<OutputFormat, Path> names, List<Path> inputs, List<Integer> sweep, Terminal terminal) {
    this.terminal = terminal;
    names.forEach(
        (format, name) -> {
          if (!sweep.isEmpty() && name.toString().contains(EACH_K)) {
            for (int k : sweep) {
              plan(format, k, Path.of(name.toString().replace(EACH_K, "" + k)), inputs);
            }
          } else if (sweep.isEmpty() || format == OutputFormat.REPORT) {
            plan(format, WHOLE_RUN, name, inputs);
          } else {
            throw refusal(
                format, name, "a sweep writes one for each k; put " + EACH_K + " in the name");
          }
        });
  }

  /** Refuses an output that this input cannot give. */
  public void requireSuits(Input input) {
    if (!has(OutputFormat.GEOJSON)) {
      return;
    }
    int dimension = input.positionNames().size();
    if (dimension != 2) {
      throw new BadInputException(
          "--geojson needs two coordinates, and the input has "
              + (dimension == 0
                  ? "only distances; give --clients or --sites a table with coordinates"
                  : dimension + "; choose two with --columns"));
    }
    if (input.axes().isEmpty()) {
      terminal.note("--geojson takes the first column as longitude, and the second as latitude.");
    }
  }

  public boolean needsCertificate() {
    return has(OutputFormat.PROOF);
  }

  /** Where the summary goes: on standard error, if an output takes standard output. */
  public Terminal summaryTerminal() {
    return standardOutputUser().isPresent() ? terminal.onStandardError() : terminal;
  }

  /** The flag that writes to standard output, if any does. */
  Optional<String> standardOutputUser() {
    return outputs.stream()
        .filter(output -> output.destination().isEmpty())
        .map(output -> output.format().flag())
        .findFirst();
  }

  /** Whether a file could not be written after all. */
  public boolean anyFailed() {
    return anyFailed;
  }

  /** Writes the files of a single solve. */
  public void write(Answer answer) {
    write(WHOLE_RUN, answer);
  }

  /** Writes the files of one k in a sweep. */
  public void write(int k, Answer answer) {
    for (Output output : outputsOf(k)) {
      if (output.format() == OutputFormat.PROOF
          && !answer.hasSolution()
          && !answer.isInfeasible()) {
        terminal.note(describe(output.format(), output.name(), nothingProved(output)));
      } else {
        save(output, out -> output.format().write(answer, out));
      }
    }
  }

  /** Writes the report on a whole sweep. */
  public void write(Sweep sweep) {
    for (Output output : outputsOf(WHOLE_RUN)) {
      save(output, out -> Report.write(sweep, out));
    }
  }

  private List<Output> outputsOf(int k) {
    return outputs.stream().filter(output -> output.k() == k).toList();
  }

  private boolean has(OutputFormat format) {
    return outputs.stream().anyMatch(output -> output.format() == format);
  }

  private void save(Output output, Destination.Content content) {
    try {
      if (output.destination().isEmpty()) {
        content.writeTo(terminal.out());
        return;
      }
      try (Terminal.Status unused = terminal.during("writing " + output.name())) {
        output.destination().get().write(content);
      }
    } catch (IOException e) {
      anyFailed = true;
      terminal.note("roundcut: " + describe(output.format(), output.name(), cannotWrite(e)));
    }
  }

  private void plan(OutputFormat format, int k, Path name, List<Path> inputs) {
    if (STANDARD_OUTPUT.contains(name.toString())) {
      Optional<String> other = standardOutputUser();
      if (other.isPresent()) {
        throw refusal(format, name, other.get() + " writes to standard output; name a file");
      }
      outputs.add(new Output(format, k, name, Optional.empty()));
      return;
    }
    try {
      Destination destination = Destination.at(name);
      for (Path input : inputs) {
        if (destination.replaces(input)) {
          throw refusal(format, name, "it would overwrite an input; choose another name");
        }
      }
      for (Output other : outputs) {
        if (other.k() == k
            && other.destination().isPresent()
            && destination.replaces(other.destination().get().path())) {
          throw refusal(format, name, other.format().flag() + " writes there; choose another name");
        }
      }
      outputs.add(new Output(format, k, name, Optional.of(destination)));
    } catch (IOException e) {
      throw refusal(format, name, cannotWrite(e));
    }
  }

  private static String nothingProved(Output output) {
    boolean old = output.destination().filter(file -> Files.isRegularFile(file.path())).isPresent();
    return "not written, as nothing is proved" + (old ? "; the old file is left as it was" : "");
  }

  private static String cannotWrite(IOException fault) {
    return "cannot write it: " + FileFaults.describe(fault);
  }

  private static BadInputException refusal(OutputFormat format, Path name, String fault) {
    return new BadInputException(describe(format, name, fault));
  }

  private static String describe(OutputFormat format, Path name, String fault) {
    return format.flag() + " " + name + ": " + fault;
  }
}

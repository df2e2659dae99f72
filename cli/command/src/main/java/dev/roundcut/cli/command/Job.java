package dev.roundcut.cli.command;

import dev.roundcut.cli.answer.Answer;
import dev.roundcut.cli.answer.Conclusion;
import dev.roundcut.cli.answer.Rules;
import dev.roundcut.cli.connect.CallFailure;
import dev.roundcut.cli.connect.Connection;
import dev.roundcut.cli.json.MessageWriter;
import dev.roundcut.cli.output.Outputs;
import dev.roundcut.cli.output.SummaryPrinter;
import dev.roundcut.cli.terminal.Interrupts;
import dev.roundcut.cli.terminal.ProgressLine;
import dev.roundcut.cli.terminal.Terminal;
import dev.roundcut.formats.BadInputException;
import dev.roundcut.formats.input.Input;
import dev.roundcut.v1.AuditRequest;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Center;
import dev.roundcut.v1.Objective;
import dev.roundcut.v1.Problem;
import dev.roundcut.v1.Progress;
import dev.roundcut.v1.Reply;
import dev.roundcut.v1.Result;
import dev.roundcut.v1.SolveOptions;
import dev.roundcut.v1.SolveRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A solve or an audit, from its files to its outputs. Whatever can be refused is refused before the
 * search starts, and from then on an interruption still ends in an answer.
 */
final class Job {
  private final JobOptions flags;
  private final Terminal terminal;
  private final Connection connection;
  private final Outputs outputs;
  private final Objective objective;
  private final Input input;
  private final StartFile start;

  /** Checks the outputs, and reads the inputs. */
  Job(JobOptions flags, Optional<Path> startFile, Connection connection, Terminal terminal) {
    this.flags = flags;
    this.terminal = terminal;
    this.connection = connection;
    List<Path> sources = new ArrayList<>(flags.input.files());
    startFile.ifPresent(sources::add);
    this.outputs = flags.output.prepare(sources, flags.objective.sweep(), terminal);
    this.objective = flags.objective.choose(connection.objectives());
    try (Terminal.Status unused = terminal.during("reading")) {
      this.input = flags.input.read(flags.objective.columns(objective), terminal::note);
      this.start = new StartFile(startFile, input);
    }
    if (flags.output.printsJson()) {
      terminal.note(input.description()); // There will be no summary to say it.
    }
    outputs.requireSuits(input);
  }

  int solve() throws IOException {
    Problem problem = problem(input.suggestedK());
    try (Interrupts interrupts = new Interrupts(terminal, connection::stop)) {
      return flags.objective.sweep().isEmpty()
          ? deliver(call(solveCall(problem, start.centers()), "", /* audit= */ false))
          : sweep(problem, interrupts);
    }
  }

  int audit() throws IOException {
    List<Center> centers = start.centers();
    if (centers.isEmpty() && input.existing().size() == 0) {
      throw new BadInputException(
          "there are no centres to audit; give them in --start, or today's in --existing");
    }
    Problem problem = problem(OptionalInt.of(centers.size()));
    // Where nothing may open a solve is the same, but it explains whom the centres do not reach.
    Call call =
        centers.isEmpty() && new Rules(problem).opensNone()
            ? solveCall(problem, centers)
            : auditCall(problem, centers);
    try (Interrupts unused = new Interrupts(terminal, connection::stop)) {
      return deliver(call(call, "", /* audit= */ true));
    }
  }

  private int deliver(Answer answer) throws IOException {
    if (flags.output.printsJson()) {
      MessageWriter.writeLine(answer.printedResult(), terminal.out());
      if (!answer.hasSolution()) {
        SummaryPrinter.print(Conclusion.of(answer), terminal.onStandardError());
      }
    } else {
      SummaryPrinter.print(answer, outputs.summaryTerminal());
    }
    terminal.out().flush();
    outputs.write(answer);
    return status(answer.hasSolution(), answer.isInfeasible());
  }

  /** Each k starts from the centres of the k before. */
  private int sweep(Problem problem, Interrupts interrupts) throws IOException {
    SweepPrinter printer = new SweepPrinter(outputs.summaryTerminal(), flags.output.printsJson());
    List<Center> warm = start.centers();
    try (printer) {
      for (int k : flags.objective.sweep()) {
        Problem withK =
            problem.toBuilder().putParameters(ObjectiveOptions.K, Integer.toString(k)).build();
        Answer answer = call(solveCall(withK, warm), "k = " + k + "  ", /* audit= */ false);
        printer.add(k, answer);
        outputs.write(k, answer);
        if (interrupts.stopRequested()) {
          break;
        }
        warm = answer.hasSolution() ? answer.result().getCentersList() : warm;
      }
    }
    outputs.write(printer.sweep());
    return status(printer.sweep().hasSolution(), printer.sweep().isInfeasible());
  }

  private int status(boolean solved, boolean infeasible) {
    if (outputs.anyFailed()) {
      return ExitStatus.FAILED;
    }
    if (solved) {
      return ExitStatus.DONE;
    }
    return infeasible ? ExitStatus.INFEASIBLE : ExitStatus.UNDECIDED;
  }

  private Problem problem(OptionalInt defaultK) {
    return flags.objective.problem(objective, defaultK).setInstance(input.instance()).build();
  }

  private SolveOptions.Builder options() {
    return flags.search.toMessage().setIncludeCertificate(outputs.needsCertificate());
  }

  private Call solveCall(Problem problem, List<Center> warm) {
    SolveOptions.Builder options = options().addAllStart(warm);
    return Call.newBuilder()
        .setSolve(SolveRequest.newBuilder().setProblem(problem).setOptions(options))
        .build();
  }

  private Call auditCall(Problem problem, List<Center> centers) {
    AuditRequest.Builder request =
        AuditRequest.newBuilder().setProblem(problem).addAllCenters(centers).setOptions(options());
    return Call.newBuilder().setAudit(request).build();
  }

  private Answer call(Call call, String label, boolean audit) {
    Reply reply;
    List<Progress> history;
    try (ProgressLine progress = new ProgressLine(terminal, label)) {
      reply = connection.run(call, progress);
      history = progress.history();
    } catch (CallFailure failure) {
      if (failure.isBadInput() && !failure.field().isEmpty()) {
        throw new BadInputException(place(failure) + ": " + failure.fault());
      }
      throw failure;
    }
    Problem problem = call.hasAudit() ? call.getAudit().getProblem() : call.getSolve().getProblem();
    Result result = reply.hasAudit() ? reply.getAudit().getResult() : reply.getSolve().getResult();
    return new Answer(input, problem, result, history, audit);
  }

  /** The flag, or the file and line, that a field of the request came from. */
  private String place(CallFailure failure) {
    String field = failure.field();
    String parameters = "problem.parameters.";
    if (field.startsWith(parameters)) {
      return ObjectiveOptions.flagOf(field.substring(parameters.length()));
    }
    if (field.startsWith("centers") || field.startsWith("options.start")) {
      return start.place(failure.row());
    }
    if (field.startsWith("options.") || field.equals("problem.objective")) {
      return "--" + field.substring(field.indexOf('.') + 1).replace('_', '-');
    }
    int row = failure.row().orElse(-1);
    boolean client = field.equals("problem.instance") && row >= 0 && input.clients().isNamed();
    return input.locate(field, row) + (client ? " (" + input.id(row) + ")" : "");
  }
}

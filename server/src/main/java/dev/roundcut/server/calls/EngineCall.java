package dev.roundcut.server.calls;

import com.google.common.collect.Comparators;
import dev.roundcut.engine.CheckLimitException;
import dev.roundcut.engine.Control;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Termination;
import dev.roundcut.engine.Verdict;
import dev.roundcut.server.Limit;
import dev.roundcut.server.errors.ErrorReason;
import dev.roundcut.server.errors.ServiceException;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.v1.AuditRequest;
import dev.roundcut.v1.AuditResponse;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Proof;
import dev.roundcut.v1.Reply;
import dev.roundcut.v1.SolveOptions;
import dev.roundcut.v1.SolveRequest;
import dev.roundcut.v1.SolveResponse;
import dev.roundcut.v1.VerifyResponse;
import dev.roundcut.wire.Proofs;
import dev.roundcut.wire.mapping.OptionsMapping;
import dev.roundcut.wire.mapping.ProblemMapping;
import dev.roundcut.wire.mapping.ResultMapping;
import io.grpc.Deadline;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns a request into work for the engine, within the limits and the call's deadline. */
final class EngineCall {
  private static final Duration LEAST_MARGIN = Duration.ofMillis(150);
  private static final Duration LARGEST_SHARE = Duration.ofSeconds(3);
  private static final long REPLY_NANOS_PER_ROW = 500;

  private final ServiceRuntime runtime;
  private final Control control;
  private final @Nullable Deadline deadline;
  private final CallLogFields log;

  /**
   * A request in the engine's types. It refers to no message, so the message's memory is free.
   *
   * @param options the options for work that begins at the time of asking
   */
  record Prepared(String objective, Supplier<Options> options, Function<Options, Reply> work) {}

  EngineCall(
      ServiceRuntime runtime, Control control, @Nullable Deadline deadline, CallLogFields log) {
    this.runtime = runtime;
    this.control = control;
    this.deadline = deadline;
    this.log = log;
  }

  Prepared prepare(Call call) {
    return switch (call.getRequestCase()) {
      case SOLVE -> solve(call.getSolve());
      case AUDIT -> audit(call.getAudit());
      case VERIFY -> verify(call.getVerify().getProof());
      case REQUEST_NOT_SET ->
          throw new InvalidInputException("call", "it is empty; set solve, audit or verify");
    };
  }

  /** The threads that a call will be given. */
  int mostThreads(Call call) {
    SolveOptions options =
        call.hasAudit() ? call.getAudit().getOptions() : call.getSolve().getOptions();
    return threads(Math.max(0, options.getThreads()));
  }

  private Prepared solve(SolveRequest request) {
    Options asked = options(request.getOptions());
    boolean certified = request.getOptions().getIncludeCertificate();
    Problem problem = ProblemMapping.read(request.getProblem());
    return new Prepared(
        problem.objective(),
        () -> inTime(asked, problem),
        options -> {
          Result result = answer(() -> runtime.roundcut.solve(problem, options, control));
          var response = SolveResponse.newBuilder().setResult(written(problem, result, certified));
          return Reply.newBuilder().setSolve(response).build();
        });
  }

  private Prepared audit(AuditRequest request) {
    Options asked = options(request.getOptions());
    boolean certified = request.getOptions().getIncludeCertificate();
    Problem problem = ProblemMapping.read(request.getProblem());
    var centers = ResultMapping.readCenters(request.getCentersList());
    return new Prepared(
        problem.objective(),
        () -> inTime(asked, problem),
        options -> {
          Result result = answer(() -> runtime.roundcut.audit(problem, centers, options, control));
          var response = AuditResponse.newBuilder().setResult(written(problem, result, certified));
          return Reply.newBuilder().setAudit(response).build();
        });
  }

  /** A stop gives the best answer so far, but there is none before the goal is stated. */
  private Result answer(Supplier<Result> engine) {
    try {
      return engine.get();
    } catch (CancellationException ended) {
      if (!control.isStopped()) {
        throw ended;
      }
      throw runtime.admission().isDraining()
          ? ServiceException.shuttingDown()
          : new ServiceException(
              ErrorReason.NO_ANSWER_YET,
              "it was stopped while the problem was being set up, before there was any answer");
    }
  }

  // Half a verdict is worth nothing, so a check uses all the time up to its deadline.
  private Prepared verify(Proof proof) {
    Problem problem = Proofs.problemOf(proof);
    if (!proof.hasResult()) {
      throw new InvalidInputException("result", "it is missing; give the result to verify");
    }
    Options limited =
        Options.defaults()
            .withTimeLimit(longest())
            .withWorkLimit(runtime.limits.get(Limit.CHECK_WORK))
            .withThreads(threads(0));
    Function<Options, VerifyResponse.Builder> check = checkOf(problem, proof);
    return new Prepared(
        problem.objective(),
        () -> limited,
        options -> Reply.newBuilder().setVerify(check.apply(options)).build());
  }

  private Function<Options, VerifyResponse.Builder> checkOf(Problem problem, Proof proof) {
    try {
      Result claim = Proofs.resultOf(proof.getResult());
      return options -> check(problem, claim, options);
    } catch (InvalidInputException malformed) {
      return options -> VerifyResponse.newBuilder().setReason(malformed.getMessage());
    }
  }

  private VerifyResponse.Builder check(Problem problem, Result claim, Options options) {
    Verdict verdict;
    try {
      verdict = runtime.roundcut.verify(problem, claim, options, control);
    } catch (CheckLimitException limit) {
      throw runtime.admission().isDraining() ? ServiceException.shuttingDown() : limit;
    }
    log.note(problem, verdict.valid() ? "VALID" : "REFUSED");
    VerifyResponse.Builder response = VerifyResponse.newBuilder();
    if (!verdict.caveat().isEmpty()) {
      response.setCaveat(verdict.caveat());
    }
    return response
        .setValid(verdict.valid())
        .setReason(verdict.reason())
        .setCost(verdict.cost())
        .setLowerBound(verdict.lowerBound());
  }

  private Options options(SolveOptions message) {
    Options options = OptionsMapping.read(message);
    return options
        .withTimeLimit(Comparators.min(options.timeLimit(), longest()))
        .withThreads(threads(options.threads()));
  }

  private Duration longest() {
    return Duration.ofSeconds(runtime.limits.get(Limit.SECONDS));
  }

  private int threads(int asked) {
    int wanted = asked == 0 ? Runtime.getRuntime().availableProcessors() : asked;
    return (int) Math.min(wanted, runtime.limits.get(Limit.THREADS));
  }

  /** Ends the solve early enough for its reply to reach the client before the deadline. */
  private Options inTime(Options options, Problem problem) {
    if (deadline == null) {
      return options;
    }
    Duration left = Duration.ofNanos(deadline.timeRemaining(TimeUnit.NANOSECONDS));
    Duration margin =
        LEAST_MARGIN
            .plus(Comparators.min(left.dividedBy(5), LARGEST_SHARE))
            .plusNanos(REPLY_NANOS_PER_ROW * problem.instance().size());
    Duration usable = Comparators.max(left.minus(margin), left.dividedBy(4));
    return options.withTimeLimit(
        Comparators.min(options.timeLimit(), Comparators.max(usable, Duration.ofNanos(1))));
  }

  private dev.roundcut.v1.Result written(Problem problem, Result result, boolean certified) {
    var message = ResultMapping.write(result, certified);
    // The engine takes an interrupt for a stop, but the watchdog's came from the time limit.
    if (result.termination() == Termination.STOPPED && !control.isStopped()) {
      log.note(problem, Termination.TIME_LIMIT.name());
      return message.toBuilder()
          .setTermination(dev.roundcut.v1.Termination.TERMINATION_TIME_LIMIT)
          .build();
    }
    log.note(problem, result.termination().name());
    return message;
  }
}

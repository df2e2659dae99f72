package dev.roundcut.server.calls;

import com.google.common.collect.Comparators;
import dev.roundcut.engine.CheckLimitException;
import dev.roundcut.engine.Control;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.Verdict;
import dev.roundcut.server.Limit;
import dev.roundcut.server.Limits;
import dev.roundcut.server.admission.Admission;
import dev.roundcut.server.admission.RequestLimits;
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
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Answers a whole call with the engine, within the limits and the call's deadline. */
final class EngineCalls {
  private static final Duration LEAST_MARGIN = Duration.ofMillis(150);
  private static final Duration LARGEST_SHARE = Duration.ofSeconds(3);
  private static final long REPLY_NANOS_PER_ROW = 500;

  private final Roundcut roundcut;
  private final Limits limits;
  private final RequestLimits sizes;
  private final Admission admission;

  /** What belongs to one call. */
  record Job(
      Admission.Seat seat, Control control, @Nullable Deadline deadline, CallLogFields summary) {}

  EngineCalls(Roundcut roundcut, Limits limits, Admission admission) {
    this.roundcut = roundcut;
    this.limits = limits;
    this.sizes = new RequestLimits(limits);
    this.admission = admission;
  }

  Admission admission() {
    return admission;
  }

  RequestLimits sizes() {
    return sizes;
  }

  /** The reply to a call that {@link #sizes} has passed. */
  Reply perform(Call call, Job job) {
    Reply.Builder reply = Reply.newBuilder();
    return switch (call.getRequestCase()) {
      case SOLVE -> reply.setSolve(solve(call.getSolve(), job)).build();
      case AUDIT -> reply.setAudit(audit(call.getAudit(), job)).build();
      case VERIFY -> reply.setVerify(verify(call.getVerify().getProof(), job)).build();
      case REQUEST_NOT_SET ->
          throw new InvalidInputException("call", "it is empty; set solve, audit or verify");
    };
  }

  private SolveResponse solve(SolveRequest request, Job job) {
    Options options = options(request.getOptions());
    admit(request.getProblem(), job);
    Problem problem = ProblemMapping.read(request.getProblem());
    Result result = roundcut.solve(problem, inTime(options, problem, job), job.control());
    return SolveResponse.newBuilder()
        .setResult(written(problem, result, request.getOptions(), job))
        .build();
  }

  private AuditResponse audit(AuditRequest request, Job job) {
    Options options = options(request.getOptions());
    admit(request.getProblem(), job);
    Problem problem = ProblemMapping.read(request.getProblem());
    var centers = ResultMapping.readCenters(request.getCentersList());
    Result result = roundcut.audit(problem, centers, inTime(options, problem, job), job.control());
    return AuditResponse.newBuilder()
        .setResult(written(problem, result, request.getOptions(), job))
        .build();
  }

  private VerifyResponse verify(Proof proof, Job job) {
    admit(proof.getProblem(), job);
    Problem problem = Proofs.problemOf(proof);
    if (!proof.hasResult()) {
      throw new InvalidInputException("result", "it is missing; give the result to verify");
    }
    if (job.seat().isMetered()) {
      // The engine's copy of the result, in which a one-byte assignment becomes two ints.
      job.seat()
          .reserve(2L * proof.getResult().getSerializedSize() + 8L * problem.instance().size());
    }
    Result claim;
    try {
      claim = Proofs.resultOf(proof.getResult());
    } catch (InvalidInputException malformed) {
      return VerifyResponse.newBuilder().setReason(malformed.getMessage()).build();
    }
    Verdict verdict = check(problem, claim, job);
    job.summary().note(problem, verdict.valid() ? "VALID" : "REFUSED");
    VerifyResponse.Builder response = VerifyResponse.newBuilder();
    if (!verdict.caveat().isEmpty()) {
      response.setCaveat(verdict.caveat());
    }
    return response
        .setValid(verdict.valid())
        .setReason(verdict.reason())
        .setCost(verdict.cost())
        .setLowerBound(verdict.lowerBound())
        .build();
  }

  // Half a verdict is worth nothing, so a check uses all the time up to its deadline.
  private Verdict check(Problem problem, Result claim, Job job) {
    Options options =
        Options.defaults()
            .withTimeLimit(longest())
            .withWorkLimit(limits.get(Limit.CHECK_WORK))
            .withThreads(threads(0));
    try {
      return roundcut.verify(problem, claim, options, job.control());
    } catch (CheckLimitException limit) {
      throw admission.isDraining() ? ServiceException.shuttingDown() : limit;
    }
  }

  private static void admit(dev.roundcut.v1.Problem problem, Job job) {
    job.seat().reserve(RequestLimits.workingBytes(problem.getInstance()));
  }

  private Options options(SolveOptions message) {
    Options options = OptionsMapping.read(message);
    return options
        .withTimeLimit(Comparators.min(options.timeLimit(), longest()))
        .withThreads(threads(options.threads()));
  }

  private Duration longest() {
    return Duration.ofSeconds(limits.get(Limit.SECONDS));
  }

  private int threads(int asked) {
    int wanted = asked == 0 ? Runtime.getRuntime().availableProcessors() : asked;
    return (int) Math.min(wanted, limits.get(Limit.THREADS));
  }

  /** Ends the solve early enough for its reply to reach the client before the deadline. */
  private static Options inTime(Options options, Problem problem, Job job) {
    Deadline deadline = job.deadline();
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

  private static dev.roundcut.v1.Result written(
      Problem problem, Result result, SolveOptions options, Job job) {
    job.summary().note(problem, result.termination().name());
    return ResultMapping.write(result, options.getIncludeCertificate());
  }
}

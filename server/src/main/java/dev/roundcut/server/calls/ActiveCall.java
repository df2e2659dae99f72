package dev.roundcut.server.calls;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import dev.roundcut.engine.Control;
import dev.roundcut.engine.Options;
import dev.roundcut.server.Limit;
import dev.roundcut.server.admission.MemoryEstimate;
import dev.roundcut.server.admission.Ticket;
import dev.roundcut.server.admission.WorkingMemory;
import dev.roundcut.server.errors.ErrorReason;
import dev.roundcut.server.errors.ServiceException;
import dev.roundcut.server.supervision.Supervisor;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Progress;
import dev.roundcut.v1.Reply;
import dev.roundcut.wire.mapping.ResultMapping;
import io.grpc.Context;
import io.grpc.ServerCall;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One admitted call, from its first byte to the arrival of its reply: it is uploaded, parsed,
 * queued, run off gRPC's threads, and answered. Each step reserves its memory first. Thread-safe.
 *
 * @param <O> the type of the call's responses
 */
final class ActiveCall<O extends MessageLite> {
  /** Up to this size a request parses in a millisecond or so, and waits behind no larger one. */
  private static final int QUICK_PARSE_BYTES = 1 << 18;

  final Upload upload;
  final ResponseSender<O> sender;

  private final ServiceRuntime runtime;
  private final Control control;
  private final Ticket ticket;
  private final IdleTimer idle;
  private final EngineCall engine;

  /**
   * Admits the call. Make it in the call's context.
   *
   * @param progress wraps progress as a response; null for a call that has none
   * @throws ServiceException if there is no place
   */
  ActiveCall(
      ServerCall<?, O> call, ServiceRuntime runtime, @Nullable Function<Progress, O> progress) {
    this.runtime = runtime;
    this.control =
        progress == null
            ? new Control()
            : new Control(state -> offer(progress.apply(ResultMapping.write(state))));
    this.engine =
        new EngineCall(runtime, control, Context.current().getDeadline(), CallLogFields.current());
    this.idle = new IdleTimer(runtime.timers, runtime.limits.get(Limit.IDLE_SECONDS), this::onIdle);
    // An eviction takes this lock, so it cannot find these unset.
    synchronized (this) {
      this.ticket = runtime.admission().admit(control, this::abort);
      this.upload = new Upload(ticket);
      this.sender = new ResponseSender<>(call, ticket, idle);
    }
    idle.start();
    StreamMonitor.current().ifPresent(this::listenTo);
  }

  /** Notes a message of the request, or a piece of one. */
  void clientSent() {
    if (!upload.isComplete()) {
      idle.touch();
    }
  }

  /** Queues a request that gRPC has parsed. */
  void begin(Call request, Function<Reply, List<O>> responses) {
    upload.complete(ByteString.EMPTY);
    idle.pause();
    long bytes = 0;
    try {
      if (ticket.isMetered()) {
        bytes = MemoryEstimate.parsed(request.toByteString(), Call.getDescriptor());
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    ticket.reserve(MemoryEstimate.whileParsing(0, bytes));
    enqueue(request, bytes, responses);
  }

  /** Parses a request and queues it. */
  void begin(ByteString serialized, RequestType<?> type, Function<Reply, List<O>> responses) {
    upload.complete(serialized);
    idle.pause();
    Runnable parse = () -> attempt(() -> parse(type, responses));
    if (serialized.size() <= QUICK_PARSE_BYTES) {
      parse.run();
    } else {
      runtime.parser.execute(parse);
    }
  }

  void stop() {
    control.stop();
  }

  /** Takes a step, and fails the call if it throws. Returns whether it did not. */
  boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (RuntimeException | OutOfMemoryError thrown) {
      fail(ServiceException.of(thrown));
      return false;
    }
  }

  /** Ends the call with an error, and its work with it. */
  void fail(ServiceException error) {
    sender.fail(error);
    upload.discard();
  }

  /** Lets go of everything, once the client has cancelled or is gone. */
  void cancel() {
    sender.finish();
    upload.discard();
  }

  private void listenTo(StreamMonitor stream) {
    stream.countRequestWith(
        bytes -> {
          clientSent();
          attempt(() -> upload.arrived(bytes));
        });
    stream.whenEnded(
        status -> {
          if (stream.isReplying() && !(status.getCause() instanceof ServiceException)) {
            sender.finish();
          }
        });
  }

  private void parse(RequestType<?> type, Function<Reply, List<O>> responses) {
    ByteString serialized = upload.take();
    long bytes;
    Call request;
    try {
      bytes = MemoryEstimate.parsed(serialized, type.prototype().getDescriptorForType());
      ticket.reserve(MemoryEstimate.whileParsing(serialized.size(), bytes));
      request = type.parse(serialized);
    } catch (IOException malformed) {
      throw type.malformed().get();
    }
    serialized = null; // The interpreter would keep the bytes alive beside the engine's copy.
    enqueue(request, bytes, responses);
  }

  private void enqueue(Call request, long parsedBytes, Function<Reply, List<O>> responses) {
    runtime.requestLimits.check(request);
    long workingBytes =
        ticket.isMetered() ? new WorkingMemory(engine.mostThreads(request)).of(request) : 0;
    EngineCall.Prepared prepared = engine.prepare(request);
    runtime.supervisor().requireResponsive(prepared.objective());
    ticket.reserve(parsedBytes);
    ticket.enqueue(workingBytes, () -> run(prepared, responses));
  }

  private void run(EngineCall.Prepared prepared, Function<Reply, List<O>> responses) {
    Options options = prepared.options().get();
    runtime
        .supervisor()
        .run(
            new Supervisor.Work(prepared.objective(), options.timeLimit(), control, ticket),
            () -> responses.apply(prepared.work().apply(options)),
            this::reply,
            error -> {
              ticket.endWork(0);
              fail(error);
            });
  }

  private void reply(List<O> responses) {
    ticket.endWork(
        ticket.isMetered() ? responses.stream().mapToLong(O::getSerializedSize).sum() : 0);
    attempt(() -> sender.reply(responses));
  }

  private void offer(O progress) {
    sender.offerProgress(progress);
  }

  private void onIdle() {
    abort(
        new ServiceException(
            ErrorReason.CLIENT_IDLE,
            "the client neither sent nor read for "
                + runtime.limits.get(Limit.IDLE_SECONDS)
                + " s; send the whole call, with its last chunk marked, and read the reply"));
  }

  private synchronized void abort(ServiceException error) {
    sender.abort(error);
    upload.discard();
  }
}

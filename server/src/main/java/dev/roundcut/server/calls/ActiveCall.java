package dev.roundcut.server.calls;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import dev.roundcut.engine.Control;
import dev.roundcut.server.admission.Admission;
import dev.roundcut.server.admission.MemoryEstimate;
import dev.roundcut.server.errors.ServiceException;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.v1.Call;
import dev.roundcut.v1.Progress;
import dev.roundcut.v1.Reply;
import dev.roundcut.wire.mapping.ResultMapping;
import io.grpc.Context;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.Status;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One seated call: it runs the work off gRPC's threads, and sends progress and the reply only as
 * fast as the client reads. Unsent progress is replaced by newer, so a slow reader holds no memory
 * and never slows the solve. Thread-safe.
 *
 * @param <O> the type of the call's responses
 */
final class ActiveCall<O extends MessageLite> {
  private static final int SMALL_MESSAGE_BYTES = 1 << 16;

  private final ServerCall<?, O> call;
  private final EngineCalls operations;
  private final Control control;
  private final Admission.Seat seat;
  private final EngineCalls.Job job;
  private final Queue<O> unsentReply = new ArrayDeque<>();
  private @Nullable O unsentProgress;
  private boolean headersSent;
  private boolean closed;

  /**
   * Seats the call.
   *
   * @param progress wraps progress as a response; null for a call that has none
   * @throws ServiceException if there is no seat
   */
  ActiveCall(
      ServerCall<?, O> call, EngineCalls operations, @Nullable Function<Progress, O> progress) {
    this.call = call;
    this.operations = operations;
    this.control =
        progress == null
            ? new Control()
            : new Control(state -> offer(progress.apply(ResultMapping.write(state))));
    // An eviction takes this lock, so it cannot find the seat unset.
    synchronized (this) {
      this.seat = operations.admission().admit(control, this::fail);
    }
    this.job =
        new EngineCalls.Job(
            seat, control, Context.current().getDeadline(), CallLogFields.current());
    seat.awaitClient();
  }

  /** Counts a piece of the request that is kept. */
  void received(long bytes) {
    seat.reserve(bytes);
    seat.awaitClient();
  }

  /** Queues a call that gRPC has parsed, or refuses it at once. */
  void begin(Call request, Function<Reply, List<O>> responses) {
    operations.sizes().check(request);
    if (seat.isMetered()) {
      try {
        seat.reserve(MemoryEstimate.ofCall(request.toByteString()));
      } catch (IOException impossible) {
        throw new IllegalStateException("a parsed call does not parse", impossible);
      }
    }
    submit(() -> request, responses);
  }

  /** Queues a call that is parsed when its turn comes. Its bytes are let go before the work. */
  void begin(ByteString serialized, Function<Reply, List<O>> responses) {
    Queue<ByteString> unparsed = new ArrayDeque<>(List.of(serialized));
    submit(() -> parse(unparsed.remove()), responses);
  }

  void stop() {
    control.stop();
  }

  /** Sends what the client has room for. */
  synchronized void flush() {
    while (!closed && call.isReady() && (unsentProgress != null || !unsentReply.isEmpty())) {
      O progress = unsentProgress;
      unsentProgress = null;
      if (progress != null) {
        send(progress);
      } else {
        sendNextOfReply();
      }
    }
  }

  /** Ends the call with an error, and its work with it. */
  synchronized void fail(ServiceException failure) {
    boolean open = !closed;
    end();
    if (open) {
      failure.close(call);
    }
  }

  /** Lets go of everything, once the call is complete or cancelled. */
  synchronized void end() {
    closed = true;
    unsentReply.clear();
    seat.leave();
  }

  private void submit(Supplier<Call> request, Function<Reply, List<O>> responses) {
    seat.submit(
        () -> {
          try {
            List<O> reply = responses.apply(operations.perform(request.get(), job));
            return () -> deliver(reply);
          } catch (Throwable thrown) {
            return () -> fail(ServiceException.of(thrown));
          }
        });
  }

  private Call parse(ByteString serialized) {
    // A list grows by half at a time while it is parsed: it is held twice, and keeps some slack.
    long size = serialized.size();
    try {
      seat.reserve(MemoryEstimate.ofCall(serialized) + size * 3 / 2);
      Call request = Call.parseFrom(serialized);
      seat.release(2 * size);
      operations.sizes().check(request);
      return request;
    } catch (IOException malformed) {
      throw new InvalidInputException(
          "chunk.data", "the chunks do not join into a Call; send one serialized Call, in order");
    }
  }

  private synchronized void offer(O progress) {
    unsentProgress = progress;
    flush();
  }

  private synchronized void deliver(List<O> reply) {
    if (!closed) {
      unsentReply.addAll(reply);
      seat.awaitClient();
      flush();
    }
  }

  private void sendNextOfReply() {
    O next = unsentReply.remove();
    seat.awaitClient();
    if (!unsentReply.isEmpty()) {
      send(next);
      return;
    }
    closed = true;
    // A client that calls again at once must find the seat free. A large message keeps the seat
    // until it has left the transport's buffers.
    if (!seat.isMetered() || next.getSerializedSize() <= SMALL_MESSAGE_BYTES) {
      seat.leave();
    }
    send(next);
    call.close(Status.OK, new Metadata());
  }

  // Headers wait for the first message, so that a client's retry policy still covers a refusal.
  private void send(O response) {
    if (!headersSent) {
      headersSent = true;
      call.sendHeaders(new Metadata());
    }
    call.sendMessage(response);
  }
}

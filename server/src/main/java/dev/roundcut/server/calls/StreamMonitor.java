package dev.roundcut.server.calls;

import io.grpc.Context;
import io.grpc.ServerStreamTracer;
import io.grpc.Status;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What Roundcut's own transport knows of a stream, and gRPC does not tell a service: the bytes of a
 * message as they arrive, and whether the reply has reached the client. Thread-safe.
 */
public class StreamMonitor extends ServerStreamTracer {
  private static final Context.Key<StreamMonitor> KEY = Context.key("roundcut-stream");

  /** Nothing counts the memory of a listing, a health check or reflection, so they stay small. */
  private static final int UNCOUNTED_MESSAGE_BYTES = 1 << 16;

  private final CompletableFuture<Status> outcome = new CompletableFuture<>();
  private final AtomicLong uncountedWire = new AtomicLong();
  private final AtomicLong uncountedInflated = new AtomicLong();
  private volatile @Nullable LongConsumer onBytes;
  private volatile @Nullable Runnable onRead;
  private volatile Context.@Nullable CancellableContext streamContext;

  /** The monitor of the current call. There is none in an embedder's server, or in process. */
  static Optional<StreamMonitor> current() {
    return Optional.ofNullable(KEY.get());
  }

  @Override
  public Context filterContext(Context context) {
    Context.CancellableContext cancellable = context.withCancellation();
    streamContext = cancellable;
    return cancellable.withValue(KEY, this);
  }

  @Override
  public final void inboundMessage(int number) {
    uncountedWire.set(0);
    uncountedInflated.set(0);
  }

  @Override
  public final void inboundWireSize(long bytes) {
    LongConsumer counter = onBytes;
    if (counter == null) {
      requireSmall(uncountedWire.addAndGet(bytes));
    } else {
      counter.accept(bytes);
    }
  }

  @Override
  public final void inboundUncompressedSize(long bytes) {
    if (onBytes == null) {
      requireSmall(uncountedInflated.addAndGet(bytes));
    }
  }

  @Override
  public final void streamClosed(Status status) {
    if (!status.isOk() || !isReplying()) {
      end(status);
    }
  }

  /** Whether the call is sending its reply, and waits to hear that it has arrived. */
  public final boolean isReplying() {
    return onRead != null;
  }

  /** Reports that the client has read more of the reply. */
  public final void clientRead() {
    Runnable listener = onRead;
    if (listener != null) {
      listener.run();
    }
  }

  /** Reports how the call ended. The first report counts. */
  public final void end(Status status) {
    outcome.complete(status);
  }

  /** Runs an action once the call has ended. For a reply, OK means that it has arrived. */
  public final void whenEnded(Consumer<Status> action) {
    var unused = outcome.thenAccept(action);
  }

  /** Ends the call, and resets its stream, which frees all that the transport holds for it. */
  final void reset(Status status) {
    end(status);
    // gRPC's one way to reset a stream that has been closed is to have its context time out.
    Objects.requireNonNull(streamContext).cancel(new TimeoutException(status.getDescription()));
  }

  final void countRequestWith(LongConsumer counter) {
    onBytes = counter;
  }

  final void watchReplyWith(Runnable listener) {
    onRead = listener;
  }

  // gRPC ends a stream with the status that is thrown while it reads.
  private static void requireSmall(long bytes) {
    if (bytes > UNCOUNTED_MESSAGE_BYTES) {
      throw Status.RESOURCE_EXHAUSTED
          .withDescription("this method takes at most " + UNCOUNTED_MESSAGE_BYTES + " bytes")
          .asRuntimeException();
    }
  }
}

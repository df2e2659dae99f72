package dev.roundcut.server.calls;

import com.google.protobuf.MessageLite;
import dev.roundcut.server.errors.ServiceException;
import dev.roundcut.spi.InvalidInputException;
import io.grpc.ServerCall;

/**
 * Reads a call's requests one at a time, and passes the transport's events on to its session. gRPC
 * never runs two of these methods at once, and none of them blocks.
 */
abstract class RequestListener<I, O extends MessageLite> extends ServerCall.Listener<I> {
  final ActiveCall<O> session;
  private final ServerCall<I, O> call;
  private boolean whole;

  RequestListener(ServerCall<I, O> call, ActiveCall<O> session) {
    this.call = call;
    this.session = session;
  }

  /** Takes a request, or throws the call's failure. */
  abstract void receive(I request);

  /** Refuses a part of the call that comes after its end, and notes whether this is the end. */
  final void acceptPart(boolean last) {
    if (whole) {
      throw new InvalidInputException(
          "call", "more followed its end; start a new stream for each call");
    }
    whole = last;
  }

  @Override
  public final void onMessage(I request) {
    try {
      receive(request);
      call.request(1);
    } catch (RuntimeException | OutOfMemoryError thrown) {
      session.fail(ServiceException.of(thrown));
    }
  }

  @Override
  public final void onHalfClose() {
    if (!whole) {
      session.fail(
          ServiceException.of(
              new InvalidInputException(
                  "call", "the stream ended before it did; send it all, and mark its last chunk")));
    }
  }

  @Override
  public final void onReady() {
    session.flush();
  }

  @Override
  public final void onCancel() {
    session.end();
  }

  @Override
  public final void onComplete() {
    session.end();
  }
}

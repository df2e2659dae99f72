package dev.roundcut.server.calls;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import dev.roundcut.server.errors.ErrorReason;
import dev.roundcut.server.errors.ServiceException;
import dev.roundcut.spi.InvalidInputException;
import io.grpc.ServerCall;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/**
 * Reads a call's requests one at a time, and passes the transport's events on to it. gRPC never
 * runs two of these methods at once, and none of them waits for anything.
 */
final class RequestListener<I> extends ServerCall.Listener<I> {
  private final ServerCall<I, ?> transport;
  private final ActiveCall<?> call;
  private final Consumer<I> receiver;

  /** The receiver takes each request, or throws the call's failure. */
  RequestListener(ServerCall<I, ?> transport, ActiveCall<?> call, Consumer<I> receiver) {
    this.transport = transport;
    this.call = call;
    this.receiver = receiver;
  }

  /** The bytes of a message of this type, within the call's memory. */
  static ByteString read(ActiveCall<?> call, InputStream message, Message type) {
    try {
      return call.upload.read(message);
    } catch (IOException badlyCompressed) {
      throw ServiceException.unparsable(type);
    } catch (StatusRuntimeException inflated) {
      throw new ServiceException(
          ErrorReason.LIMIT_EXCEEDED,
          "the message inflates past the server's limit; send less, or raise its"
              + " --max-message-mib");
    }
  }

  void fail(ServiceException error) {
    call.fail(error);
  }

  @Override
  public void onMessage(I request) {
    call.clientSent();
    if (call.attempt(() -> receiver.accept(request)) && call.attempt(call.upload::forgetMessage)) {
      transport.request(1);
    }
  }

  @Override
  public void onHalfClose() {
    if (!call.upload.isComplete()) {
      fail(
          ServiceException.of(
              new InvalidInputException(
                  "call", "the stream ended before it did; send it all, and mark its last chunk")));
    }
  }

  @Override
  public void onReady() {
    call.attempt(call.sender::flush);
  }

  @Override
  public void onCancel() {
    call.cancel();
  }

  @Override
  public void onComplete() {
    call.sender.written();
  }
}

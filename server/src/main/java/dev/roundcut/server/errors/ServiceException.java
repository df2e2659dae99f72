package dev.roundcut.server.errors;

import com.google.protobuf.Any;
import com.google.protobuf.Duration;
import com.google.protobuf.Message;
import com.google.rpc.BadRequest;
import com.google.rpc.ErrorInfo;
import com.google.rpc.RetryInfo;
import dev.roundcut.engine.CheckLimitException;
import dev.roundcut.engine.PluginException;
import dev.roundcut.spi.InvalidInputException;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Ends a call with a status and its {@code google.rpc} details. Texts are shortened so that the
 * trailers fit the 8 KiB that clients accept, however long a name the request held.
 */
public final class ServiceException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final String DOMAIN = "roundcut.dev";
  private static final int FIELD_BYTES = 150;
  private static final int FAULT_BYTES = 750;
  private static final int RETRY_SECONDS = 1;
  private static final Metadata.Key<String> PUSHBACK =
      Metadata.Key.of("grpc-retry-pushback-ms", Metadata.ASCII_STRING_MARSHALLER);

  private final ErrorReason reason;
  private final String field;
  private final transient OptionalInt row;
  private final String fault;

  private ServiceException(
      ErrorReason reason, String field, OptionalInt row, String fault, @Nullable Throwable cause) {
    super(fault, cause, false, false);
    this.reason = reason;
    this.field = shortened(field, FIELD_BYTES);
    this.row = row;
    this.fault = shortened(fault, FAULT_BYTES);
  }

  /** A failure of the call as a whole. */
  public ServiceException(ErrorReason reason, String fault) {
    this(reason, "", fault);
  }

  /** A failure that one field of the request causes. */
  public ServiceException(ErrorReason reason, String field, String fault) {
    this(reason, field, OptionalInt.empty(), fault, null);
  }

  /** The answer to a call that this server can no longer serve. */
  public static ServiceException shuttingDown() {
    return new ServiceException(
        ErrorReason.SHUTTING_DOWN, "the server is shutting down; call another replica");
  }

  /** What the caller is told of anything thrown. */
  public static ServiceException of(Throwable thrown) {
    if (thrown instanceof ServiceException failure) {
      return failure;
    }
    if (thrown instanceof InvalidInputException bad) {
      return new ServiceException(
          ErrorReason.INVALID_INPUT, bad.field(), bad.row(), bad.fault(), null);
    }
    if (thrown instanceof CheckLimitException) {
      return new ServiceException(ErrorReason.CHECK_LIMIT, String.valueOf(thrown.getMessage()));
    }
    if (thrown instanceof OutOfMemoryError || thrown.getCause() instanceof OutOfMemoryError) {
      return new ServiceException(
          ErrorReason.OUT_OF_MEMORY,
          "the problem does not fit in the solver's "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MiB of heap; give Java more with -Xmx, or solve a smaller instance");
    }
    return thrown instanceof PluginException faulty
        ? caused(ErrorReason.PLUGIN_FAULT, Frames.describe(faulty), faulty)
        : caused(
            ErrorReason.INTERNAL_ERROR, "internal error: " + thrown + Frames.place(thrown), thrown);
  }

  /** A fault on the server's side. The log gives the type and place of the cause. */
  public static ServiceException caused(ErrorReason reason, String fault, Throwable cause) {
    return new ServiceException(reason, "", OptionalInt.empty(), fault, cause);
  }

  /** The answer to bytes that do not parse as a message of this type. */
  public static ServiceException unparsable(Message prototype) {
    String type = prototype.getDescriptorForType().getFullName();
    return new ServiceException(
        ErrorReason.INVALID_INPUT,
        "the request's bytes are no " + type + "; send one, serialized by Protocol Buffers");
  }

  /** The call's status, with this exception as its cause. */
  public Status status() {
    return reason.code().toStatus().withDescription(fault).withCause(this);
  }

  /** Whether a plugin or Roundcut is at fault, and not the request or the load. */
  public boolean isServerFault() {
    return reason.code() == Status.Code.INTERNAL;
  }

  /** Why the call fails. */
  public ErrorReason reason() {
    return reason;
  }

  /** Closes the call. The status has this failure as its cause, for the server's interceptors. */
  public void close(ServerCall<?, ?> call) {
    StatusRuntimeException status = StatusProto.toStatusRuntimeException(details());
    Metadata trailers = Objects.requireNonNullElseGet(status.getTrailers(), Metadata::new);
    // A retry policy sees only codes, which cannot tell overload from work that never fits.
    if (reason.code() == Status.Code.RESOURCE_EXHAUSTED) {
      trailers.put(PUSHBACK, reason.isWorthRetrying() ? RETRY_SECONDS + "000" : "-1");
    }
    call.close(status.getStatus().withCause(this), trailers);
  }

  /** Closes a call that has not begun, and ignores whatever else arrives on it. */
  public <I> ServerCall.Listener<I> refuse(ServerCall<I, ?> call) {
    close(call);
    return new ServerCall.Listener<>() {};
  }

  private com.google.rpc.Status details() {
    var status = com.google.rpc.Status.newBuilder().setCode(reason.code().value());
    var info =
        ErrorInfo.newBuilder()
            .setDomain(DOMAIN)
            .setReason(reason.name())
            .putMetadata("fault", fault);
    if (field.isEmpty()) {
      status.setMessage(fault);
    } else {
      String place = field + (row.isPresent() ? ", row " + row.getAsInt() : "");
      info.putMetadata("field", field);
      row.ifPresent(index -> info.putMetadata("row", Integer.toString(index)));
      var violation = BadRequest.FieldViolation.newBuilder().setField(field).setDescription(fault);
      status
          .setMessage(place + ": " + fault)
          .addDetails(Any.pack(BadRequest.newBuilder().addFieldViolations(violation).build()));
    }
    if (reason.isWorthRetrying()) {
      Duration delay = Duration.newBuilder().setSeconds(RETRY_SECONDS).build();
      status.addDetails(Any.pack(RetryInfo.newBuilder().setRetryDelay(delay).build()));
    }
    return status.addDetails(0, Any.pack(info.build())).build();
  }

  /** Drops the middle, since the value comes first and the fix last. */
  private static String shortened(String text, int bytes) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    int half = bytes / 2;
    return encoded.length <= bytes
        ? text
        : new String(encoded, 0, half, StandardCharsets.UTF_8)
            + "..."
            + new String(encoded, encoded.length - half, half, StandardCharsets.UTF_8);
  }
}

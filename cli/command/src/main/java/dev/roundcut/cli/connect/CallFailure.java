package dev.roundcut.cli.connect;

import com.google.common.base.Throwables;
import com.google.common.primitives.Ints;
import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.rpc.ErrorInfo;
import dev.roundcut.server.errors.ErrorReason;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.protobuf.StatusProto;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A call, or the connection for it, failed. The message is whole and readable. */
public final class CallFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean badInput;
  private final transient Map<String, String> details;

  private CallFailure(
      String message, boolean badInput, Map<String, String> details, @Nullable Throwable cause) {
    super(message, cause);
    this.badInput = badInput;
    this.details = details;
  }

  /** A fault in the flags, or in a file that they name. */
  static CallFailure badInput(String message, @Nullable Throwable cause) {
    return new CallFailure(message, true, Map.of(), cause);
  }

  /** A fault of the other side. */
  static CallFailure broken(String message, @Nullable Throwable cause) {
    return new CallFailure(message, false, Map.of(), cause);
  }

  /** The failure that a status from this server reports. */
  static CallFailure of(Status status, @Nullable Metadata trailers, String server) {
    ErrorInfo info = errorInfo(status, trailers);
    String description = Objects.requireNonNullElse(status.getDescription(), "no reason given");
    Throwable cause = status.getCause();
    if (status.getCode() == Status.Code.UNAUTHENTICATED) {
      return badInput(
          server + " refused the token; give the right one in --token-file or ROUNDCUT_TOKEN",
          null);
    }
    if (!info.getReason().isEmpty()) {
      boolean badInput =
          status.getCode() == Status.Code.INVALID_ARGUMENT
              || info.getReason().equals(ErrorReason.OUT_OF_MEMORY.name());
      return new CallFailure(description, badInput, info.getMetadataMap(), cause);
    }
    String root = cause == null ? null : Throwables.getRootCause(cause).getMessage();
    String why = Objects.requireNonNullElse(root, description).lines().findFirst().orElse("");
    return broken(
        status.getCode() == Status.Code.UNAVAILABLE
            ? "cannot reach %s (%s); check that it runs there, and that the TLS flags match its own"
                .formatted(server, why)
            : "the call to %s failed with %s: %s".formatted(server, status.getCode(), why),
        cause);
  }

  /** Whether the user's input or flags are at fault. */
  public boolean isBadInput() {
    return badInput;
  }

  /** The path of the request's field that is at fault; empty if none is. */
  public String field() {
    return details.getOrDefault("field", "");
  }

  /** The row at fault, from 0, if it is one row. */
  public OptionalInt row() {
    Integer row = Ints.tryParse(details.getOrDefault("row", ""));
    return row == null ? OptionalInt.empty() : OptionalInt.of(row);
  }

  /** The value and the fix, without the place. */
  public String fault() {
    return details.getOrDefault("fault", String.valueOf(getMessage()));
  }

  private static ErrorInfo errorInfo(Status status, @Nullable Metadata trailers) {
    try {
      for (Any detail : StatusProto.fromStatusAndTrailers(status, trailers).getDetailsList()) {
        if (detail.is(ErrorInfo.class)) {
          return detail.unpack(ErrorInfo.class);
        }
      }
      return ErrorInfo.getDefaultInstance();
    } catch (InvalidProtocolBufferException | IllegalArgumentException notOurs) {
      return ErrorInfo.getDefaultInstance();
    }
  }
}

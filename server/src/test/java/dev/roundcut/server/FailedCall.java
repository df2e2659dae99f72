package dev.roundcut.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.rpc.ErrorInfo;
import io.grpc.Status;
import io.grpc.protobuf.StatusProto;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** A failed call, as a client sees it. */
record FailedCall(com.google.rpc.Status status) {
  static FailedCall of(ThrowingCallable call, Status.Code code, String reason) {
    Throwable thrown = catchThrowable(call);
    assertThat(thrown).as("the call's failure").isNotNull();
    FailedCall refusal = new FailedCall(StatusProto.fromThrowable(thrown));
    assertThat(refusal.status.getCode()).as(thrown.toString()).isEqualTo(code.value());
    assertThat(refusal.detail(ErrorInfo.class).map(ErrorInfo::getReason)).contains(reason);
    return refusal;
  }

  static FailedCall ofBadInput(ThrowingCallable call) {
    return of(call, Status.Code.INVALID_ARGUMENT, "INVALID_INPUT");
  }

  static FailedCall ofLimit(ThrowingCallable call) {
    return of(call, Status.Code.INVALID_ARGUMENT, "LIMIT_EXCEEDED");
  }

  String get(String key) {
    return detail(ErrorInfo.class).orElseThrow().getMetadataOrDefault(key, "");
  }

  <T extends Message> Optional<T> detail(Class<T> type) {
    try {
      for (Any detail : status.getDetailsList()) {
        if (detail.is(type)) {
          return Optional.of(detail.unpack(type));
        }
      }
      return Optional.empty();
    } catch (InvalidProtocolBufferException malformed) {
      throw new AssertionError(malformed);
    }
  }
}

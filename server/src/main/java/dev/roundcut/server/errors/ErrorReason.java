package dev.roundcut.server.errors;

import io.grpc.Status;

/** Why a call failed. The names travel in {@code google.rpc.ErrorInfo}, and never change. */
public enum ErrorReason {
  INVALID_INPUT(Status.Code.INVALID_ARGUMENT),
  LIMIT_EXCEEDED(Status.Code.INVALID_ARGUMENT),
  OVERLOADED(Status.Code.RESOURCE_EXHAUSTED),
  OUT_OF_MEMORY(Status.Code.RESOURCE_EXHAUSTED),
  CHECK_LIMIT(Status.Code.RESOURCE_EXHAUSTED),
  NO_ANSWER_YET(Status.Code.CANCELLED),
  CLIENT_IDLE(Status.Code.DEADLINE_EXCEEDED),
  SHUTTING_DOWN(Status.Code.UNAVAILABLE),
  BAD_TOKEN(Status.Code.UNAUTHENTICATED),
  PLUGIN_FAULT(Status.Code.INTERNAL),
  INTERNAL_ERROR(Status.Code.INTERNAL);

  private final Status.Code code;

  ErrorReason(Status.Code code) {
    this.code = code;
  }

  Status.Code code() {
    return code;
  }

  boolean isWorthRetrying() {
    return this == OVERLOADED || this == SHUTTING_DOWN;
  }
}

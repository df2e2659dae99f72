package dev.roundcut.server.errors;

import org.jspecify.annotations.Nullable;

/** A server cannot start as it is set up. The message names the setting or file, and the fix. */
public final class SetupException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A fault that needs no more than its message. */
  public SetupException(String message) {
    this(message, null);
  }

  /** A fault that something else threw. */
  public SetupException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}

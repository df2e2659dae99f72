package dev.roundcut.engine;

/** A verification reached its limit of time or work, or was stopped, before it had a verdict. */
public final class CheckLimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CheckLimitException(String message) {
    super(message);
  }
}

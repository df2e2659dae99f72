package dev.roundcut.formats;

/** A fault in the user's file or flags. The message names the place, the value and the fix. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }
}

package dev.roundcut.spark;

/** A certificate proves that no centres keep the radii. The message names clients that conflict. */
public final class InfeasibleException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An exception with this message. */
  public InfeasibleException(String message) {
    super(message);
  }
}

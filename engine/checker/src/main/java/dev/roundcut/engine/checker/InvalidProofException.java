package dev.roundcut.engine.checker;

/** Says why a certificate is malformed, or does not prove what it claims. */
public final class InvalidProofException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InvalidProofException(String message) {
    super(message);
  }
}

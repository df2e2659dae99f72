package dev.roundcut.engine.check;

/** Says why a certificate is malformed, or does not prove what it claims. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }
}

package dev.roundcut.engine;

/**
 * The evidence for a lower bound. It is opaque: pass it to {@code Roundcut.verify} inside its
 * result, or store it as a {@code roundcut.v1} message.
 *
 * <p>Only Roundcut implements this interface.
 */
public interface Certificate {
  /** The kind of its argument. */
  default CertificateKind kind() {
    return CertificateKind.NONE;
  }
}

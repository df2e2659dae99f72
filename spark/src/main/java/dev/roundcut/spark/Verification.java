package dev.roundcut.spark;

/** What {@link RoundcutModel#verify} makes of a model and its proof. */
public final class Verification {
  private final String reason;

  Verification(String reason) {
    this.reason = reason;
  }

  /** Whether the model's cost, measures and lower bound all hold for the data. */
  public boolean valid() {
    return reason.isEmpty();
  }

  /** The first claim that fails; empty when valid. */
  public String reason() {
    return reason;
  }

  @Override
  public String toString() {
    return valid() ? "valid" : "refused: " + reason;
  }
}

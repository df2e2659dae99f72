package dev.roundcut.spark;

/** What {@link RoundcutModel#verify} makes of a model and its proof. */
public final class Verification {
  private final String reason;
  private final String caveat;

  Verification(String reason, String caveat) {
    this.reason = reason;
    this.caveat = caveat;
  }

  /** Whether the model's cost, measures and lower bound all hold for the data. */
  public boolean valid() {
    return reason.isEmpty();
  }

  /** The first claim that fails; empty when valid. */
  public String reason() {
    return reason;
  }

  /**
   * How the problem that a valid model holds for is narrower than the given one; otherwise empty.
   * It is set for a stored k-center model that holds only with {@code outliers} as an exact limit.
   */
  public String caveat() {
    return caveat;
  }

  @Override
  public String toString() {
    return valid() ? "valid" + (caveat.isEmpty() ? "" : "; " + caveat) : "refused: " + reason;
  }
}

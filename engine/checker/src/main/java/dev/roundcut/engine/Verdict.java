package dev.roundcut.engine;

/** What the checker makes of a result. */
public final class Verdict {
  private final String reason;
  private final double cost;
  private final double lowerBound;
  private final String caveat;

  Verdict(String reason, double cost, double lowerBound, String caveat) {
    this.reason = reason;
    this.cost = cost;
    this.lowerBound = lowerBound;
    this.caveat = caveat;
  }

  /** Whether every claim of the result holds. */
  public boolean valid() {
    return reason.isEmpty();
  }

  /** The first claim that fails; empty when valid. */
  public String reason() {
    return reason;
  }

  /** The cost, computed again; 0 when refused or infeasible. */
  public double cost() {
    return cost;
  }

  /** The bound that the certificate proves, at most the cost; 0 when refused or infeasible. */
  public double lowerBound() {
    return lowerBound;
  }

  /**
   * How the problem that a valid result holds for is narrower than the given one; otherwise empty.
   * It is set for a stored k-center result that holds only with {@code outliers} as an exact limit.
   */
  public String caveat() {
    return caveat;
  }

  @Override
  public String toString() {
    String figures = "cost " + cost + ", lower bound " + lowerBound;
    return valid()
        ? "valid: " + figures + (caveat.isEmpty() ? "" : "; " + caveat)
        : "refused: " + reason;
  }
}

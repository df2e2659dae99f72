package dev.roundcut.engine;

/** What the checker makes of a result. */
public final class Verdict {
  private final String reason;
  private final double cost;
  private final double lowerBound;

  Verdict(String reason, double cost, double lowerBound) {
    this.reason = reason;
    this.cost = cost;
    this.lowerBound = lowerBound;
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

  @Override
  public String toString() {
    return valid() ? "valid: cost " + cost + ", lower bound " + lowerBound : "refused: " + reason;
  }
}

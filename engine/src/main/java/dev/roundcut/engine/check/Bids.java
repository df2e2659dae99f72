package dev.roundcut.engine.check;

import dev.roundcut.spi.Goal;

/**
 * Prices that clients offer. A centre's revenue is the sum over clients of what the price exceeds
 * the cost of service by. If no allowed centre earns more than a peak M, then
 *
 * <pre>bound = sum of prices - k M</pre>
 */
public final class Bids {
  private final Tariff tariff;
  private final double[] weights;
  private final double[] rates;
  private final double total;
  private final double allowance;

  /**
   * Reads prices. What exceeds a client's penalty is left out.
   *
   * @param width the number of coordinates in a point
   */
  public Bids(Tariff tariff, double[] weights, double[] prices, int width) {
    if (prices.length != weights.length) {
      throw new Refusal(prices.length + " prices are given for " + weights.length + " clients");
    }
    this.tariff = tariff;
    this.weights = weights;
    this.rates = new double[prices.length];
    double sum = 0;
    for (int v = 0; v < prices.length; v++) {
      rates[v] = Math.min(prices[v] / weights[v], tariff.penalty(v));
      if (!(prices[v] >= 0 && prices[v] <= 1e295 && rates[v] <= 1e295)) {
        throw new Refusal("client " + v + " has the price " + prices[v]);
      }
      // The rounding error of a smaller number is not relative.
      rates[v] = rates[v] < 1e-290 ? 0 : rates[v];
      sum += weights[v] * rates[v];
    }
    this.total = sum;
    this.allowance = tariff.allowance(prices.length, width) * sum;
  }

  Tariff tariff() {
    return tariff;
  }

  public int size() {
    return rates.length;
  }

  public double weight(int client) {
    return weights[client];
  }

  /** A client's price for a unit of its weight. */
  double rate(int client) {
    return rates[client];
  }

  /** The sum of the prices. */
  public double total() {
    return total;
  }

  /** What a client pays a centre at this distance, beyond the cost of service. */
  double surplus(int client, double distance) {
    double rate = rates[client] - tariff.served(client, distance);
    return rate > 0 ? weights[client] * rate : 0;
  }

  /** The bound on the goal, given the computed peak of the revenue. */
  public double bound(double computedPeak) {
    Goal goal = tariff.goal();
    double peak = computedPeak + allowance;
    double sum = total - allowance;
    if (goal.maxCenters().isPresent()) {
      return tariff.conclude(sum - goal.maxCenters().getAsInt() * peak);
    }
    double opening = goal.openingCost();
    // An optimum opens at least one centre, and needs at most one for each client.
    double bound =
        peak <= opening
            ? sum + (opening - peak)
            : Math.max(sum / peak * opening, sum - size() * (peak - opening));
    return tariff.conclude(bound * (1 - 0x1p-50));
  }
}

package dev.roundcut.engine.checker;

import dev.roundcut.engine.model.Constraints;
import dev.roundcut.engine.model.Numbers;
import dev.roundcut.engine.model.RoundingError;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Prices that clients offer. A centre's revenue is the sum over clients of what the price exceeds
 * the cost of service by. If no allowed centre earns more than a peak M, then
 *
 * <pre>bound = sum of prices - outliers * highest rate - k M</pre>
 */
public final class ClientPrices {
  /** The largest price, and price for a unit of weight. Sums of them still fit a double. */
  private static final double LARGEST = 1e295;

  /**
   * A lower price for a unit of weight counts as 0. Any prices are sound, but the format fixes this
   * one, since the clients with a price span the root of a tree of boxes.
   */
  private static final double SMALLEST_RATE = 1e-290;

  private final UnitCost unitCost;
  private final double[] weights;
  private final double[] rates;
  private final double total;
  private final double allowance;

  /** At least the prices of any rows that a sum may leave out. */
  private final double ofOutliers;

  /**
   * Reads prices. What exceeds a client's penalty is left out.
   *
   * @param width the number of coordinates in a point
   */
  public ClientPrices(UnitCost unitCost, double[] weights, double[] prices, int width) {
    if (prices.length != weights.length) {
      throw new InvalidProofException(
          prices.length + " prices are given for " + weights.length + " clients");
    }
    this.unitCost = unitCost;
    this.weights = weights;
    this.rates = new double[prices.length];
    double sum = 0;
    for (int v = 0; v < prices.length; v++) {
      rates[v] = Math.min(prices[v] / weights[v], unitCost.penalty(v));
      if (!(prices[v] >= 0 && prices[v] <= LARGEST && rates[v] <= LARGEST)) {
        throw new InvalidProofException("client " + v + " has the price " + prices[v]);
      }
      rates[v] = rates[v] < SMALLEST_RATE ? 0 : rates[v];
      sum += weights[v] * rates[v];
    }
    this.total = sum;
    this.allowance = RoundingError.ofSum(prices.length, width, unitCost.curve().power()) * sum;
    Constraints constraints = unitCost.problem().constraints();
    this.ofOutliers =
        constraints.trimsSum()
            ? RoundingError.up(constraints.outliers() * Numbers.largest(rates))
            : 0;
  }

  public UnitCost unitCost() {
    return unitCost;
  }

  public int size() {
    return rates.length;
  }

  public double weight(int client) {
    return weights[client];
  }

  /** A client's price for a unit of its weight. */
  public double rate(int client) {
    return rates[client];
  }

  /** The clients with a positive price, in order. */
  public int[] payers() {
    return IntStream.range(0, size()).filter(v -> rates[v] > 0).toArray();
  }

  /** A client pays nothing to a centre beyond this distance. */
  public double reach(int client) {
    return unitCost.reach(client, rates[client]);
  }

  /** The sum of the prices. */
  public double total() {
    return total;
  }

  /** What a client pays a centre at this distance, beyond the cost of service. */
  double surplus(int client, double distance) {
    double rate = rates[client] - unitCost.served(client, distance);
    return rate > 0 ? weights[client] * rate : 0;
  }

  /**
   * The bound on the goal, given the computed peak, before the allowance for underflow. It leaves
   * out any site costs, which only add to a solution's cost.
   */
  public double bound(double computedPeak) {
    Constraints constraints = unitCost.problem().constraints();
    double peak = computedPeak + allowance;
    double sum = total - allowance - ofOutliers;
    if (constraints.limitsCenters()) {
      return unitCost.conclude(sum - constraints.maxCenters() * peak);
    }
    double opening = constraints.openingCost();
    // An optimum needs at most one centre for each client.
    double bound =
        peak <= opening
            ? sum + constraints.minCenters() * (opening - peak)
            : Math.max(sum / peak * opening, sum - size() * (peak - opening));
    return unitCost.conclude(RoundingError.down(bound));
  }

  /**
   * The bound with site costs: the sites that may open are those that gain most over their costs.
   */
  double bound(double[] computedRevenues) {
    Constraints constraints = unitCost.problem().constraints();
    double[] losses = new double[computedRevenues.length];
    Arrays.setAll(
        losses,
        site ->
            RoundingError.down(constraints.costAt(site)) - (computedRevenues[site] + allowance));
    Arrays.sort(losses);
    double sum = total - allowance - ofOutliers;
    for (int open = 0; open < Math.min(losses.length, constraints.maxCenters()); open++) {
      sum += open < constraints.minCenters() ? losses[open] : Math.min(0, losses[open]);
    }
    return unitCost.conclude(RoundingError.down(sum));
  }
}

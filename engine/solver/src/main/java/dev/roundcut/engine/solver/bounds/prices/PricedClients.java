package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.solver.clients.SiteColumn;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.List;

/**
 * Clients who pay prices, and the rule for opening centres.
 *
 * @param openingCost the cost of a centre, or 0 where at most {@code centers} open
 * @param centers how many centres open, or are expected to
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PricedClients(
    double[] weights, ServiceCost service, double openingCost, int centers) {
  /** The checker reads no price above ten times this. */
  private static final double HIGHEST_PRICE = 1e294;

  /** A first price exceeds its client's cost by at least this share of the even surplus. */
  private static final double LEAST_SURPLUS = 0.01;

  /** Prices as a certificate holds them: each for its client's whole weight. */
  static double[] weighted(double[] weights, double[] prices) {
    double[] weighted = new double[prices.length];
    for (int v = 0; v < prices.length; v++) {
      double price = prices[v] > 0 ? Math.min(HIGHEST_PRICE, prices[v]) : 0;
      weighted[v] = Math.min(HIGHEST_PRICE, weights[v] * price);
    }
    return weighted;
  }

  int size() {
    return weights.length;
  }

  /** The weighted sum of a value for each client. */
  double total(double[] values) {
    double total = 0;
    for (int v = 0; v < values.length; v++) {
      total += weights[v] * values[v];
    }
    return total;
  }

  /** The weighted mean of a value for each client. */
  double mean(double[] values) {
    return total(values) / Arrays.stream(weights).sum();
  }

  /** What a site earns, given its column of costs. */
  double revenue(SiteColumn column, double[] prices) {
    int[] clients = column.clients();
    double[] costs = column.values();
    double twice = 0;
    for (int i = 0; i < clients.length; i++) {
      double surplus = prices[clients[i]] - costs[i];
      twice += weights[clients[i]] * (surplus + Math.abs(surplus));
    }
    return twice / 2;
  }

  /** The highest revenue in a pool. */
  double peak(List<SiteColumn> pool, double[] prices) {
    return pool.stream().mapToDouble(column -> revenue(column, prices)).max().orElse(0);
  }

  /** The bound, if no site earns more than the peak. */
  double bound(double[] prices, double peak) {
    double total = total(prices);
    if (openingCost == 0) {
      return total - centers * peak;
    }
    return peak <= openingCost ? total + openingCost - peak : total * (openingCost / peak);
  }

  /** The centres that the relaxation opens: what the bound loses as the peak gains a unit. */
  double openCenters(double[] prices) {
    return openingCost == 0 ? centers : Math.max(1, total(prices) / openingCost);
  }

  /**
   * First prices: each client's cost, plus an even share of what its centre should earn, but not
   * much above what the next centre would cost it.
   */
  double[] firstPrices(int[] cluster, double[] costs, double[] nextCosts) {
    double[] clusterWeights = new double[Arrays.stream(cluster).max().orElseThrow() + 1];
    for (int v = 0; v < costs.length; v++) {
      clusterWeights[cluster[v]] += weights[v];
    }
    // In the plane, one more centre saves about p / 2 of a cluster's cost.
    double revenue =
        openingCost > 0 ? openingCost : total(costs) / centers * service.power().orElse(1) / 2;
    double[] prices = new double[costs.length];
    for (int v = 0; v < costs.length; v++) {
      double surplus = revenue / clusterWeights[cluster[v]];
      prices[v] =
          Math.min(costs[v] + surplus, Math.max(nextCosts[v], costs[v] + LEAST_SURPLUS * surplus));
    }
    return prices;
  }
}

package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.Numbers;
import dev.roundcut.engine.model.Quantile;
import dev.roundcut.engine.model.ServiceTerms;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.List;

/**
 * Clients who pay prices, and the rule for opening centres.
 *
 * @param outliers the weight that a sum leaves out
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PricedClients(double[] weights, ServiceTerms service, OpeningRule opening, double outliers) {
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

  int centers() {
    return opening.centers();
  }

  /** Prices cut down to the penalties, and to the price at which the dearest go as outliers. */
  double[] capped(double[] prices) {
    double[] capped = new double[prices.length];
    Arrays.setAll(capped, v -> Math.min(prices[v], service.penalty(v)));
    if (outliers > 0) {
      double highest = Quantile.beyond(capped, weights, outliers);
      Arrays.setAll(capped, v -> Math.min(capped[v], highest));
    }
    return capped;
  }

  /** The sum of the prices, less the most that outliers could take away. */
  double collected(double[] prices) {
    return total(prices) - (outliers > 0 ? outliers * Numbers.largest(prices) : 0);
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

  /** What each site of a pool earns. */
  double[] revenues(List<SiteColumn> pool, double[] prices) {
    return pool.stream().mapToDouble(column -> revenue(column, prices)).toArray();
  }

  /** See {@link OpeningRule#openCenters}. */
  double openCenters(double[] prices) {
    return opening.openCenters(collected(prices));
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
        opening.typicalRevenue(total(costs) / centers() * Math.max(1, service.curve().power()) / 2);
    double[] prices = new double[costs.length];
    for (int v = 0; v < costs.length; v++) {
      double surplus = revenue / clusterWeights[cluster[v]];
      prices[v] =
          Math.min(costs[v] + surplus, Math.max(nextCosts[v], costs[v] + LEAST_SURPLUS * surplus));
    }
    return prices;
  }
}

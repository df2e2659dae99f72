package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.solver.clients.SiteColumn;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.List;

/**
 * Clients who pay prices, and the rule for opening centres. A rate is a price for a unit of weight.
 *
 * @param opening the cost of a centre, or 0 where at most {@code centers} open
 * @param centers how many centres open, or are expected to
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Buyers(double[] weights, ServiceCost service, double opening, int centers) {
  int size() {
    return weights.length;
  }

  double total(double[] rates) {
    double total = 0;
    for (int v = 0; v < rates.length; v++) {
      total += weights[v] * rates[v];
    }
    return total;
  }

  /** What a site earns, given its column of costs. */
  double revenue(SiteColumn column, double[] rates) {
    int[] clients = column.clients();
    double[] costs = column.values();
    double twice = 0;
    for (int i = 0; i < clients.length; i++) {
      double surplus = rates[clients[i]] - costs[i];
      twice += weights[clients[i]] * (surplus + Math.abs(surplus));
    }
    return twice / 2;
  }

  /** What the richest site of a pool earns. */
  double peak(List<SiteColumn> pool, double[] rates) {
    return pool.stream().mapToDouble(column -> revenue(column, rates)).max().orElse(0);
  }

  /** The bound, if no site earns more than the peak. */
  double bound(double[] rates, double peak) {
    double total = total(rates);
    if (opening == 0) {
      return total - centers * peak;
    }
    return peak <= opening ? total + opening - peak : total * (opening / peak);
  }

  /** What the bound loses for each unit that the peak gains. */
  double leverage(double[] rates) {
    return opening == 0 ? centers : Math.max(1, total(rates) / opening);
  }

  /**
   * First rates: each client's cost, plus an even share of what its centre should earn, but not
   * much above what the next centre would cost it.
   */
  double[] firstRates(int[] cluster, double[] paid, double[] alternative) {
    double[] clusterWeights = new double[Arrays.stream(cluster).max().orElseThrow() + 1];
    for (int v = 0; v < paid.length; v++) {
      clusterWeights[cluster[v]] += weights[v];
    }
    double earned = opening > 0 ? opening : total(paid) / centers * service.power().orElse(1) / 2;
    double[] rates = new double[paid.length];
    for (int v = 0; v < paid.length; v++) {
      double slack = earned / clusterWeights[cluster[v]];
      rates[v] = Math.min(paid[v] + slack, Math.max(alternative[v], paid[v] + 0.01 * slack));
    }
    return rates;
  }
}

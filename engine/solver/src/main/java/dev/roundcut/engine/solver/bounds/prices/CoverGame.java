package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.List;

/**
 * Whether k sites of a pool can cover the clients, outliers aside, when they may open in part. One
 * player sets rates, the other opens sites, and both learn by multiplicative weights. Their
 * averages approach the best rates, and the best fractional cover.
 */
final class CoverGame {

  private static final double RATE_STEP = 0.3;
  private static final double SITE_STEP = 3;

  /** No log-odds fall further than this, so that a player can change its mind. */
  private static final double DEPTH = 11;

  private final Buyers buyers;
  private final double outliers;
  private final Budget budget;
  private final double[] odds;
  private double[] rates;

  CoverGame(Buyers buyers, double outliers, Budget budget) {
    this.buyers = buyers;
    this.outliers = outliers;
    this.budget = budget;
    this.odds = new double[buyers.size()];
    this.rates = new double[buyers.size()];
  }

  /** The average rates of the last play, from 0 to 1, with the negligible ones left out. */
  double[] rates() {
    return rates;
  }

  /** The peak below which the rates prove that no cover exists. */
  double threshold() {
    return (buyers.total(rates) - outliers) / buyers.centers();
  }

  /**
   * Plays so many turns.
   *
   * @param masses how far each site is open, at first and on average
   */
  void play(List<SiteColumn> pool, double[] masses, int turns) {
    double[] now = new double[odds.length];
    double[] cover = new double[odds.length];
    double[] open = masses.clone();
    double[] revenues = new double[masses.length];

    double[] lastLack = new double[odds.length];
    double[] sum = new double[odds.length];
    long entries = pool.stream().mapToLong(column -> column.clients().length).sum();
    Arrays.fill(masses, 0);
    for (int turn = 0; turn < turns; turn++) {
      budget.spend(entries + 10L * (odds.length + masses.length));
      double share = 2.0 * (turn + 1) / turns / (turns + 1);
      readRates(now);
      for (int v = 0; v < now.length; v++) {
        sum[v] += share * now[v];
        now[v] *= buyers.weights()[v];
      }
      double mean = earn(pool, now, open, revenues, entries < 200_000 ? 1 : 4);
      reopen(open, revenues, mean);
      Arrays.fill(cover, 0);
      for (int site = 0; site < open.length; site++) {
        masses[site] += share * open[site];
        int[] clients = pool.get(site).clients();
        for (int i = open[site] > 2e-4 ? 0 : clients.length; i < clients.length; i++) {
          cover[clients[i]] += open[site];
        }
      }
      double ratio = (Arrays.stream(now).sum() - outliers) / (buyers.centers() * mean);
      double pressure = ratio > 0.5 ? Math.min(2, ratio) : 0.5;
      for (int v = 0; v < odds.length; v++) {
        double lack = Math.max(-1, 1 - pressure * cover[v]);
        // Acting as if the last change went on damps the cycles of the two players.
        odds[v] += RATE_STEP * (turn == 0 ? lack : 2 * lack - lastLack[v]);
        lastLack[v] = lack;
      }
    }
    // The next play starts from these averages, which are nearer the optimum than the last turn.
    Arrays.setAll(odds, v -> Math.log(outliers > 0 ? sum[v] / (1 - sum[v]) : sum[v]));
    double negligible = 2e-4 * buyers.total(sum) / Arrays.stream(buyers.weights()).sum();
    rates = Arrays.stream(sum).map(rate -> rate < negligible ? 0 : Math.min(1, rate)).toArray();
  }

  /** Without outliers only the ratios of the rates matter; with them a rate is at most 1. */
  private void readRates(double[] now) {
    double top = outliers > 0 ? 0 : Arrays.stream(odds).max().orElseThrow();
    for (int v = 0; v < odds.length; v++) {
      odds[v] = Math.max(-DEPTH, Math.min(DEPTH / 2, odds[v] - top));
      double weight = Math.exp(odds[v]);
      now[v] = outliers > 0 ? weight / (1 + weight) : weight;
    }
  }

  /** Fills in the revenues, and returns their mean over the open sites. */
  private double earn(
      List<SiteColumn> pool, double[] prices, double[] open, double[] revenues, int parts) {
    budget.inParallel(
        parts,
        part -> {
          for (int site = part * open.length / parts;
              site < (part + 1) * open.length / parts;
              site++) {
            revenues[site] = sum(prices, pool.get(site).clients());
          }
        });
    double earned = 0;
    double opened = 0;
    for (int site = 0; site < open.length; site++) {
      earned += open[site] * revenues[site];
      opened += open[site];
    }
    return Math.max(Double.MIN_NORMAL, earned / opened);
  }

  private static double sum(double[] prices, int[] clients) {
    double even = clients.length % 2 == 1 ? prices[clients[clients.length - 1]] : 0;
    double odd = 0;
    for (int i = 0; i + 1 < clients.length; i += 2) {
      even += prices[clients[i]];
      odd += prices[clients[i + 1]];
    }
    return even + odd;
  }

  private void reopen(double[] open, double[] revenues, double mean) {
    double total = 0;
    for (int site = 0; site < open.length; site++) {
      double lead = Math.min(1, revenues[site] / mean - 1);
      open[site] = Math.max(Math.exp(-DEPTH), open[site] * Math.exp(SITE_STEP * lead));
      total += open[site];
    }
    for (int site = 0; site < open.length; site++) {
      open[site] *= buyers.centers() / total;
    }
  }
}

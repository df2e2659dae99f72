package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.solver.clients.SiteColumn;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Whether k sites of a pool can cover the clients, outliers aside, when they may open in part. One
 * player sets prices, the other opens sites, and both learn by multiplicative weights. Their
 * averages approach the best prices, and the best fractional cover.
 */
final class FractionalCover {

  /** Each player's learning rate. Higher rates converge sooner, until the two begin to cycle. */
  private static final double PRICE_STEP = 0.3;

  private static final double SITE_STEP = 3;

  /**
   * A smaller opening, or share of the mean price, counts as 0, which shortens passes and proofs.
   */
  private static final double NEGLIGIBLE = 2e-4;

  /** The cover is scaled to the revenue that it would need, but by a factor between these. */
  private static final double LEAST_SCALING = 0.5;

  private static final double MOST_SCALING = 2;

  /** From so many entries on, a pass is split into the next number of parts. */
  private static final int ENTRIES_TO_SPLIT = 200_000;

  private static final int PARTS = 4;

  /** The work that the exponential of one client or site counts for. */
  private static final long EXPONENTIAL_WORK = 10;

  /** No log-odds fall further than this, so that a player can change its mind. */
  private static final double DEPTH = 11;

  private final PricedClients clients;
  private final double outliers;
  private final Budget budget;
  private final double[] odds;
  private double[] prices;

  FractionalCover(PricedClients clients, Budget budget) {
    this.clients = clients;
    this.outliers = clients.outliers();
    this.budget = budget;
    this.odds = new double[clients.size()];
    this.prices = new double[clients.size()];
  }

  /** The average prices of the last play, from 0 to 1, with the negligible ones left out. */
  double[] prices() {
    return prices;
  }

  /** The peak below which the prices prove that no cover exists. */
  double threshold() {
    return (clients.total(prices) - outliers) / clients.centers();
  }

  /**
   * Plays so many turns.
   *
   * @param openings how far each site is open, at first and on average
   * @param isServed the clients that an existing centre covers, who pay nothing
   */
  void play(List<SiteColumn> pool, double[] openings, int turns, IntPredicate isServed) {
    double[] now = new double[odds.length];
    double[] cover = new double[odds.length];
    double[] open = openings.clone();
    double[] revenues = new double[openings.length];

    double[] lastShortfall = new double[odds.length];
    double[] sum = new double[odds.length];
    long entries = pool.stream().mapToLong(column -> column.clients().length).sum();
    int[] served = IntStream.range(0, odds.length).filter(isServed).toArray();
    Arrays.fill(openings, 0);
    for (int turn = 0; turn < turns; turn++) {
      budget.spend(entries + EXPONENTIAL_WORK * (odds.length + openings.length));
      double share = 2.0 * (turn + 1) / turns / (turns + 1);
      readPrices(now, served);
      for (int v = 0; v < now.length; v++) {
        sum[v] += share * now[v];
        now[v] *= clients.weights()[v];
      }
      double mean = sumRevenues(pool, now, open, revenues, entries < ENTRIES_TO_SPLIT ? 1 : PARTS);
      reopen(open, revenues, mean);
      Arrays.fill(cover, 0);
      for (int site = 0; site < open.length; site++) {
        openings[site] += share * open[site];
        int[] listed = pool.get(site).clients();
        for (int i = open[site] > NEGLIGIBLE ? 0 : listed.length; i < listed.length; i++) {
          cover[listed[i]] += open[site];
        }
      }
      double ratio = (Arrays.stream(now).sum() - outliers) / (clients.centers() * mean);
      double scaling = ratio > LEAST_SCALING ? Math.min(MOST_SCALING, ratio) : LEAST_SCALING;
      for (int v = 0; v < odds.length; v++) {
        double shortfall = Math.max(-1, 1 - scaling * cover[v]);
        // Acting as if the last change went on damps the cycles of the two players.
        odds[v] += PRICE_STEP * (turn == 0 ? shortfall : 2 * shortfall - lastShortfall[v]);
        lastShortfall[v] = shortfall;
      }
    }
    // The next play starts from these averages, which are nearer the optimum than the last turn.
    Arrays.setAll(
        odds, v -> Math.max(-2 * DEPTH, Math.log(outliers > 0 ? sum[v] / (1 - sum[v]) : sum[v])));
    double negligible = NEGLIGIBLE * clients.mean(sum);
    prices = Arrays.stream(sum).map(price -> price < negligible ? 0 : Math.min(1, price)).toArray();
  }

  /** Without outliers only the ratios of the prices matter; with them a price is at most 1. */
  private void readPrices(double[] now, int[] served) {
    Arrays.stream(served).forEach(v -> odds[v] = -2 * DEPTH);
    double top = outliers > 0 ? 0 : Arrays.stream(odds).max().orElseThrow();
    for (int v = 0; v < odds.length; v++) {
      odds[v] = Math.max(-DEPTH, Math.min(DEPTH / 2, odds[v] - top));
      double weight = Math.exp(odds[v]);
      now[v] = outliers > 0 ? weight / (1 + weight) : weight;
    }
    Arrays.stream(served).forEach(v -> now[v] = 0);
  }

  /** Fills in the revenues, and returns their mean over the open sites. */
  private double sumRevenues(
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

  private static double sum(double[] prices, int[] listed) {
    double even = listed.length % 2 == 1 ? prices[listed[listed.length - 1]] : 0;
    double odd = 0;
    for (int i = 0; i + 1 < listed.length; i += 2) {
      even += prices[listed[i]];
      odd += prices[listed[i + 1]];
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
      open[site] *= clients.centers() / total;
    }
  }
}

package dev.roundcut.engine.checker;

import dev.roundcut.engine.model.RoundingError;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bounds the revenue of any centre by the triangle inequality alone. A centre at distance t from
 * its nearest client j of a block is at least max(t, d(v,j) - t) from the block's client v. The
 * blocks' peaks add up.
 */
final class MetricRevenue {
  /** A range of t is halved at most this often, which bounds the work. */
  private static final int DEEPEST = 12;

  private final ClientPrices prices;
  private final int[] payers;
  private final double[] apart;
  private final double target;
  private final Budget budget;
  private int count;

  private MetricRevenue(ClientPrices prices, int size, double target, Budget budget) {
    this.prices = prices;
    this.payers = new int[size];
    this.apart = new double[size];
    this.target = target;
    this.budget = budget;
  }

  /** A number that no centre's revenue exceeds. */
  static double peak(
      ValidatedProblem problem,
      ClientPrices prices,
      CertificateData.MetricCover cover,
      Budget budget) {
    if (!problem.space().isMetric()) {
      throw new InvalidProofException(
          "the certificate needs a metric, but " + problem.space().metricViolation());
    }
    int[] blocks = cover.blocks().length == 0 ? new int[prices.size()] : cover.blocks();
    if (blocks.length != prices.size()) {
      throw new InvalidProofException(
          blocks.length + " blocks are given for " + prices.size() + " clients");
    }
    List<IntStream.Builder> members = new ArrayList<>();
    for (double peak : cover.peaks()) {
      if (!(peak >= 0) || members.size() == blocks.length) {
        throw new InvalidProofException(
            "the peaks must be at least 0, and no more than the clients");
      }
      members.add(IntStream.builder());
    }
    for (int v = 0; v < blocks.length; v++) {
      if (blocks[v] < 0 || blocks[v] >= members.size()) {
        throw new InvalidProofException(
            "client " + v + " is in block " + blocks[v] + ", which has no peak");
      }
      if (prices.rate(v) > 0) {
        members.get(blocks[v]).add(v);
      }
    }
    List<Double> peaks =
        budget.map(
            members.size(),
            b ->
                ofBlock(
                    problem, prices, members.get(b).build().toArray(), cover.peaks()[b], budget));
    return peaks.stream().mapToDouble(peak -> peak).sum();
  }

  private static double ofBlock(
      ValidatedProblem problem, ClientPrices prices, int[] block, double target, Budget budget) {
    Space clients = problem.space();
    double[] reach = new double[block.length];
    Arrays.setAll(reach, i -> prices.reach(block[i]));
    MetricRevenue around = new MetricRevenue(prices, block.length, target, budget);
    double peak = 0;
    for (int j : block) {
      budget.spend(block.length * clients.effort());
      around.count = 0;
      double farthest = 0;
      for (int i = 0; i < block.length; i++) {
        double distance = clients.separation(block[i], j);
        if (distance <= 2 * reach[i]) {
          around.payers[around.count] = block[i];
          around.apart[around.count++] = distance;
          farthest = Math.max(farthest, distance);
        }
      }
      // Beyond half the farthest distance, every client only pays less as t grows.
      peak = Math.max(peak, around.over(0, farthest / 2, 0));
    }
    return peak;
  }

  private double over(double low, double high, int depth) {
    budget.spend(count);
    double revenue = 0;
    for (int i = 0; i < count; i++) {
      double beyond = RoundingError.down(apart[i] - high);
      revenue += prices.surplus(payers[i], beyond > low ? beyond : low);
    }
    if (revenue <= target || depth == DEEPEST || high == 0) {
      return revenue;
    }
    double middle = (low + high) / 2;
    return Math.max(over(low, middle, depth + 1), over(middle, high, depth + 1));
  }
}

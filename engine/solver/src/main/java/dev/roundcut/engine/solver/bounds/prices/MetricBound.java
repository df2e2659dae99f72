package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.solver.state.Incumbent;
import dev.roundcut.engine.solver.state.Pursuit;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The price certificate from the triangle inequality alone. The clients are dealt into blocks that
 * each resemble the whole. Each block gets its own prices, and their bounds add up.
 */
public final class MetricBound implements Pursuit {
  /** The open blocks hold about so many distances. */
  private static final long MOST_DISTANCES = 16_000_000;

  private final Incumbent incumbent;
  private final ValidatedProblem problem;
  private final Budget budget;
  private final SplittableRandom random;
  private final Solution solution;
  private final int[] blockOf;
  private final int[] order;
  private final double[] prices;
  private final double[] peaks;
  private List<Block> open = List.of();
  private int begun;
  private int rounds;
  private int proofDue = 2;

  public MetricBound(Incumbent incumbent, SplittableRandom random) {
    this.incumbent = incumbent;
    this.problem = incumbent.problem();
    this.budget = incumbent.budget();
    this.random = random;
    this.solution = incumbent.best();
    int size = problem.space().size();
    int block = Math.min(3000, Math.max(size > 30_000 ? 500 : 1400, 12 * solution.sites().size()));
    this.peaks = new double[(size + block - 1) / block];
    this.prices = new double[size];
    this.blockOf = new int[size];
    this.order =
        IntStream.range(0, size)
            .boxed()
            .sorted(
                Comparator.comparingInt(solution::centerOf)
                    .thenComparingDouble(v -> solution.distances()[v]))
            .mapToInt(v -> v)
            .toArray();
    for (int rank = 0; rank < size; rank++) {
      blockOf[order[rank]] = rank % peaks.length;
    }
  }

  /** Takes one round on each open block. Proofs follow at growing intervals. */
  @Override
  public boolean advance() {
    if (open.isEmpty()) {
      long size = 1L + order.length / peaks.length;
      int count = (int) Math.min(Math.max(2, MOST_DISTANCES / (size * size)), peaks.length - begun);
      open = budget.map(count, random, (i, own) -> new Block(begun + i, own));
      begun += count;
    }
    if (open.isEmpty()) {
      return false;
    }
    List<Block> blocks = open;
    budget.inParallel(blocks.size(), i -> blocks.get(i).round());
    open = blocks.stream().filter(block -> block.roundsLeft > 0).toList();
    boolean last = open.isEmpty() && begun == peaks.length;
    if (++rounds >= proofDue || open.isEmpty()) {
      proofDue = rounds + Math.max(3, rounds / 2);
      CertificateData.MetricCover cover = new CertificateData.MetricCover(blockOf, peaks.clone());
      incumbent.submit(new CertificateData(0, new CertificateData.Prices(prices.clone(), cover)));
    }
    return !last;
  }

  /** The ascent on one block. */
  private final class Block {
    int roundsLeft = Math.max(4, Math.min(30, 200_000 / order.length));
    private final int index;
    private final int[] clients;
    private final Buyers buyers;
    private final double cost;
    private final Ascent ascent;

    Block(int index, SplittableRandom own) {
      this.index = index;
      this.clients =
          IntStream.iterate(index, rank -> rank < order.length, rank -> rank + peaks.length)
              .map(rank -> order[rank])
              .toArray();
      Goal goal = problem.goal();
      ServiceCost service = goal.service().restrictedTo(clients);
      double[] weights = Arrays.stream(clients).mapToDouble(problem.space()::weight).toArray();
      int centers = Math.min(order.length, goal.maxCenters().orElse(solution.sites().size()));
      this.buyers = new Buyers(weights, service, goal.openingCost() / peaks.length, centers);
      double[] paid = new double[clients.length];
      Arrays.setAll(
          paid,
          i -> Math.min(service.penalty(i), problem.curve().at(solution.distances()[clients[i]])));
      this.cost =
          Math.max(
              buyers.total(paid) + buyers.opening() * centers,
              0.01 * solution.cost() / peaks.length);
      double mean = cost / Arrays.stream(weights).sum();
      double[] rates = Arrays.stream(paid).map(price -> 0.5 * price + 0.3 * mean).toArray();
      Market market = new MetricMarket(problem, clients, buyers, budget);
      this.ascent = new Ascent(buyers, market, rates, List.of(), 30, budget, own);
    }

    void round() {
      // The gap to the cost never closes, so the smoothing aims lower.
      ascent.round(Math.max(0, ascent.best().estimate()) + 0.01 * roundsLeft * cost, List.of());
      roundsLeft = ascent.isStalled() ? 0 : roundsLeft - 1;
      double[] found = BoxProver.prices(buyers.weights(), ascent.best().rates());
      for (int i = 0; i < clients.length && ascent.best().estimate() > 0; i++) {
        prices[clients[i]] = found[i];
      }
      peaks[index] = ascent.best().peak() * 1.005;
    }
  }
}

package dev.roundcut.engine.prices;

import dev.roundcut.engine.check.Appraisal;
import dev.roundcut.engine.instance.Statement;
import dev.roundcut.engine.proof.Evidence;
import dev.roundcut.engine.run.Budget;
import dev.roundcut.engine.standing.Pursuit;
import dev.roundcut.engine.standing.Standing;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The price certificate from the triangle inequality alone. The clients are dealt into blocks that
 * each resemble the whole. Each block gets its own prices, and their bounds add up.
 */
public final class MetricBound implements Pursuit {
  private static final int BLOCKS_A_STEP = 2;

  private final Standing standing;
  private final Statement statement;
  private final Budget budget;
  private final SplittableRandom random;
  private final Appraisal solution;
  private final int[] blockOf;
  private final int[] order;
  private final double[] prices;
  private final double[] peaks;
  private int done;
  private int submitted;

  public MetricBound(Standing standing, SplittableRandom random) {
    this.standing = standing;
    this.statement = standing.statement();
    this.budget = standing.budget();
    this.random = random;
    this.solution = standing.best();
    int size = statement.clients().size();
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

  @Override
  public boolean advance() {
    int count = Math.min(BLOCKS_A_STEP, peaks.length - done);
    List<SplittableRandom> randoms = Stream.generate(random::split).limit(count).toList();
    budget.inParallel(count, i -> price(done + i, randoms.get(i)));
    done += count;
    if (done > submitted && (done == peaks.length || 2 * done >= 3 * submitted)) {
      submitted = done;
      Evidence.MetricCover cover = new Evidence.MetricCover(blockOf, peaks.clone());
      standing.submit(new Evidence(0, new Evidence.Prices(prices.clone(), cover)));
    }
    return done < peaks.length;
  }

  private void price(int index, SplittableRandom own) {
    int[] block =
        IntStream.iterate(index, rank -> rank < order.length, rank -> rank + peaks.length)
            .map(rank -> order[rank])
            .toArray();
    Goal goal = statement.goal();
    ServiceCost service = goal.service().restrictedTo(block);
    double[] weights = Arrays.stream(block).mapToDouble(statement.clients()::weight).toArray();
    int centers = Math.min(order.length, goal.maxCenters().orElse(solution.sites().size()));
    Buyers buyers = new Buyers(weights, service, goal.openingCost() / peaks.length, centers);
    double[] paid = new double[block.length];
    Arrays.setAll(
        paid,
        i -> Math.min(service.penalty(i), statement.curve().at(solution.distances()[block[i]])));
    double cost = buyers.total(paid) + buyers.opening() * centers;
    if (cost == 0) {
      return;
    }
    double mean = cost / Arrays.stream(weights).sum();
    double[] rates = Arrays.stream(paid).map(price -> 0.5 * price + 0.3 * mean).toArray();
    Ascent ascent =
        new Ascent(
            buyers,
            new MetricMarket(statement, block, buyers, budget),
            rates,
            List.of(),
            30,
            budget,
            own);
    for (int round = Math.max(4, Math.min(30, 200_000 / order.length));
        round > 0 && !ascent.isStalled();
        round--) {
      // The gap to the cost never closes, so the smoothing aims lower.
      ascent.round(Math.max(0, ascent.best().estimate()) + 0.01 * round * cost, List.of());
    }
    double[] found = BoxProver.prices(weights, ascent.best().rates());
    for (int i = 0; i < block.length && ascent.best().estimate() > 0; i++) {
      prices[block[i]] = found[i];
    }
    peaks[index] = ascent.best().peak() * 1.005;
  }
}

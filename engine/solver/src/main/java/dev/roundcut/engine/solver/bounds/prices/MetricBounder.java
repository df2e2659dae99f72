package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.bounds.ClusterOrder;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The price certificate from the triangle inequality alone, for a sum in any metric. The clients
 * are split into blocks that each resemble the whole. Each block gets its own prices, and their
 * bounds add up.
 */
public final class MetricBounder implements Bounder {
  /** It seldom proves more than 70% of the cost, so it is left once this share is proved. */
  private static final double HIGHEST_SHARE = 0.75;

  /** Larger blocks prove a little more, and take longer for each client. */
  private static final int BLOCK = 1400;

  /** So many clients get smaller blocks, to be through them within a usual time limit. */
  private static final int MANY_CLIENTS = 30_000;

  private static final int SMALL_BLOCK = 500;

  /** A block needs so many clients for each centre, but its distances must fit in memory. */
  private static final int CLIENTS_A_CENTER = 12;

  private static final int LARGEST_BLOCK = 3000;

  /** The open blocks hold about so many distances, which is 128 MB. */
  private static final long MOST_DISTANCES = 16_000_000;

  /** The work up to a first proof, for each pair in a block. */
  private static final long WORK_A_PAIR = 25;

  /** Where the plane's boxes apply, they have a bound before this much work. */
  private static final long LEAST_EXPECTED_WORK = 20_000_000;

  /**
   * The first proof follows so many rounds. Later ones wait for half as many again, or the next.
   */
  private static final int FIRST_PROOF = 2;

  private static final int LEAST_ROUNDS_A_PROOF = 3;

  /**
   * The checker may stop refining a block this far above its peak, which saves most of its work.
   */
  private static final double PEAK_SLACK = 1.005;

  private final Incumbent incumbent;
  private final Space space;
  private final Budget budget;
  private final SplittableRandom random;
  private @Nullable MetricBlocks blocks;

  public MetricBounder(Incumbent incumbent, SplittableRandom random) {
    this.incumbent = incumbent;
    this.space = incumbent.problem().space();
    this.budget = incumbent.budget();
    this.random = random;
  }

  @Override
  public boolean applies() {
    return !isSpent()
        && space.isKnownMetric()
        && !incumbent.problem().goal().isRadius()
        && incumbent.bound() < HIGHEST_SHARE * incumbent.best().cost();
  }

  @Override
  public long expectedWork() {
    long pairs = (long) space.size() * (space.size() / blockCount());
    return Math.max(LEAST_EXPECTED_WORK, WORK_A_PAIR * pairs);
  }

  @Override
  public void step() {
    if (blocks == null) {
      blocks = new MetricBlocks(incumbent.best(), blockCount());
    }
    blocks.round();
  }

  @Override
  public boolean isSpent() {
    return blocks != null && blocks.isFinished();
  }

  private int blockCount() {
    int usual = space.size() > MANY_CLIENTS ? SMALL_BLOCK : BLOCK;
    long needed = (long) CLIENTS_A_CENTER * incumbent.best().sites().size();
    return (int)
        Math.ceil((double) space.size() / Math.min(LARGEST_BLOCK, Math.max(usual, needed)));
  }

  /** The blocks of one solution, of which as many are open at a time as fit in memory. */
  private final class MetricBlocks {
    private final Solution solution;
    private final int[] order;
    private final int[] blockOf = new int[space.size()];
    private final double[] prices = new double[space.size()];
    private final double[] peaks;
    private List<MetricBlock> open = List.of();
    private int begun;
    private int rounds;
    private int nextProof = FIRST_PROOF;

    MetricBlocks(Solution solution, int count) {
      this.solution = solution;
      this.order = ClusterOrder.of(solution, budget);
      this.peaks = new double[count];
      for (int rank = 0; rank < order.length; rank++) {
        blockOf[order[rank]] = rank % count;
      }
    }

    boolean isFinished() {
      return open.isEmpty() && begun == peaks.length;
    }

    void round() {
      if (open.isEmpty()) {
        long size = 1L + order.length / peaks.length;
        int count =
            (int) Math.min(Math.max(2, MOST_DISTANCES / (size * size)), peaks.length - begun);
        open = budget.map(count, random, (i, own) -> block(begun + i, own));
        begun += count;
      }
      List<MetricBlock> running = open;
      budget.inParallel(running.size(), i -> running.get(i).round());
      for (MetricBlock block : running) {
        block.writePrices(prices);
        peaks[blockOf[block.firstClient()]] = PEAK_SLACK * block.peak();
      }
      open = running.stream().filter(block -> !block.isFinished()).toList();
      if (++rounds >= nextProof || open.isEmpty()) {
        nextProof = rounds + Math.max(LEAST_ROUNDS_A_PROOF, rounds / 2);
        CertificateData.Cover cover = new CertificateData.MetricCover(blockOf, peaks.clone());
        incumbent.submit(new CertificateData(0, new CertificateData.Prices(prices.clone(), cover)));
      }
    }

    private MetricBlock block(int index, SplittableRandom own) {
      int[] members =
          IntStream.iterate(index, rank -> rank < order.length, rank -> rank + peaks.length)
              .map(rank -> order[rank])
              .toArray();
      return new MetricBlock(incumbent.problem(), solution, members, peaks.length, budget, own);
    }
  }
}

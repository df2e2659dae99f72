package dev.roundcut.engine.solver.bounds.eigenvalues;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.budget.LimitReachedException;
import dev.roundcut.engine.model.result.CertificateData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;

/**
 * One search for eigenvalue certificates: improves all blocks in rounds, and doubles their size
 * when they stall. The clock decides nothing but when to stop.
 */
final class Tightening {
  private static final int FIRST_STEPS = 5;
  private static final int STEPS = 15;
  private static final int FIRST_REPORT = 3;
  private static final int PATIENCE = 3;
  private static final double WORTH_ROUNDS = 0.05;
  private static final double WORTH_LAST_ROUNDS = 0.02;
  private static final double WORTH_DOUBLING = 0.05;
  private static final double ROOM_PER_GAIN = 5;
  private static final double NEGLIGIBLE = 1e-6;

  private final WeightedPoints cloud;
  private final int k;
  private final ReferenceClusters incumbent;
  private final Budget budget;
  private final Consumer<CertificateData.Eigenvalues> sink;
  private final double cost;
  private final double wanted;
  private final LongAdder workToHandIn = new LongAdder();
  private List<BlockSearch> searches = List.of();
  private double startSeconds;
  private long startWork;
  private double proved;
  private double completedEstimate;
  private double overestimate;
  private volatile boolean late;

  Tightening(
      WeightedPoints cloud,
      int k,
      ReferenceClusters incumbent,
      double wanted,
      Consumer<CertificateData.Eigenvalues> sink,
      Budget budget) {
    this.cloud = cloud;
    this.k = k;
    this.incumbent = incumbent;
    this.sink = sink;
    this.budget = budget;
    this.cost = incumbent.cost(cloud);
    this.wanted = Math.min(wanted, cost * (1 - NEGLIGIBLE));
  }

  void run() {
    try {
      WeightParts parts = WeightParts.of(cloud, k, incumbent);
      Optional<BlockLayout> layout = BlockLayout.first(parts, k);
      while (layout.isPresent() && proved < wanted) {
        double before = proved;
        deal(layout.get(), parts.among(layout.get().count()));
        layout = layout.get().next(parts, k);
        improve(layout.isEmpty() ? WORTH_LAST_ROUNDS : WORTH_ROUNDS);
        handIn();
        if (late || proved - before <= WORTH_DOUBLING * (wanted - before)) {
          break;
        }
      }
    } catch (LimitReachedException over) {
      handIn();
    }
  }

  private void deal(BlockLayout layout, int[] parts) {
    WeightedPoints pieces = cloud.divided(parts);
    searches =
        StratifiedBlocks.deal(pieces, parts, k, incumbent.cluster(), layout.count(), budget)
            .stream()
            .limit(layout.kept())
            .map(clients -> new SdpBlock(pieces, parts, k, clients, incumbent))
            .map(block -> new BlockSearch(block, incumbent, layout.trianglesPerClient(), budget))
            .toList();
    workToHandIn.reset();
    completedEstimate = 0;
    startSeconds = budget.seconds();
    startWork = budget.work();
  }

  /**
   * Runs rounds until the last few close less than a given part of the way to the bound wanted, or
   * the blocks have little room left to rise.
   */
  private void improve(double worthwhile) {
    List<Double> history = new ArrayList<>();
    for (int round = 0; proved < wanted && !searches.stream().allMatch(BlockSearch::isDone); ) {
      int steps = round == 0 ? FIRST_STEPS : STEPS;
      budget.inParallel(searches.size(), index -> advance(searches.get(index), steps));
      budget.check();
      if (late) {
        return;
      }
      double estimate = estimate();
      if (estimate >= wanted + 1.5 * overestimate || (proved == 0 && round == FIRST_REPORT)) {
        handIn();
      }
      double room = searches.stream().mapToDouble(BlockSearch::ceiling).sum() - estimate;
      if (room < ROOM_PER_GAIN * worthwhile * (wanted - estimate)) {
        return;
      }
      history.add(estimate);
      round++;
      if (round > 2 * PATIENCE) {
        double gain = estimate - history.get(round - 1 - PATIENCE);
        if (gain < Math.max(worthwhile * (wanted - estimate), NEGLIGIBLE * cost)) {
          return;
        }
      }
    }
  }

  private void advance(BlockSearch search, int steps) {
    // A block's round takes about as long as its completion.
    long before = search.best().map(Completion::work).orElse(0L);
    double secondsPerWork =
        (budget.seconds() - startSeconds) / Math.max(1, budget.work() - startWork);
    if (late || budget.secondsLeft() < secondsPerWork * (workToHandIn.sum() + before)) {
      late = true;
      return;
    }
    search.advance(steps, (1 - wanted / cost) / 10);
    workToHandIn.add(search.best().map(Completion::work).orElse(0L) - before);
  }

  private List<Multipliers> found() {
    return searches.stream().map(BlockSearch::best).flatMap(Optional::stream).toList();
  }

  private double estimate() {
    return found().stream().mapToDouble(Multipliers::estimate).sum();
  }

  /** Gives the sink the best multipliers found, if they prove more than it has had. */
  private void handIn() {
    double estimate = estimate();
    if (estimate > Math.max(proved, completedEstimate)) {
      completedEstimate = estimate;
      overestimate = Math.max(0, estimate - budget.regardless(this::complete));
    }
  }

  private double complete() {
    List<Multipliers> found = found();
    List<Completion.Proof> proofs =
        budget.map(found.size(), index -> Completion.of(found.get(index), budget)).stream()
            .flatMap(Optional::stream)
            .toList();
    double bound = proofs.stream().mapToDouble(Completion.Proof::bound).sum();
    if (bound > proved) {
      proved = bound;
      sink.accept(
          new CertificateData.Eigenvalues(proofs.stream().map(Completion.Proof::block).toList()));
    }
    return bound;
  }
}

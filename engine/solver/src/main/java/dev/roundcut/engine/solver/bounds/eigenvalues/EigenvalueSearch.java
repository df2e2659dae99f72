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
 * when they stall. Each certificate takes at most 32 MiB, so of very many clients it covers some or
 * none. The clock decides nothing but when to stop, and the best multipliers are then still
 * submitted.
 */
final class EigenvalueSearch {
  /** Steps of ADMM in a round. The first round is short, as its start may already be enough. */
  private static final int FIRST_STEPS = 5;

  private static final int STEPS = 15;

  /** The rounds before the first certificate, and in one step. Fewer report sooner, and less. */
  private static final int ROUNDS_A_STEP = 4;

  /** Progress is judged over so many rounds, and only after twice as many. */
  private static final int PATIENCE = 3;

  /**
   * Those rounds must close this share of the way to the bound wanted; less, in the largest blocks.
   */
  private static final double LEAST_PROGRESS = 0.05;

  private static final double LEAST_LAST_PROGRESS = 0.02;

  /** Blocks double only if their present size closed this share of that way. */
  private static final double LEAST_DOUBLING_PROGRESS = 0.05;

  /** Blocks that lie within this many such gains of their own costs have no room to make one. */
  private static final double ROOM_PER_GAIN = 5;

  /** An estimate must pass the bound wanted by this multiple of its last error to be completed. */
  private static final double ERROR_MARGIN = 1.5;

  /** A block is finished within this share of the gap asked for. */
  private static final double BLOCK_TOLERANCE = 0.1;

  /** Single precision cannot tell a smaller share of the cost. */
  private static final double NEGLIGIBLE = 1e-6;

  private final WeightedPoints points;
  private final int k;
  private final ReferenceClusters reference;
  private final Consumer<CertificateData.Eigenvalues> sink;
  private final Budget budget;
  private final double cost;
  private final WeightParts parts;
  private Optional<Blocks> blocks;
  private double proved;

  /** Hands ever better certificates to the sink, on the calling thread. */
  EigenvalueSearch(
      WeightedPoints points,
      int k,
      ReferenceClusters reference,
      Consumer<CertificateData.Eigenvalues> sink,
      Budget budget) {
    this.points = points;
    this.k = k;
    this.reference = reference;
    this.sink = sink;
    this.budget = budget;
    this.cost = reference.cost(points);
    this.parts = WeightParts.of(points, k, reference);
    this.blocks = BlockLayout.first(parts, k).map(Blocks::new);
  }

  boolean isFinished() {
    return blocks.isEmpty();
  }

  /** Takes a few rounds towards a bound. */
  void step(double bound) {
    if (blocks.isEmpty()) {
      return;
    }
    Blocks present = blocks.get();
    double wanted = Math.min(bound, cost * (1 - NEGLIGIBLE));
    boolean rising = true;
    try {
      for (int round = 0; round < ROUNDS_A_STEP && rising; round++) {
        rising = present.round(wanted);
      }
    } catch (LimitReachedException over) {
      present.submit();
      throw over;
    }
    if (!rising || proved == 0) {
      present.submit();
    }
    if (!rising) {
      double before = present.provedBefore;
      boolean promising =
          proved < wanted && proved - before > LEAST_DOUBLING_PROGRESS * (wanted - before);
      blocks = present.next.filter(any -> promising && !present.late).map(Blocks::new);
    }
  }

  /** The blocks of one layout. */
  private final class Blocks {
    final Optional<BlockLayout> next;
    final double provedBefore = proved;

    /** Whether the time left is only just enough to complete the multipliers. */
    volatile boolean late;

    private final List<BlockSearch> searches;
    private final List<Double> estimates = new ArrayList<>();
    private final LongAdder completionWork = new LongAdder();
    private final double startSeconds;
    private final long startWork;
    private double completedEstimate;
    private double overestimate;

    Blocks(BlockLayout layout) {
      int[] counts = parts.among(layout.count());
      WeightedPoints pieces = points.divided(counts);
      this.next = layout.next(parts, k);
      this.searches =
          StratifiedBlocks.split(pieces, counts, k, reference.cluster(), layout.count(), budget)
              .stream()
              .limit(layout.kept())
              .map(clients -> new SdpBlock(pieces, counts, k, clients, reference))
              .map(block -> new BlockSearch(block, reference, layout.trianglesPerClient(), budget))
              .toList();
      this.startSeconds = budget.seconds();
      this.startWork = budget.work();
    }

    /** Takes a round on every block, and returns whether another is worth taking. */
    boolean round(double wanted) {
      int steps = estimates.isEmpty() ? FIRST_STEPS : STEPS;
      double tolerance = BLOCK_TOLERANCE * (1 - wanted / cost);
      budget.inParallel(searches.size(), index -> advance(searches.get(index), steps, tolerance));
      budget.check();
      double estimate = estimate();
      estimates.add(estimate);
      if (estimate >= wanted + ERROR_MARGIN * overestimate) {
        submit();
      }
      double leastGain =
          (next.isEmpty() ? LEAST_LAST_PROGRESS : LEAST_PROGRESS) * (wanted - estimate);
      double room = searches.stream().mapToDouble(BlockSearch::ceiling).sum() - estimate;
      int rounds = estimates.size();
      boolean stalled =
          rounds > 2 * PATIENCE
              && estimate - estimates.get(rounds - 1 - PATIENCE)
                  < Math.max(leastGain, NEGLIGIBLE * cost);
      return !late
          && proved < wanted
          && !stalled
          && room >= ROOM_PER_GAIN * leastGain
          && !searches.stream().allMatch(BlockSearch::isDone);
    }

    /** Gives the sink the best multipliers found, if they prove more than it has had. */
    void submit() {
      double estimate = estimate();
      if (estimate > Math.max(proved, completedEstimate)) {
        completedEstimate = estimate;
        overestimate = Math.max(0, estimate - budget.inOvertime(this::complete).orElse(0.0));
      }
    }

    private void advance(BlockSearch search, int steps, double tolerance) {
      // A block's round takes about as long as its completion.
      long before = search.best().map(Completion::work).orElse(0L);
      double secondsPerWork =
          (budget.seconds() - startSeconds) / Math.max(1, budget.work() - startWork);
      if (late || budget.secondsLeft() < secondsPerWork * (completionWork.sum() + before)) {
        late = true;
        return;
      }
      search.advance(steps, tolerance);
      completionWork.add(search.best().map(Completion::work).orElse(0L) - before);
    }

    private List<Multipliers> found() {
      return searches.stream().map(BlockSearch::best).flatMap(Optional::stream).toList();
    }

    private double estimate() {
      return found().stream().mapToDouble(Multipliers::estimate).sum();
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
}

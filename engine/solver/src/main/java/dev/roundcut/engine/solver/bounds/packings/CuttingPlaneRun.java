package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.model.budget.LimitReachedException;
import dev.roundcut.engine.model.result.CertificateData.WeightedPacking;
import dev.roundcut.spi.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Round-or-cut for a sum, or for a radius at one guess, until the question is settled or the
 * relaxation is solved.
 *
 * <p>Too many clients are dealt into blocks that each resemble the whole, and that run in parallel.
 * The blocks' bounds add up, so their packings together are one certificate, and their points
 * together are rounded on all clients. If the blocks finish too weak, they double in size. Blocks
 * share nothing, so the outcome does not depend on the number of threads.
 */
final class CuttingPlaneRun {
  /** The gap at which a relaxation is left, when solving it better is no guarantee of anything. */
  private static final double LOOSE = 0.03;

  private static final double EXACT = 2e-7;

  private final Oracle oracle;
  private final RelaxationTask task;
  private final DriverKind strategy;
  private final BooleanSupplier isSettled;
  private final ReferenceSolution incumbent;
  private final int n;
  private int[] rounding = {0};

  CuttingPlaneRun(Oracle oracle, DriverKind strategy, BooleanSupplier isSettled) {
    this.oracle = oracle;
    this.task = oracle.task();
    this.strategy = strategy;
    this.isSettled = isSettled;
    this.incumbent = ReferenceSolution.of(task.ledger());
    this.n = task.clients().size();
  }

  void run() {
    Bracket joint = new Bracket(oracle, incumbent.pointIn(oracle), List.of(), offering(oracle));
    task.certify(joint.proof());
    if (oracle.conflict().isPresent()) {
      return;
    }
    int centers = Math.min(incumbent.centers(), task.k());
    int first = strategy.blockCount(n, centers);
    if (first > 1) {
      first = strategy.blockCount(new BlockPartition(task.clients(), first).size(), centers);
    }
    for (int count = first; count > 0 && !isSettled.getAsBoolean(); count /= 2) {
      BlockPartition deal = new BlockPartition(task.clients(), count);
      int variables = (int) Math.ceil((double) oracle.program().size() / n * deal.size() / count);
      if (strategy.admits(count, variables)) {
        drive(count == 1 ? List.of(whole()) : blocks(deal, count), joint);
      } else if (count == first && strategy == DriverKind.ELLIPSOID) {
        throw new InvalidInputException(
            "options.method",
            String.format(
                Locale.ROOT,
                "the ellipsoid method would be too slow for %,d clients and %,d centres, even in"
                    + " blocks of %,d variables; use simplex",
                n,
                centers,
                variables));
      }
    }
  }

  private Consumer<double[]> offering(Oracle rounder) {
    return point -> {
      rounding = rounder.round(point);
      task.ledger().offer(rounding);
    };
  }

  private RelaxedBlock whole() {
    double tolerance = task.factor().isPresent() ? EXACT : LOOSE;
    int[] everyone = IntStream.range(0, n).toArray();
    return new RelaxedBlock(oracle, strategy, incumbent, everyone, tolerance, this::offering);
  }

  private List<RelaxedBlock> blocks(BlockPartition deal, int count) {
    List<BlockPartition.Hand> hands =
        deal.into(count, incumbent.byCluster(task.clients(), rounding));
    return task.budget().map(count, index -> block(hands.get(index)));
  }

  private RelaxedBlock block(BlockPartition.Hand hand) {
    Oracle own =
        Oracle.of(task.restrictedTo(hand))
            .orElseThrow(() -> task.fault("it relaxes all clients, but not a block"));
    int[] members = hand.members();
    return new RelaxedBlock(
        own, strategy, incumbent.restrictedTo(members), members, LOOSE, any -> point -> {});
  }

  private void drive(List<RelaxedBlock> blocks, Bracket joint) {
    try {
      while (!isSettled.getAsBoolean() && !blocks.stream().allMatch(RelaxedBlock::isFinished)) {
        advance(blocks);
        task.certify(proof(blocks));
        if (blocks.size() > 1 && !isSettled.getAsBoolean()) {
          double[] costs = new double[n];
          double centers = 0;
          for (RelaxedBlock block : blocks) {
            centers += block.contribute(costs) / blocks.size();
          }
          joint.liftBlend(oracle.program().spread(costs, centers));
          oracle.conflict().ifPresent(conflict -> task.certify(List.of(conflict)));
        }
        task.budget().check();
      }
    } finally {
      blocks.forEach(RelaxedBlock::close);
    }
  }

  private void advance(List<RelaxedBlock> blocks) {
    try {
      if (blocks.size() == 1) {
        blocks.get(0).advance();
      } else {
        task.budget().inParallel(blocks.size(), index -> blocks.get(index).advance());
      }
    } catch (LimitReachedException halt) {
      task.budget().regardless(() -> task.certify(proof(blocks)));
      throw halt;
    }
  }

  private static List<WeightedPacking> proof(List<RelaxedBlock> blocks) {
    return blocks.stream()
        .filter(RelaxedBlock::hasConflict)
        .findFirst()
        .map(RelaxedBlock::proof)
        .orElseGet(() -> blocks.stream().flatMap(block -> block.proof().stream()).toList());
  }
}

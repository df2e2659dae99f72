package dev.roundcut.engine.cutting;

import dev.roundcut.engine.proof.Evidence.WeightedPacking;
import dev.roundcut.engine.run.Halt;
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
final class Attempt {
  /** The gap at which a relaxation is left, when solving it better is no guarantee of anything. */
  private static final double LOOSE = 0.03;

  private static final double EXACT = 2e-7;

  private final Oracle oracle;
  private final Task task;
  private final Strategy strategy;
  private final BooleanSupplier isSettled;
  private final Incumbent incumbent;
  private final int n;
  private int[] rounding = {0};

  Attempt(Oracle oracle, Strategy strategy, BooleanSupplier isSettled) {
    this.oracle = oracle;
    this.task = oracle.task();
    this.strategy = strategy;
    this.isSettled = isSettled;
    this.incumbent = Incumbent.of(task.ledger());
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
      first = strategy.blockCount(new Deal(task.clients(), first).size(), centers);
    }
    for (int count = first; count > 0 && !isSettled.getAsBoolean(); count /= 2) {
      Deal deal = new Deal(task.clients(), count);
      int variables = (int) Math.ceil((double) oracle.program().size() / n * deal.size() / count);
      if (strategy.admits(count, variables)) {
        drive(count == 1 ? List.of(whole()) : blocks(deal, count), joint);
      } else if (count == first && strategy == Strategy.ELLIPSOID) {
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

  private Block whole() {
    double tolerance = task.factor().isPresent() ? EXACT : LOOSE;
    int[] everyone = IntStream.range(0, n).toArray();
    return new Block(oracle, strategy, incumbent, everyone, tolerance, this::offering);
  }

  private List<Block> blocks(Deal deal, int count) {
    List<Deal.Hand> hands = deal.into(count, incumbent.byCluster(task.clients(), rounding));
    return task.budget().map(count, index -> block(hands.get(index)));
  }

  private Block block(Deal.Hand hand) {
    Oracle own =
        Oracle.of(task.restrictedTo(hand))
            .orElseThrow(() -> task.fault("it relaxes all clients, but not a block"));
    int[] members = hand.members();
    return new Block(
        own, strategy, incumbent.restrictedTo(members), members, LOOSE, any -> point -> {});
  }

  private void drive(List<Block> blocks, Bracket joint) {
    try {
      while (!isSettled.getAsBoolean() && !blocks.stream().allMatch(Block::isFinished)) {
        advance(blocks);
        task.certify(proof(blocks));
        if (blocks.size() > 1 && !isSettled.getAsBoolean()) {
          double[] costs = new double[n];
          double centers = 0;
          for (Block block : blocks) {
            centers += block.contribute(costs) / blocks.size();
          }
          joint.liftBlend(oracle.program().spread(costs, centers));
          oracle.conflict().ifPresent(conflict -> task.certify(List.of(conflict)));
        }
        task.budget().check();
      }
    } finally {
      blocks.forEach(Block::close);
    }
  }

  private void advance(List<Block> blocks) {
    try {
      if (blocks.size() == 1) {
        blocks.get(0).advance();
      } else {
        task.budget().inParallel(blocks.size(), index -> blocks.get(index).advance());
      }
    } catch (Halt halt) {
      task.budget().regardless(() -> task.certify(proof(blocks)));
      throw halt;
    }
  }

  private static List<WeightedPacking> proof(List<Block> blocks) {
    return blocks.stream()
        .filter(Block::hasConflict)
        .findFirst()
        .map(Block::proof)
        .orElseGet(() -> blocks.stream().flatMap(block -> block.proof().stream()).toList());
  }
}

package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.budget.LimitReachedException;
import dev.roundcut.engine.model.result.CertificateData.WeightedPacking;
import dev.roundcut.engine.solver.bounds.ClusterOrder;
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
 * <p>Too many clients are split into blocks that each resemble the whole, and that run in parallel.
 * The blocks' bounds add up, so their packings together are one certificate, and their points
 * together are rounded on all clients. If the blocks finish too weak, they double in size. Blocks
 * share nothing, so the outcome does not depend on the number of threads.
 */
final class CuttingPlaneRun implements Steps {
  /** The gap at which a relaxation is left, when solving it better is no guarantee of anything. */
  private static final double LOOSE_GAP = 0.03;

  /** The gap at which the whole relaxation is solved: near the precision of its linear programs. */
  private static final double EXACT_GAP = 2e-7;

  private final Oracle oracle;
  private final RelaxationTask task;
  private final DriverKind driver;
  private final BooleanSupplier isSettled;
  private final Solution solution;
  private final ReferenceSolution reference;
  private final Bracket whole;
  private final int size;
  private List<RelaxedBlock> blocks = List.of();

  /** The number of blocks to use once the present ones are finished; 0 if none are larger. */
  private int nextCount;

  /**
   * Rounds the point of the best known solution.
   *
   * @throws InvalidInputException if the ellipsoid method is asked for, and would be too slow
   */
  CuttingPlaneRun(Oracle oracle, DriverKind driver, BooleanSupplier isSettled) {
    this.oracle = oracle;
    this.task = oracle.task();
    this.driver = driver;
    this.isSettled = isSettled;
    this.solution = task.state().incumbent().best();
    this.reference = ReferenceSolution.of(solution);
    this.size = task.clients().size();
    this.whole = new Bracket(oracle, reference.pointIn(oracle), List.of(), offering(oracle));
    task.certify(whole.proof());
    if (oracle.conflict().isEmpty()) {
      int centers = Math.min(reference.centers(), task.k());
      int count = driver.blockCount(size, centers);
      this.nextCount = count == 1 ? 1 : driver.blockCount(partition(count).size(), centers);
      requireAdmitted(centers);
    }
  }

  @Override
  public boolean advance() {
    while (!isSettled.getAsBoolean() && blocks.stream().allMatch(RelaxedBlock::isFinished)) {
      if (nextCount == 0) {
        return false;
      }
      blocks = driver.admits(nextCount, variables(nextCount)) ? open(nextCount) : List.of();
      nextCount /= 2;
    }
    if (isSettled.getAsBoolean()) {
      return false;
    }
    advanceBlocks();
    task.certify(proof());
    if (blocks.size() > 1 && !isSettled.getAsBoolean()) {
      roundJointPoint();
    }
    return !isSettled.getAsBoolean();
  }

  @Override
  public void close() {
    blocks.forEach(RelaxedBlock::close);
  }

  private void requireAdmitted(int centers) {
    if (driver == DriverKind.ELLIPSOID
        && !isSettled.getAsBoolean()
        && !driver.admits(nextCount, variables(nextCount))) {
      throw new InvalidInputException(
          "options.method",
          String.format(
              Locale.ROOT,
              "the ellipsoid method would be too slow for %,d clients and %,d centres, even in"
                  + " blocks of %,d variables; use simplex",
              size,
              centers,
              variables(nextCount)));
    }
  }

  private BlockPartition partition(int count) {
    return new BlockPartition(task.clients(), count);
  }

  /** The variables in each of so many blocks. */
  private int variables(int count) {
    double eachClient = (double) oracle.program().size() / size;
    return (int) Math.ceil(eachClient * partition(count).size() / count);
  }

  private List<RelaxedBlock> open(int count) {
    if (count == 1) {
      double tolerance = task.factor().isPresent() ? EXACT_GAP : LOOSE_GAP;
      int[] everyone = IntStream.range(0, size).toArray();
      return List.of(
          new RelaxedBlock(oracle, driver, reference, everyone, tolerance, this::offering));
    }
    List<BlockPartition.ClientBlock> parts =
        partition(count).into(count, ClusterOrder.of(solution, task.budget()));
    return task.budget().map(count, index -> block(parts.get(index)));
  }

  private RelaxedBlock block(BlockPartition.ClientBlock part) {
    Oracle own =
        Oracle.of(task.restrictedTo(part))
            .orElseThrow(() -> task.fault("it relaxes all clients, but not a block"));
    int[] members = part.members();
    return new RelaxedBlock(
        own, driver, reference.restrictedTo(members), members, LOOSE_GAP, any -> point -> {});
  }

  private Consumer<double[]> offering(Oracle rounder) {
    return point -> task.state().offer(rounder.round(point));
  }

  private void advanceBlocks() {
    try {
      if (blocks.size() == 1) {
        // The whole hands its roundings to the incumbent, which is not for parallel tasks.
        blocks.get(0).advance();
      } else {
        task.budget().inParallel(blocks.size(), index -> blocks.get(index).advance());
      }
    } catch (LimitReachedException over) {
      task.budget().inOvertime(() -> task.certify(proof()));
      throw over;
    }
  }

  private void roundJointPoint() {
    double[] costs = new double[size];
    double centers = 0;
    for (RelaxedBlock block : blocks) {
      centers += block.contribute(costs) / blocks.size();
    }
    whole.liftBlend(oracle.program().spread(costs, centers));
    oracle.conflict().ifPresent(conflict -> task.certify(List.of(conflict)));
  }

  private List<WeightedPacking> proof() {
    return blocks.stream()
        .filter(RelaxedBlock::hasConflict)
        .findFirst()
        .map(RelaxedBlock::proof)
        .orElseGet(() -> blocks.stream().flatMap(block -> block.proof().stream()).toList());
  }
}

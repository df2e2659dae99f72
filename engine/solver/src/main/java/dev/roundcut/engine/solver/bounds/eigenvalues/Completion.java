package dev.roundcut.engine.solver.bounds.eigenvalues;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData.EigenvalueBlock;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * Completes a block's multipliers to a feasible point of the dual.
 *
 * <p>The offsets cancel the reduced costs along the weights' direction, and the factors lift the k
 * - 1 smallest eigenvalues on its complement to the next one, which is the shift. The eigenpairs
 * are only estimates, so the shift is lowered until a trial factorisation succeeds.
 */
final class Completion {
  /** Steps on the eigenvectors before each trial. More let the shift stay nearer its true value. */
  private static final int REFINEMENTS = 5;

  /** The first margin on the shift, for each entry: a small block can afford more trials. */
  private static final double FIRST_MARGIN = 1e-10;

  /**
   * The margin grows by this factor after a failed trial, and by its square past the time limit.
   */
  private static final double MARGIN_GROWTH = 4;

  /** After so many, the margin would exceed any bound. */
  private static final int TRIALS = 16;

  /** Below this, the checker's matrix would underflow. */
  private static final double SMALLEST_BOUND = 0x1p-800;

  /** A block that the checker accepts, and a bound that it confirms. */
  record Proof(EigenvalueBlock block, double bound) {}

  private final Multipliers multipliers;
  private final SdpBlock block;
  private final Budget budget;
  private final double[][] reduced;
  private final double costSum;
  private final double[] offsets;
  private final double[][] factors;
  private double shift;

  private Completion(Multipliers multipliers, Budget budget) {
    this.multipliers = multipliers;
    this.block = multipliers.block();
    this.budget = budget;
    this.reduced = block.costs();
    this.costSum = absoluteSum(reduced);
    multipliers.quantised().reduce(block, reduced);
    this.offsets = new double[block.size()];
    this.factors = new double[block.k - 1][block.size()];
  }

  /** Empty if the multipliers turn out to prove nothing. */
  static Optional<Proof> of(Multipliers multipliers, Budget budget) {
    return new Completion(multipliers, budget).complete();
  }

  /** About the work of completing the multipliers and checking the result. */
  static long work(Multipliers multipliers) {
    SdpBlock block = multipliers.block();
    long trial = REFINEMENTS * multipliers.lowest().work() + factorisationWork(block);
    return 2 * block.matrixWork() + 3 * trial;
  }

  private static long factorisationWork(SdpBlock block) {
    return (long) block.size() * block.size() * (block.size() + 2L * block.k + 32) / 12;
  }

  private Optional<Proof> complete() {
    int size = block.size();
    float[][] negated = FloatMatrices.single(reduced, -1);
    Subspace lowest = new Subspace(multipliers.lowest());
    budget.spend(block.matrixWork());
    double margin = FIRST_MARGIN * size * size;
    for (int trial = 0; trial < TRIALS; trial++) {
      boolean overdue = budget.secondsLeft() < 0;
      for (int step = 0; step < (overdue ? 1 : REFINEMENTS); step++) {
        lowest.step(negated, lowest.vectors().length);
        budget.spend(lowest.work());
      }
      fit(lowest);
      shift -= margin;
      margin *= overdue ? MARGIN_GROWTH * MARGIN_GROWTH : MARGIN_GROWTH;
      budget.spend(factorisationWork(block));
      if (DecompositionFactory_DDRM.chol(size, true).decompose(slack())) {
        double rounding = roundingMargin();
        shift -= rounding;
        double bound =
            (block.along(offsets) - squares() + block.k * (shift - rounding)) * block.costUnit();
        return bound > SMALLEST_BOUND && Double.isFinite(bound)
            ? Optional.of(new Proof(inDataUnits(), bound))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private double squares() {
    return Arrays.stream(factors).flatMapToDouble(Arrays::stream).map(x -> x * x).sum();
  }

  private void fit(Subspace lowest) {
    shift = -lowest.values()[block.k - 1];
    for (int column = 0; column < factors.length; column++) {
      double length = Math.sqrt(shift + lowest.values()[column]);
      float[] vector = lowest.vectors()[column];
      Arrays.setAll(factors[column], i -> length * vector[i]);
    }
    Arrays.setAll(offsets, i -> block.along(reduced[i]));
    double along = block.along(offsets) + shift;
    Arrays.setAll(offsets, i -> 2 * offsets[i] - along * block.direction[i]);
  }

  private DMatrixRMaj slack() {
    int size = block.size();
    double[] direction = block.direction;
    DMatrixRMaj slack = new DMatrixRMaj(size, size);
    double[] row = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        row[j] = reduced[i][j] - (offsets[i] * direction[j] + direction[i] * offsets[j]) / 2;
      }
      for (double[] factor : factors) {
        double own = factor[i];
        for (int j = 0; j < size; j++) {
          row[j] += own * factor[j];
        }
      }
      row[i] -= shift;
      System.arraycopy(row, 0, slack.data, i * size, size);
    }
    return slack;
  }

  /** Lets any checker's factorisation succeed, however it rounds. */
  private double roundingMargin() {
    int size = block.size();
    double triangles = multipliers.quantised().numbers().length / 4.0 - size * (size - 1) / 8.0;
    double magnitude =
        2 * costSum
            + absoluteSum(reduced)
            + triangles
            + absoluteSum(offsets) * absoluteSum(block.direction)
            + squares()
            + size * Math.abs(shift);
    return 0x1p-49 * (4 * size + block.points.dimension() + triangles + 32) * magnitude;
  }

  private static double absoluteSum(double[]... rows) {
    double sum = 0;
    for (double[] row : rows) {
      for (double entry : row) {
        sum += Math.abs(entry);
      }
    }
    return sum;
  }

  private EigenvalueBlock inDataUnits() {
    double cost = block.costUnit();
    double perRoot = block.unit * Math.sqrt(block.weight);
    return new EigenvalueBlock(
        block.clients,
        block.parts,
        block.cap,
        multipliers.quantised().numbers(),
        multipliers.quantised().scale(),
        Arrays.stream(offsets).map(offset -> offset * perRoot).toArray(),
        shift * cost,
        Arrays.stream(factors)
            .flatMapToDouble(Arrays::stream)
            .map(entry -> entry * Math.sqrt(cost))
            .toArray());
  }
}

package dev.roundcut.engine.spectral;

import dev.roundcut.engine.proof.Evidence.EigenvalueBlock;
import dev.roundcut.engine.run.Budget;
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
  private static final int REFINEMENTS = 12;
  private static final int TRIALS = 12;

  private final Multipliers multipliers;
  private final Block block;
  private final Budget budget;
  private final double[][] reduced;
  private final double[] offsets;
  private final double[][] factors;
  private double shift;

  private Completion(Multipliers multipliers, Budget budget) {
    this.multipliers = multipliers;
    this.block = multipliers.block();
    this.budget = budget;
    this.reduced = multipliers.reducedCosts();
    this.offsets = new double[block.size()];
    this.factors = new double[block.k - 1][block.size()];
  }

  /** A block that the checker accepts, unless the multipliers prove next to nothing. */
  static Optional<EigenvalueBlock> of(Multipliers multipliers, Budget budget) {
    return new Completion(multipliers, budget).complete();
  }

  private Optional<EigenvalueBlock> complete() {
    int size = block.size();
    float[][] negated = Block.single(reduced, -1);
    Subspace lowest = new Subspace(Block.single(block.direction, 1), multipliers.lowest());
    // A trial costs little on a small block, which can afford to start from a finer margin.
    double margin = 1e-10 * size * size;
    for (int trial = 0; trial < TRIALS; trial++, margin *= 4) {
      for (int step = 0; step < REFINEMENTS; step++) {
        lowest.step(negated, multipliers.lowest().length);
        budget.spend(lowest.work());
      }
      fit(lowest);
      shift -= margin;
      budget.spend((long) size * size * size / 12);
      if (DecompositionFactory_DDRM.chol(size, true).decompose(slack())) {
        shift -= roundingMargin();
        return Optional.of(inDataUnits());
      }
    }
    return Optional.empty();
  }

  private void fit(Subspace lowest) {
    shift = -lowest.values()[block.k - 1];
    for (int column = 0; column < factors.length; column++) {
      double length = Math.sqrt(shift + lowest.values()[column]);
      float[] vector = lowest.vectors()[column];
      Arrays.setAll(factors[column], i -> length * vector[i]);
    }
    Arrays.setAll(offsets, i -> alongDirection(reduced[i]));
    double along = alongDirection(offsets) + shift;
    Arrays.setAll(offsets, i -> 2 * offsets[i] - along * block.direction[i]);
  }

  private double alongDirection(double[] vector) {
    double sum = 0;
    for (int j = 0; j < vector.length; j++) {
      sum += vector[j] * block.direction[j];
    }
    return sum;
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
    double magnitude = block.size() * Math.abs(shift);
    for (double[] row : reduced) {
      for (double entry : row) {
        magnitude += Math.abs(entry);
      }
    }
    double largest = multipliers.scale() / block.unit * 0x1p32;
    return 0x1p-48 * (block.size() + block.cloud.dimension() + 32) * (magnitude + largest);
  }

  private EigenvalueBlock inDataUnits() {
    double cost = block.costUnit();
    double perRoot = block.unit * Math.sqrt(block.weight);
    return new EigenvalueBlock(
        block.clients,
        multipliers.codes(),
        multipliers.scale(),
        Arrays.stream(offsets).map(offset -> offset * perRoot).toArray(),
        shift * cost,
        Arrays.stream(factors)
            .flatMapToDouble(Arrays::stream)
            .map(entry -> entry * Math.sqrt(cost))
            .toArray());
  }
}

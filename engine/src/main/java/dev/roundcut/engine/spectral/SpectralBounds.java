package dev.roundcut.engine.spectral;

import dev.roundcut.engine.proof.Evidence;
import dev.roundcut.engine.run.Budget;
import dev.roundcut.engine.run.Halt;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds lower bounds for weighted Euclidean k-means that do not weaken with the dimension. */
public final class SpectralBounds {
  private final Cloud cloud;
  private final int k;
  private final Budget budget;

  /** Takes the clients' rows one after another, and their positive weights. */
  public SpectralBounds(
      double[] coordinates, int dimension, double[] weights, int k, Budget budget) {
    this.cloud = new Cloud(coordinates, dimension, weights);
    this.k = k;
    this.budget = budget;
  }

  /** Whether {@link #scatter} and its check take no more than a few seconds. */
  public static boolean isAffordable(int clients, int dimension) {
    return dimension <= 800 && (double) clients * dimension * dimension <= 2e10;
  }

  /** The bound from the principal axes. It is 0 unless there are at least k columns. */
  public Evidence.Scatter scatter() {
    return PrincipalAxes.certificate(cloud, k, budget);
  }

  /**
   * Hands eigenvalue certificates to the sink, until one reaches the bound wanted or they stall.
   */
  public void tighten(
      int[] cluster, double[] squaredDistance, double wanted, Consumer<Evidence.Eigenvalues> sink) {
    int count = 1;
    while (cloud.size() > 700 * count) {
      count *= 2;
    }
    List<Block> blocks =
        Dealing.deal(cloud, k, cluster, count, budget).stream()
            .map(clients -> new Block(cloud, k, clients, squaredDistance))
            .filter(block -> block.size() > k && block.unit > 0)
            .toList();
    List<Splitting> runs =
        budget.map(
            blocks.size(), i -> new Splitting(blocks.get(i), cluster, squaredDistance, budget));
    List<Multipliers> best = List.of();
    try {
      for (int round = 0; round < 10; round++) {
        best = budget.map(runs.size(), i -> runs.get(i).advance(20));
        if (best.stream().mapToDouble(Multipliers::estimate).sum() >= wanted) {
          break;
        }
      }
    } catch (Halt over) {
      // The last whole round is still handed in.
    }
    List<Multipliers> found = best;
    budget.regardless(
        () -> {
          sink.accept(
              new Evidence.Eigenvalues(
                  budget.map(found.size(), i -> Completion.of(found.get(i), budget)).stream()
                      .flatMap(Optional::stream)
                      .toList()));
          return true;
        });
  }
}

package dev.roundcut.engine.solver.bounds.eigenvalues;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import java.util.function.Consumer;

/** Finds lower bounds for weighted Euclidean k-means that do not weaken with the dimension. */
public final class SpectralBounds {
  private final WeightedPoints cloud;
  private final int k;
  private final Budget budget;

  /** Takes the clients' rows one after another, and their positive weights. */
  public SpectralBounds(
      double[] coordinates, int dimension, double[] weights, int k, Budget budget) {
    this.cloud = new WeightedPoints(coordinates, dimension, weights);
    this.k = k;
    this.budget = budget;
  }

  /** Whether {@link #scatter} and its check take no more than a few seconds. */
  public static boolean isAffordable(int clients, int dimension) {
    return dimension <= 800 && (double) clients * dimension * dimension <= 2e10;
  }

  /** The bound from the principal axes. It is 0 unless there are at least k columns. */
  public CertificateData.Scatter scatter() {
    return ScatterMatrix.certificate(cloud, k, budget);
  }

  /**
   * Hands ever better eigenvalue certificates to the sink, until one proves the bound wanted or
   * they stall. Each takes at most 32 MiB, so of very many clients it covers some or none.
   *
   * <p>When the budget ends, or only just leaves time for it, the best multipliers found are still
   * handed in. The sink runs on the calling thread, within {@link Budget#regardless}.
   *
   * @param cluster the incumbent's centre for each client, from 0 to k - 1
   * @param squaredDistance each client's squared distance to that centre
   */
  public void tighten(
      int[] cluster,
      double[] squaredDistance,
      double wanted,
      Consumer<CertificateData.Eigenvalues> sink) {
    ReferenceClusters incumbent = new ReferenceClusters(cluster, squaredDistance);
    new Tightening(cloud, k, incumbent, wanted, sink, budget).run();
  }
}

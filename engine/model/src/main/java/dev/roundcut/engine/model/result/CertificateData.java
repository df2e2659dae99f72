package dev.roundcut.engine.model.result;

import dev.roundcut.engine.Certificate;
import java.util.List;

/**
 * A certificate's content. Its arrays are shared, and never written.
 *
 * @param radius for a radius goal, the radius that the optimum is proved to reach; else 0
 */
@SuppressWarnings("ArrayRecordComponent") // Carriers of large arrays, never compared.
public record CertificateData(double radius, Argument argument) implements Certificate {
  /** Proves the bound 0. */
  public static final CertificateData NONE = new CertificateData(0, new Trivial());

  /** A kind of certificate. */
  public sealed interface Argument {}

  /** No argument. */
  public record Trivial() implements Argument {}

  /** Weighted families of disjoint balls. */
  public record Packings(List<WeightedPacking> packings) implements Argument {}

  /** Disjoint open balls around clients, and their multiplier. */
  public record WeightedPacking(double weight, int[] clients, double[] radii) {}

  /** A price for each client, and the means to bound any centre's revenue. */
  public record Prices(double[] prices, Cover cover) implements Argument {}

  /** How all allowed centres are covered. */
  public sealed interface Cover {}

  /** By trying each listed site. */
  public record SiteCover() implements Cover {}

  /** By a tree of boxes in preorder: 0 for a leaf, or 1 + the axis that is halved. */
  public record BoxCover(double[] axes, byte[] splits) implements Cover {}

  /** By the triangle inequality, block by block. */
  public record MetricCover(int[] blocks, double[] peaks) implements Cover {}

  /** Bounds on blocks that share out the clients' weights. */
  public record Eigenvalues(List<EigenvalueBlock> blocks) implements Argument {}

  /**
   * A dual point of the Peng-Wei relaxation. The multipliers are q for each pair, and then i, j, l
   * and q for each triangle inequality; q stands for {@code scale * q * q}.
   */
  public record EigenvalueBlock(
      int[] clients,
      int[] parts,
      double cap,
      char[] multipliers,
      double scale,
      double[] offsets,
      double shift,
      double[] factors) {}

  /** A bound on the largest eigenvalues of the scatter matrix. */
  public record Scatter(double shift, double[] factors) implements Argument {}
}

package dev.roundcut.engine.model.result;

import dev.roundcut.engine.Certificate;
import dev.roundcut.engine.CertificateKind;
import java.util.List;

/**
 * A certificate's content. Its arrays are shared, and never written.
 *
 * @param radius for a radius goal, the radius that the optimum is proved to reach; else 0
 * @param boundsUnreached whether it bounds the weight that must stay out of reach, and not the cost
 * @param format the version of the proof format that it and its problem need
 */
@SuppressWarnings("ArrayRecordComponent") // Carriers of large arrays, never compared.
public record CertificateData(double radius, Argument argument, boolean boundsUnreached, int format)
    implements Certificate {
  /** Proves the bound 0. */
  public static final CertificateData NONE = new CertificateData(0, new Trivial());

  /** A bound on the cost. */
  public CertificateData(double radius, Argument argument) {
    this(radius, argument, /* boundsUnreached= */ false, /* format= */ 1);
  }

  /** This bound on a problem's coverage, as a certificate of the problem itself. */
  public CertificateData ofUnreached() {
    return new CertificateData(radius, argument, /* boundsUnreached= */ true, format);
  }

  public CertificateData inFormat(int version) {
    return new CertificateData(radius, argument, boundsUnreached, version);
  }

  @Override
  public CertificateKind kind() {
    return argument.kind();
  }

  /** A kind of certificate. */
  public sealed interface Argument {
    CertificateKind kind();
  }

  /** No argument. */
  public record Trivial() implements Argument {
    @Override
    public CertificateKind kind() {
      return CertificateKind.NONE;
    }
  }

  /** Weighted families of disjoint balls. */
  public record Packings(List<WeightedPacking> packings) implements Argument {
    @Override
    public CertificateKind kind() {
      return CertificateKind.PACKINGS;
    }
  }

  /** Disjoint open balls around clients, and their multiplier. */
  public record WeightedPacking(double weight, int[] clients, double[] radii) {}

  /** A price for each client, and the means to bound any centre's revenue. */
  public record Prices(double[] prices, Cover cover) implements Argument {
    @Override
    public CertificateKind kind() {
      return cover.kind();
    }
  }

  /** How all allowed centres are covered. */
  public sealed interface Cover {
    CertificateKind kind();
  }

  /** By trying each listed site. */
  public record SiteCover() implements Cover {
    @Override
    public CertificateKind kind() {
      return CertificateKind.SITE_PRICES;
    }
  }

  /** By a tree of boxes in preorder: 0 for a leaf, or 1 + the axis that is halved. */
  public record BoxCover(double[] axes, byte[] splits) implements Cover {
    @Override
    public CertificateKind kind() {
      return CertificateKind.BOX_PRICES;
    }
  }

  /** By the triangle inequality, block by block. */
  public record MetricCover(int[] blocks, double[] peaks) implements Cover {
    @Override
    public CertificateKind kind() {
      return CertificateKind.METRIC_PRICES;
    }
  }

  /** Bounds on blocks that share out the clients' weights. */
  public record Eigenvalues(List<EigenvalueBlock> blocks) implements Argument {
    @Override
    public CertificateKind kind() {
      return CertificateKind.EIGENVALUES;
    }
  }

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
  public record Scatter(double shift, double[] factors) implements Argument {
    @Override
    public CertificateKind kind() {
      return CertificateKind.SCATTER;
    }
  }
}

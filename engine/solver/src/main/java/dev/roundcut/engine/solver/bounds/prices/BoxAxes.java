package dev.roundcut.engine.solver.bounds.prices;

import dev.roundcut.engine.Metric;
import dev.roundcut.engine.checker.Solution;
import dev.roundcut.engine.model.CoordinateSpace;
import dev.roundcut.engine.solver.bounds.eigenvalues.Eigenpairs;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The axes that boxes follow, and how many of them matter.
 *
 * @param vectors principal axes, widest first; empty for the instance's own
 * @param relevant the number of axes that leave little of a client's distance to its centre
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record BoxAxes(double[] vectors, int relevant) {
  /** So many clients place the axes well enough: any axes are valid. */
  private static final int SAMPLE = 1500;

  /** Boxes follow at most so many axes. Narrower ones would cost work, and never be split. */
  private static final int MOST_KEPT = 32;

  /** More columns all count as relevant, which saves an eigenproblem that grows with their cube. */
  private static final int WIDEST = 300;

  /** The narrowest axes do not matter while they hold this share of the distances to centres. */
  private static final double IRRELEVANT_SHARE = 0.3;

  /** The axes for an instance with coordinates, and a solution of it. */
  static BoxAxes of(CoordinateSpace clients, Solution solution) {
    int width = clients.width();
    if (clients.geometry().isSphere() || width <= 2 || width > WIDEST) {
      return new BoxAxes(new double[0], clients.geometry().isSphere() ? 2 : width);
    }
    int stride = 1 + clients.size() / SAMPLE;
    int count = (clients.size() + stride - 1) / stride;
    double unit = Math.max(Double.MIN_NORMAL, clients.span());
    DMatrixRMaj sample = new DMatrixRMaj(count, width);
    double residual = 0;
    for (int i = 0; i < count; i++) {
      double[] center = solution.sites().get(solution.centerOf(i * stride)).point();
      for (int axis = 0; axis < width; axis++) {
        double value = clients.points()[i * stride * width + axis];
        sample.set(i, axis, (value - clients.points()[axis]) / unit);
        residual += Math.pow((value - center[axis]) / unit, 2);
      }
    }
    DMatrixRMaj sums = CommonOps_DDRM.sumCols(sample, null);
    DMatrixRMaj scatter = new DMatrixRMaj(width, width);
    CommonOps_DDRM.multInner(sample, scatter);
    CommonOps_DDRM.multAddTransA(-1.0 / count, sums, sums, scatter);
    if (clients.geometry().metric() != Metric.EUCLIDEAN) {
      double[] variances = IntStream.range(0, width).mapToDouble(a -> scatter.get(a, a)).toArray();
      return new BoxAxes(new double[0], relevant(variances, residual));
    }
    Eigenpairs pairs = Eigenpairs.of(scatter);
    double[] vectors =
        Arrays.stream(pairs.vectors()).limit(MOST_KEPT).flatMapToDouble(Arrays::stream).toArray();
    return new BoxAxes(vectors, relevant(pairs.values(), residual));
  }

  private static int relevant(double[] variances, double residual) {
    double[] rising = Arrays.stream(variances).sorted().toArray();
    int dropped = 0;
    for (double left = IRRELEVANT_SHARE * residual;
        dropped < rising.length && rising[dropped] <= left; ) {
      left -= rising[dropped++];
    }
    return rising.length - dropped;
  }
}

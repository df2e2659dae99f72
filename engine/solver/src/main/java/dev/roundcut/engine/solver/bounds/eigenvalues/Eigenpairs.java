package dev.roundcut.engine.solver.bounds.eigenvalues;

import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** All eigenvalues of a small symmetric matrix, largest first, with their unit vectors. */
@SuppressWarnings("ArrayRecordComponent") // A carrier of arrays, never compared.
public record Eigenpairs(double[] values, double[][] vectors) {
  /**
   * Decomposes a matrix, and overwrites it.
   *
   * @throws ArithmeticException if an entry is not finite, or the iteration does not converge
   */
  public static Eigenpairs of(DMatrixRMaj matrix) {
    int order = matrix.numRows;
    double scale = Math.max(Double.MIN_NORMAL, CommonOps_DDRM.elementMaxAbs(matrix));
    CommonOps_DDRM.divide(matrix, scale);
    EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(order, true, true);
    if (!Double.isFinite(CommonOps_DDRM.elementSum(matrix)) || !solver.decompose(matrix)) {
      throw new ArithmeticException("no eigenvalues found for a matrix of order " + order);
    }
    int[] ranked =
        IntStream.range(0, order)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -solver.getEigenvalue(i).real))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] values = new double[order];
    double[][] vectors = new double[order][];
    for (int i = 0; i < order; i++) {
      values[i] = scale * solver.getEigenvalue(ranked[i]).real;
      vectors[i] = Objects.requireNonNull(solver.getEigenVector(ranked[i])).data;
    }
    return new Eigenpairs(values, vectors);
  }
}

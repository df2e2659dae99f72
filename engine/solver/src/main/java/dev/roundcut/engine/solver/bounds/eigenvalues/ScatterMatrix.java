package dev.roundcut.engine.solver.bounds.eigenvalues;

import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Finds the scatter certificate from the clients' k - 1 widest axes, in O(n d^2 + d^3) time. */
final class ScatterMatrix {
  private ScatterMatrix() {}

  static CertificateData.Scatter certificate(WeightedPoints cloud, int k, Budget budget) {
    int dimension = cloud.dimension();
    double[] mean = cloud.mean(IntStream.range(0, cloud.size()).toArray());
    double[][] scatter = new double[dimension][dimension];
    double[] offset = new double[dimension];
    for (int client = 0; client < cloud.size(); client++) {
      for (int axis = 0; axis < dimension; axis++) {
        offset[axis] = cloud.at(client, axis) - mean[axis];
      }
      addOuterProduct(scatter, cloud.weights()[client], offset);
      if (client % 256 == 0) {
        budget.spend(32L * dimension * (dimension + 8));
      }
    }
    double trace = 0;
    for (int a = 0; a < dimension; a++) {
      trace += scatter[a][a];
      for (int b = 0; b < a; b++) {
        scatter[b][a] = scatter[a][b];
      }
    }
    budget.spend(2L * dimension * dimension * dimension);
    Eigenpairs axes = Eigenpairs.of(new DMatrixRMaj(scatter));
    int explained = Math.min(k - 1, dimension);
    double next = explained < dimension ? Math.max(0, axes.values()[explained]) : 0;
    double[] factors = new double[explained * dimension];
    for (int column = 0; column < explained; column++) {
      double length = Math.sqrt(Math.max(0, axes.values()[column] - next));
      for (int axis = 0; axis < dimension; axis++) {
        factors[column * dimension + axis] = length * axes.vectors()[column][axis];
      }
    }
    // The margin lets any checker's factorisation succeed, however it rounds.
    double margin = 0x1p-49 * (cloud.size() + 32.0 * dimension) * trace + 0x1p-900;
    return new CertificateData.Scatter(next + margin, factors);
  }

  private static void addOuterProduct(double[][] lower, double weight, double[] offset) {
    for (int a = 0; a < offset.length; a++) {
      double[] row = lower[a];
      double multiple = weight * offset[a];
      for (int b = 0; b <= a; b++) {
        row[b] += multiple * offset[b];
      }
    }
  }
}

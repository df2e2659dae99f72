package dev.roundcut.engine.solver.bounds.eigenvalues;

import dev.roundcut.engine.model.ValidatedProblem;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.solver.bounds.Bounder;
import dev.roundcut.engine.solver.state.Incumbent;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Finds the scatter certificate from the clients' k - 1 widest axes, in O(n d^2 + d^3) time. */
public final class ScatterBounder implements Bounder {
  /**
   * Beyond so many columns, or products of two columns in all rows, it takes over a few seconds.
   */
  private static final int MOST_COLUMNS = 800;

  private static final double MOST_PRODUCTS = 2e10;

  /** The compiler's vector instructions do about so many products in a unit of work. */
  private static final int PRODUCTS_A_WORK = 8;

  /** The budget hears of the work after so many rows. */
  private static final int ROWS_A_BATCH = 256;

  private final Incumbent incumbent;
  private final ValidatedProblem problem;
  private boolean spent;

  public ScatterBounder(Incumbent incumbent) {
    this.incumbent = incumbent;
    this.problem = incumbent.problem();
  }

  /** With fewer columns than centres the bound is 0. */
  @Override
  public boolean applies() {
    int columns = problem.space().dimension();
    return !spent
        && problem.isMeans()
        && columns >= problem.allCenters()
        && columns <= MOST_COLUMNS
        && products() <= MOST_PRODUCTS;
  }

  @Override
  public long expectedWork() {
    return (long) (products() / PRODUCTS_A_WORK);
  }

  @Override
  public void step() {
    spent = true;
    WeightedPoints points = WeightedPoints.of(problem.coordinates());
    int k = problem.allCenters();
    incumbent.submit(new CertificateData(0, certificate(points, k, incumbent.budget())));
  }

  @Override
  public boolean isSpent() {
    return spent;
  }

  private double products() {
    return problem.space().size() * Math.pow(problem.space().dimension(), 2);
  }

  static CertificateData.Scatter certificate(WeightedPoints points, int k, Budget budget) {
    int dimension = points.dimension();
    double[] mean = points.mean(IntStream.range(0, points.size()).toArray());
    double[][] scatter = new double[dimension][dimension];
    double[] offset = new double[dimension];
    for (int client = 0; client < points.size(); client++) {
      for (int axis = 0; axis < dimension; axis++) {
        offset[axis] = points.at(client, axis) - mean[axis];
      }
      addOuterProduct(scatter, points.weights()[client], offset);
      if (client % ROWS_A_BATCH == 0) {
        budget.spend((long) ROWS_A_BATCH * dimension * (1 + dimension / PRODUCTS_A_WORK));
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
    double margin = 0x1p-49 * (points.size() + 32.0 * dimension) * trace + 0x1p-900;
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

package dev.roundcut.engine.checker.eigenvalues;

import static dev.roundcut.engine.checker.eigenvalues.SlackMatrix.FIXED_ROUNDINGS;
import static dev.roundcut.engine.checker.eigenvalues.SlackMatrix.PRODUCTS_A_DISTANCE;
import static dev.roundcut.engine.checker.eigenvalues.SlackMatrix.addMultiple;
import static dev.roundcut.engine.checker.eigenvalues.SlackMatrix.requireFinite;
import static dev.roundcut.engine.model.RoundingError.EPSILON;

import dev.roundcut.engine.checker.InvalidProofException;
import dev.roundcut.engine.model.RoundingError;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;

/**
 * Checks a bound on the spread that k centres cannot explain, for weighted Euclidean k-means.
 *
 * <p>Any k centres lie in a flat of dimension k - 1, so they cost at least the trace of the scatter
 * matrix C less its k - 1 largest eigenvalues. If {@code tau I + L L' - C} is positive semidefinite
 * and {@code tau >= 0}, those add up to at most {@code (k - 1) tau + |L|^2}. Takes O(n d^2) time.
 */
public final class ScatterCheck {
  private static final String NAME = "the scatter certificate";

  /** The matrix of so many columns takes 32 MiB. */
  private static final int MOST_COLUMNS = 2048;

  /** The budget is charged once for so many clients. */
  private static final int CLIENTS_A_CHARGE = 256;

  private ScatterCheck() {}

  /**
   * A lower bound, at least 0, on the cost of any k centres.
   *
   * @param coordinates the clients' rows, one after another
   * @throws InvalidProofException if the certificate is malformed or false
   */
  public static double bound(
      double[] coordinates,
      int dimension,
      double[] weights,
      int k,
      CertificateData.Scatter certificate,
      Budget budget) {
    requireShape(dimension, certificate);
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double[] origin = nearMean(coordinates, dimension, weights, total);
    double[][] upper = new double[dimension][dimension];
    double[] moment = new double[dimension];
    double[] row = new double[dimension];
    double farthest = 0;
    for (int client = 0; client < weights.length; client++) {
      for (int a = 0; a < dimension; a++) {
        row[a] = coordinates[client * dimension + a] - origin[a];
        farthest = Math.max(farthest, Math.abs(row[a]));
      }
      for (int a = 0; a < dimension; a++) {
        moment[a] += weights[client] * row[a];
        addMultiple(upper[a], -weights[client] * row[a], row, a);
      }
      if ((client + 1) % CLIENTS_A_CHARGE == 0) {
        budget.spend(2L * CLIENTS_A_CHARGE * dimension * (dimension + 8) / PRODUCTS_A_DISTANCE);
      }
    }
    // The origin is not quite the mean. The first moment about it makes up the difference.
    double aboutOrigin = 0;
    double aboutMean = 0;
    for (int a = 0; a < dimension; a++) {
      aboutOrigin -= upper[a][a];
      addMultiple(upper[a], moment[a] / total, moment, a);
      aboutMean -= upper[a][a];
    }
    SlackMatrix slack = new SlackMatrix(NAME, upper, budget);
    double squares = slack.add(certificate.factors(), certificate.shift());
    double magnitude = aboutOrigin + squares + certificate.shift();
    double allowance =
        slack.deficit()
            + (4.0 * weights.length + 4.0 * dimension + FIXED_ROUNDINGS) * EPSILON * magnitude
            + RoundingError.ofUnderflow(weights.length, total, farthest, 1);
    double bound = aboutMean - squares - (k - 1) * certificate.shift() - k * allowance;
    requireFinite("the bound of " + NAME, bound);
    return Math.max(0, bound);
  }

  private static void requireShape(int dimension, CertificateData.Scatter certificate) {
    if (dimension > MOST_COLUMNS) {
      throw new InvalidProofException(
          NAME + " is for up to " + MOST_COLUMNS + " columns, not " + dimension);
    }
    requireFinite("the shift of " + NAME, certificate.shift());
    requireFinite("the factors of " + NAME, certificate.factors());
    if (certificate.shift() < 0) {
      throw new InvalidProofException(NAME + " has the negative shift " + certificate.shift());
    }
  }

  private static double[] nearMean(
      double[] coordinates, int dimension, double[] weights, double total) {
    double[] mean = new double[dimension];
    for (int client = 0; client < weights.length; client++) {
      double share = weights[client] / total;
      for (int a = 0; a < dimension; a++) {
        mean[a] += share * (coordinates[client * dimension + a] - coordinates[a]);
      }
    }
    for (int a = 0; a < dimension; a++) {
      mean[a] += coordinates[a];
    }
    return mean;
  }
}

package dev.roundcut.engine.checker.eigenvalues;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/** A k-means instance to check certificates against. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record MeansCase(double[] coordinates, int dimension, double[] weights, int k) {
  static MeansCase unweighted(int k, int dimension, double... coordinates) {
    double[] weights = new double[coordinates.length / dimension];
    Arrays.fill(weights, 1);
    return new MeansCase(coordinates, dimension, weights, k);
  }

  double check(CertificateData.Eigenvalues certificate) {
    return EigenvalueCheck.bound(coordinates, dimension, weights, k, certificate, budget());
  }

  double check(CertificateData.Scatter certificate) {
    return ScatterCheck.bound(coordinates, dimension, weights, k, certificate, budget());
  }

  private static Budget budget() {
    Options options = Options.defaults().withThreads(1).withTimeLimit(Duration.ofHours(1));
    return new Budget(options, new Control(), Optional.empty());
  }
}

package dev.roundcut.engine.solver.bounds.eigenvalues;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.checker.eigenvalues.EigenvalueCheck;
import dev.roundcut.engine.checker.eigenvalues.ScatterCheck;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.budget.LimitReachedException;
import dev.roundcut.engine.model.result.CertificateData;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A k-means instance for tests, with costs by pairwise distances and optima by enumeration. */
@SuppressWarnings("ArrayRecordComponent")
public record Sample(double[] coordinates, int dimension, double[] weights, int k) {
  /** Up to nine clients, with ties, duplicates, lopsided weights, and awkward units by turns. */
  public static Sample tiny(int seed) {
    Random random = new Random(31L * seed * seed + seed);
    int size = 2 + random.nextInt(8);
    int dimension = 1 + random.nextInt(6);
    boolean ties = random.nextBoolean();
    double lopsided = new double[] {0, 1, 6}[random.nextInt(3)];
    double scale = new double[] {1, 1, 1e-6, 1e6}[seed % 4];
    double offset = seed % 4 == 1 ? 1e9 : 0;
    double[] coordinates = new double[size * dimension];
    Arrays.setAll(
        coordinates, i -> offset + scale * (ties ? random.nextInt(3) : random.nextGaussian()));
    double[] weights = new double[size];
    Arrays.setAll(weights, i -> Math.exp(lopsided * random.nextGaussian()));
    return new Sample(coordinates, dimension, weights, 1 + random.nextInt(4));
  }

  /** Client i is in blob {@code i % k}, with unit variance about a mean in a cube. */
  public static Sample blobs(int size, int dimension, int k, double side) {
    Random random = new Random(7);
    double[] means = random.doubles((long) k * dimension).toArray();
    double[] coordinates = new double[size * dimension];
    Arrays.setAll(coordinates, i -> side * means[i % means.length] + random.nextGaussian());
    return unweighted(k, dimension, coordinates);
  }

  public static Sample unweighted(int k, int dimension, double... coordinates) {
    double[] weights = new double[coordinates.length / dimension];
    Arrays.fill(weights, 1);
    return new Sample(coordinates, dimension, weights, k);
  }

  public static Budget budget(Options options, Control control) {
    return new Budget(options.withTimeLimit(Duration.ofHours(1)), control, Optional.empty());
  }

  private static Budget oneThread() {
    return budget(Options.defaults().withThreads(1), new Control());
  }

  public int size() {
    return weights.length;
  }

  public int[] dealtInTurn() {
    return IntStream.range(0, size()).map(i -> i % k).toArray();
  }

  public double optimum() {
    return cost(bestPartition());
  }

  public int[] bestPartition() {
    return bestFrom(new int[size()], 0, 0);
  }

  private int[] bestFrom(int[] cluster, int next, int used) {
    if (next == size()) {
      return cluster.clone();
    }
    int[] best = null;
    for (int label = 0; label < Math.min(k, used + 1); label++) {
      cluster[next] = label;
      int[] found = bestFrom(cluster, next + 1, Math.max(used, label + 1));
      best = best == null || cost(found) < cost(best) ? found : best;
    }
    return best;
  }

  public double cost(int[] cluster) {
    double[] squared = squaredDistances(cluster);
    return IntStream.range(0, size()).mapToDouble(i -> weights[i] * squared[i]).sum();
  }

  /** Each client's squared distance to its cluster's mean, from differences alone. */
  public double[] squaredDistances(int[] cluster) {
    double[] squared = new double[size()];
    for (int i = 0; i < size(); i++) {
      double[] pull = new double[dimension];
      double total = 0;
      for (int j = 0; j < size(); j++) {
        if (cluster[j] == cluster[i]) {
          total += weights[j];
          for (int a = 0; a < dimension; a++) {
            pull[a] +=
                weights[j] * (coordinates[j * dimension + a] - coordinates[i * dimension + a]);
          }
        }
      }
      for (double sum : pull) {
        squared[i] += (sum / total) * (sum / total);
      }
    }
    return squared;
  }

  WeightedPoints points() {
    return new WeightedPoints(coordinates, dimension, weights);
  }

  public CertificateData.Scatter scatter() {
    try (Budget budget = oneThread()) {
      return ScatterBounder.certificate(points(), k, budget);
    }
  }

  /** The certificates handed in on the way to a gap, against the given partition. */
  public List<CertificateData.Eigenvalues> tighten(int[] cluster, double gap) {
    try (Budget budget = oneThread()) {
      return tighten(cluster, gap, budget);
    }
  }

  public List<CertificateData.Eigenvalues> tighten(int[] cluster, double gap, Budget budget) {
    List<CertificateData.Eigenvalues> found = new ArrayList<>();
    search(cluster, (1 - gap) * cost(cluster), found::add, budget);
    return found;
  }

  /** Searches until it is finished, or the budget is. */
  void search(
      int[] cluster, double wanted, Consumer<CertificateData.Eigenvalues> sink, Budget budget) {
    ReferenceClusters reference = new ReferenceClusters(cluster, squaredDistances(cluster));
    try {
      EigenvalueSearch search = new EigenvalueSearch(points(), k, reference, sink, budget);
      while (!search.isFinished()) {
        search.step(wanted);
      }
    } catch (LimitReachedException over) {
      assertThat(budget.isOver()).isTrue();
    }
  }

  public double check(CertificateData.Eigenvalues certificate) {
    try (Budget budget = oneThread()) {
      return EigenvalueCheck.bound(coordinates, dimension, weights, k, certificate, budget);
    }
  }

  public double check(CertificateData.Scatter certificate) {
    try (Budget budget = oneThread()) {
      return ScatterCheck.bound(coordinates, dimension, weights, k, certificate, budget);
    }
  }

  /** The best bound among certificates, all of which the checker must accept. */
  public double best(List<CertificateData.Eigenvalues> certificates) {
    return certificates.stream().mapToDouble(this::check).max().orElse(0);
  }
}

package dev.roundcut.cli.report;

import dev.roundcut.v1.Instance;
import dev.roundcut.v1.Matrix;
import dev.roundcut.v1.Pairs;
import java.util.Arrays;
import java.util.Optional;

/**
 * Places for clients that have only distances, by pivot scaling: the squared distances to a few
 * sites, centred both ways, on their principal axes.
 */
final class Sketch {
  private static final int MOST_PIVOTS = 64;

  /** A missing distance is taken to be the longest, which misleads if it happens more often. */
  private static final double LEAST_KNOWN_SHARE = 0.5;

  private final int pivots;
  private final double[] distances;
  private final double longest;
  private final PrincipalAxes axes;

  private Sketch(int rows, double[] distances) {
    this.pivots = distances.length / rows;
    this.distances = distances;
    this.longest = Arrays.stream(distances).filter(Double::isFinite).max().orElse(0);
    this.axes = new PrincipalAxes(rows, this::profile);
  }

  /** The sketch of a matrix or of pairs, if enough of their distances are known. */
  static Optional<Sketch> of(Instance instance) {
    if (instance.hasMatrix()) {
      Matrix matrix = instance.getMatrix();
      return of(matrix.getClients(), toPivots(matrix));
    }
    Pairs pairs = instance.getPairs();
    int sites = pairs.getSites() > 0 ? pairs.getSites() : pairs.getClients();
    boolean dense = pairs.getDistancesCount() >= LEAST_KNOWN_SHARE * pairs.getClients() * sites;
    return instance.hasPairs() && dense
        ? of(pairs.getClients(), toPivots(pairs, sites))
        : Optional.empty();
  }

  private static Optional<Sketch> of(int rows, double[] distances) {
    long known = Arrays.stream(distances).filter(Double::isFinite).count();
    return known >= LEAST_KNOWN_SHARE * distances.length
        ? Optional.of(new Sketch(rows, distances))
        : Optional.empty();
  }

  Place place(int row) {
    return Place.of(axes.project(profile(row)));
  }

  private double[] profile(int row) {
    double[] squares = new double[pivots];
    Arrays.setAll(squares, i -> Math.pow(Math.min(longest, distances[row * pivots + i]), 2));
    double mean = Arrays.stream(squares).average().orElse(0);
    return Arrays.stream(squares).map(square -> square - mean).toArray();
  }

  private static double[] toPivots(Matrix matrix) {
    int sites = matrix.getValuesCount() / matrix.getClients();
    int stride = stride(sites);
    int pivots = 1 + (sites - 1) / stride;
    double[] distances = new double[matrix.getClients() * pivots];
    Arrays.setAll(distances, i -> matrix.getValues(i / pivots * sites + i % pivots * stride));
    return distances;
  }

  private static double[] toPivots(Pairs pairs, int sites) {
    int stride = stride(sites);
    int pivots = 1 + (sites - 1) / stride;
    double[] distances = new double[pairs.getClients() * pivots];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (int pair = 0; pair < pairs.getDistancesCount(); pair++) {
      int site = pairs.getPairSites(pair);
      if (site % stride == 0) {
        distances[pairs.getPairClients(pair) * pivots + site / stride] = pairs.getDistances(pair);
      }
    }
    return distances;
  }

  /** Every so many sites, one is a pivot. */
  private static int stride(int sites) {
    return 1 + (sites - 1) / MOST_PIVOTS;
  }
}

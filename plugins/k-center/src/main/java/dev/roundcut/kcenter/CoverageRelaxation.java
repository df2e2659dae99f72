package dev.roundcut.kcenter;

import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Filtering;
import dev.roundcut.spi.FractionalSolution;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Packing;
import dev.roundcut.spi.Relaxation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Round-or-cut for k-center with outliers at a guess g, on the variables cov(v) = 1 - cost(v).
 *
 * <p>Filtering by falling coverage, with reach 2g, leaves representatives whose balls of radius g
 * are disjoint. Either their coverage adds up to more than k, which is the cut, or the k with the
 * heaviest children serve, within 2g, at least the weight that the point covers.
 */
final class CoverageRelaxation implements Relaxation {
  private static final int MOST_BALLS_FOR_OUTLIERS = 1000;

  private final Clients clients;
  private final int k;
  private final double outliers;
  private final int usefulBalls;

  CoverageRelaxation(Clients clients, Goal goal) {
    this.clients = clients;
    this.k = Math.min(clients.size(), goal.maxCenters().orElseThrow());
    this.outliers = goal.outliers();
    double meanWeight =
        IntStream.range(0, clients.size()).mapToDouble(clients::weight).average().orElseThrow();
    // One packing alone refutes a guess only with a ball for each centre and for each outlier.
    this.usefulBalls = 4 * k + 8 + (int) Math.min(MOST_BALLS_FOR_OUTLIERS, outliers / meanWeight);
  }

  @Override
  public List<Packing> separate(FractionalSolution point) {
    Filtering filtering = filter(point);
    Packing balls = balls(filtering, point);
    boolean isRefuted = point.violates(balls) && weightLeftOut(filtering) > outliers;
    return isRefuted ? List.of(balls) : List.of();
  }

  @Override
  public int[] round(FractionalSolution point) {
    Filtering filtering = filter(point);
    int[] representatives = filtering.representatives();
    return representatives.length == 0
        ? new int[] {0}
        : heaviest(filtering).map(j -> representatives[j]).toArray();
  }

  /** Filters until all with any coverage are covered, or the cut is certain. */
  private Filtering filter(FractionalSolution point) {
    double[] keys = new double[clients.size()];
    Arrays.setAll(keys, v -> point.cost(v) < 1 ? point.cost(v) : Double.POSITIVE_INFINITY);
    double reach = 2 * point.guess();
    for (int limit = usefulBalls; ; limit = (int) Math.min(keys.length, 4L * limit)) {
      Filtering filtering = Filtering.of(clients, keys, (j, v) -> reach, limit);
      if (filtering.isComplete() || point.violates(balls(filtering, point))) {
        return filtering;
      }
    }
  }

  private static Packing balls(Filtering filtering, FractionalSolution point) {
    int[] representatives = filtering.representatives();
    double[] radii = new double[representatives.length];
    Arrays.fill(radii, point.guess());
    return Packing.of(representatives, radii);
  }

  /** The positions of the k representatives with the heaviest children. */
  private IntStream heaviest(Filtering filtering) {
    return IntStream.range(0, filtering.representatives().length)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -filtering.childWeight(j)))
        .limit(k)
        .mapToInt(Integer::intValue);
  }

  private double weightLeftOut(Filtering filtering) {
    boolean[] open = new boolean[filtering.representatives().length];
    heaviest(filtering).forEach(j -> open[j] = true);
    double weight = 0;
    for (int v = 0; v < clients.size(); v++) {
      int parent = filtering.parent(v);
      weight += parent >= 0 && open[parent] ? 0 : clients.weight(v);
    }
    return weight;
  }
}

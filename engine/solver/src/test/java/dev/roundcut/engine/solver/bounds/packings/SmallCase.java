package dev.roundcut.engine.solver.bounds.packings;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Up to seven weighted clients on a Manhattan grid, with ties and duplicates, and the cheapest
 * solution whose centres lie on the half grid, by enumeration. No bound may exceed its cost.
 */
final class SmallCase {
  static final List<String> OBJECTIVES =
      List.of("k-median", "k-means", "k-p", "fair-k-median", "facility-location", "k-center");
  private static final int SIDE = 8;

  final int n;
  final int k;
  private final String objective;
  private final double scale;
  private final double power;
  private final double[][] points;
  private final double[] weights;
  private final double[] radii;
  private final double openingCost;
  private final double outliers;

  SmallCase(String objective, int seed) {
    Random random = new Random(31L * seed + objective.length());
    this.objective = objective;
    n = random.nextInt(1, 8);
    scale = new double[] {1, 1, 0x1p-30, 0x1p30}[seed % 4];
    power =
        objective.equals("k-p")
            ? new double[] {1, 1.5, 3, 7.5, 20}[seed % 5]
            : objective.equals("k-means") ? 2 : 1;
    points = new double[n][];
    int height = random.nextInt(1, SIDE + 1);
    Arrays.setAll(
        points, v -> new double[] {random.nextInt(SIDE) * scale, random.nextInt(height) * scale});
    weights = new double[n];
    Arrays.setAll(
        weights,
        v -> seed % 3 == 0 ? Math.scalb(1.0, random.nextInt(-20, 21)) : random.nextInt(1, 4));
    radii = new double[n];
    Arrays.setAll(
        radii,
        v ->
            objective.equals("fair-k-median")
                ? random.nextInt(7) * scale
                : Double.POSITIVE_INFINITY);
    boolean isOpen = objective.equals("facility-location");
    k = isOpen ? n : random.nextInt(1, 5);
    openingCost = isOpen ? random.nextInt(6) * random.nextInt(1, 6) * scale : 0;
    outliers = objective.equals("k-center") ? random.nextInt(4) : 0;
  }

  Problem problem() {
    Instance instance = Instance.ofPoints(points).withMetric(Metric.MANHATTAN).withWeights(weights);
    return switch (objective) {
      case "facility-location" -> Problem.of(objective, instance).with("opening-cost", openingCost);
      case "fair-k-median" ->
          Problem.of(objective, instance.withColumn("reach", radii))
              .with("k", k)
              .with("radius", "reach");
      case "k-center" -> Problem.of(objective, instance).with("k", k).with("outliers", outliers);
      case "k-p" -> Problem.of(objective, instance).with("k", k).with("p", power);
      default -> Problem.of(objective, instance).with("k", k);
    };
  }

  double paperFactor() {
    return switch (objective) {
      case "k-median" -> 20.0 / 3;
      case "facility-location" -> 2.32;
      case "k-center" -> 2;
      default -> Math.pow(2, 2 * power + 1);
    };
  }

  /** Whether every client has a centre within this multiple of its radius. */
  boolean keepsRadii(List<Center> centers, double stretch) {
    return IntStream.range(0, n)
        .allMatch(
            v ->
                centers.stream().anyMatch(c -> distance(v, c.coordinates()) <= stretch * radii[v]));
  }

  /** Infinite if no centres on the half grid keep the radii. */
  double enumeratedCost() {
    int sets = 1 << n;
    double[] alone = new double[sets];
    Arrays.setAll(alone, this::oneCenter);
    double[] best = new double[sets];
    Arrays.fill(best, 1, sets, Double.POSITIVE_INFINITY);
    for (int round = 0; round < k; round++) {
      for (int set = sets - 1; set > 0; set--) {
        for (int part = set; part > 0; part = (part - 1) & set) {
          best[set] = Math.min(best[set], join(best[set ^ part], alone[part]));
        }
      }
    }
    return IntStream.range(0, sets)
        .filter(set -> members(~set).mapToDouble(v -> weights[v]).sum() <= outliers)
        .mapToDouble(set -> best[set])
        .min()
        .orElseThrow();
  }

  private double oneCenter(int set) {
    double least = Double.POSITIVE_INFINITY;
    int[] members = members(set).toArray();
    for (int x = 0; x < 2 * SIDE; x++) {
      for (int y = 0; y < 2 * SIDE; y++) {
        double cost = openingCost;
        for (int v : members) {
          double distance = distance(v, new double[] {x * scale / 2, y * scale / 2});
          double paid =
              objective.equals("k-center") ? distance : weights[v] * Math.pow(distance, power);
          cost = join(cost, distance > radii[v] ? Double.POSITIVE_INFINITY : paid);
        }
        least = Math.min(least, cost);
      }
    }
    return least;
  }

  private double join(double one, double other) {
    return objective.equals("k-center") ? Math.max(one, other) : one + other;
  }

  private IntStream members(int set) {
    return IntStream.range(0, n).filter(v -> (set & 1 << v) != 0);
  }

  private double distance(int client, double[] place) {
    return Math.abs(points[client][0] - place[0]) + Math.abs(points[client][1] - place[1]);
  }

  @Override
  public String toString() {
    return "%s %s at %s, weights %s, radii %s"
        .formatted(
            objective,
            problem().parameters(),
            Arrays.deepToString(points),
            Arrays.toString(weights),
            Arrays.toString(radii));
  }
}

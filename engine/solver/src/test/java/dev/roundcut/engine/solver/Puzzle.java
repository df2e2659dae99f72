package dev.roundcut.engine.solver;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A few weighted clients with ties and duplicates, and their optimum by enumeration: every split
 * into clusters, each with its best site, or its best point by nested ternary search.
 */
final class Puzzle {
  enum PuzzleSpace {
    EUCLIDEAN,
    MANHATTAN,
    CHEBYSHEV,
    GREAT_CIRCLE,
    CLIENTS,
    SITES,
    COSTS,
    BARE_METRIC
  }

  static final List<String> OBJECTIVES =
      List.of("k-median", "k-means", "k-p", "fair-k-median", "facility-location", "k-center");

  private static final double NEVER = Double.POSITIVE_INFINITY;

  final int k;
  private final String objective;
  private final PuzzleSpace space;
  private final int n;
  private final double scale;
  private final double shift;
  private final double power;
  private final double opening;
  private final double outliers;
  private final double[][] points;
  private final double[][] sites;
  private final double[][] costs;
  private final double[] weights;
  private final double[] radii;

  Puzzle(String objective, PuzzleSpace space, int seed) {
    Random random = new Random(1000L * seed + 31L * space.name().hashCode() + objective.hashCode());
    this.objective = objective;
    this.space = space;
    boolean sphere = space == PuzzleSpace.GREAT_CIRCLE;
    n = random.nextInt(2, 7);
    // Powers of two near 1e-6 and 1e6, and a shift of whole units, move the points exactly.
    scale = sphere ? 1 : new double[] {1, 0x1p-20, 0x1p20, 1}[seed % 4];
    shift = !sphere && seed % 4 == 3 ? 1e9 : 0;
    power = objective.equals("k-means") ? 2 : objective.equals("k-p") ? 1.5 + seed % 3 : 1;
    points = grid(n, random);
    sites = space == PuzzleSpace.SITES || space == PuzzleSpace.COSTS ? grid(4, random) : points;
    costs = new double[n][];
    Arrays.setAll(costs, v -> random.ints(4, 0, 9).mapToDouble(cost -> cost * scale).toArray());
    weights =
        random
            .ints(n, 0, 4)
            .mapToDouble(w -> seed % 3 == 2 ? Math.pow(1e3, w - 1) : 1 + w)
            .toArray();
    double unit = sphere ? 111 : scale;
    boolean fair = objective.equals("fair-k-median");
    radii = random.doubles(n, 0.5, 6).map(radius -> fair ? radius * unit : NEVER).toArray();
    boolean open = objective.equals("facility-location");
    k = open ? n : random.nextInt(1, 4);
    opening = open ? random.nextInt(1, 12) * unit : 0;
    outliers = objective.equals("k-center") ? random.nextInt(4) : 0;
  }

  Problem problem() {
    Problem problem =
        Problem.of(objective, instance().withWeights(weights).withColumn("reach", radii));
    return switch (objective) {
      case "facility-location" -> problem.with("opening-cost", opening);
      case "fair-k-median" -> problem.with("k", k).with("radius", "reach");
      case "k-center" -> problem.with("k", k).with("outliers", outliers);
      case "k-p" -> problem.with("k", k).with("p", power);
      default -> problem.with("k", k);
    };
  }

  /** The cost of a solution, and all but the least one. Infinite if none keeps the radii. */
  double optimum() {
    int sets = 1 << n;
    double[] alone = IntStream.range(0, sets).mapToDouble(this::oneCenter).toArray();
    double[] best = new double[sets];
    Arrays.fill(best, 1, sets, NEVER);
    for (int round = 0; round < k; round++) {
      for (int set = sets - 1; set > 0; set--) {
        for (int part = set; part > 0; part = (part - 1) & set) {
          best[set] = Math.min(best[set], join(best[set ^ part], alone[part]));
        }
      }
    }
    double least = NEVER;
    for (int set = 0; set < sets; set++) {
      int served = set;
      double out =
          IntStream.range(0, n)
              .filter(v -> (served >> v & 1) == 0)
              .mapToDouble(v -> weights[v])
              .sum();
      least = out <= outliers ? Math.min(least, best[set]) : least;
    }
    return least;
  }

  private Instance instance() {
    Instance placed = Instance.ofPoints(moved(points));
    return switch (space) {
      case CLIENTS -> placed.withPlacement(Placement.CLIENTS);
      case SITES -> placed.withSites(moved(sites));
      case COSTS ->
          Instance.ofCosts(Arrays.stream(costs).flatMapToDouble(Arrays::stream).toArray(), n, 4);
      case BARE_METRIC ->
          Instance.ofDistances(n, (u, v) -> distance(u, points[v][0], points[v][1]))
              .withPlacement(Placement.ANYWHERE);
      default -> placed.withMetric(Metric.valueOf(space.name()));
    };
  }

  /** On the sphere, the clients lie far north and across the date line. */
  private double[][] moved(double[][] places) {
    return Arrays.stream(places)
        .map(
            at ->
                space == PuzzleSpace.GREAT_CIRCLE
                    ? new double[] {at[0] + 60, Math.IEEEremainder(at[1] + 177, 360)}
                    : new double[] {at[0] * scale + shift, at[1] * scale - shift})
        .toArray(double[][]::new);
  }

  private double oneCenter(int set) {
    if (space == PuzzleSpace.CLIENTS || space == PuzzleSpace.SITES || space == PuzzleSpace.COSTS) {
      return IntStream.range(0, sites.length)
          .mapToDouble(
              s ->
                  cost(
                      set,
                      v ->
                          space == PuzzleSpace.COSTS
                              ? costs[v][s]
                              : distance(v, sites[s][0], sites[s][1]),
                      NEVER))
          .min()
          .orElseThrow();
    }
    double steep = 1e4 * Arrays.stream(weights).sum();
    DoubleBinaryOperator relaxed = (x, y) -> cost(set, v -> distance(v, x, y), steep);
    DoubleUnaryOperator bestY = x -> ternary(y -> relaxed.applyAsDouble(x, y));
    double x = ternary(at -> relaxed.applyAsDouble(at, bestY.applyAsDouble(at)));
    double y = bestY.applyAsDouble(x);
    double least = cost(set, v -> distance(v, x, y), NEVER);
    for (double[] at : points) {
      least = Math.min(least, cost(set, v -> distance(v, at[0], at[1]), NEVER));
    }
    return least;
  }

  /** With a finite charge, the radii are held a little short, so that a minimum keeps them. */
  private double cost(int set, IntToDoubleFunction distance, double charge) {
    double cost = opening;
    for (int v = 0; v < n; v++) {
      if ((set >> v & 1) == 1) {
        double r = distance.applyAsDouble(v);
        double beyond = r - radii[v] * (charge == NEVER ? 1 : 1 - 1e-6);
        double paid = objective.equals("k-center") ? r : weights[v] * Math.pow(r, power);
        cost = join(cost, beyond > 0 ? paid + charge * beyond : paid);
      }
    }
    return cost;
  }

  private double distance(int client, double x, double y) {
    double dx = Math.abs(points[client][0] - x);
    double dy = Math.abs(points[client][1] - y);
    if (space == PuzzleSpace.GREAT_CIRCLE) {
      double across =
          Math.cos(Math.toRadians(x + 60)) * Math.cos(Math.toRadians(points[client][0] + 60));
      double haversine =
          Math.pow(Math.sin(Math.toRadians(dx / 2)), 2)
              + across * Math.pow(Math.sin(Math.toRadians(dy / 2)), 2);
      return 2 * 6371.0088 * Math.asin(Math.sqrt(haversine));
    }
    return scale
        * switch (space) {
          case MANHATTAN -> dx + dy;
          case CHEBYSHEV -> Math.max(dx, dy);
          default -> Math.sqrt(dx * dx + dy * dy);
        };
  }

  private double join(double one, double other) {
    return objective.equals("k-center") ? Math.max(one, other) : one + other;
  }

  /** The golden-section search for the minimum between -1 and 8. */
  private static double ternary(DoubleUnaryOperator convex) {
    double golden = (Math.sqrt(5) - 1) / 2;
    double outer = -1;
    double far = 8;
    double inner = outer + golden * (far - outer);
    double value = convex.applyAsDouble(inner);
    for (int step = 0; step < 42; step++) {
      double probe = outer + golden * (inner - outer);
      double probed = convex.applyAsDouble(probe);
      if (probed < value) {
        far = inner;
        inner = probe;
        value = probed;
      } else {
        outer = far;
        far = probe;
      }
    }
    return inner;
  }

  private static double[][] grid(int count, Random random) {
    int height = random.nextInt(1, 8);
    return Stream.generate(() -> new double[] {random.nextInt(7), random.nextInt(height)})
        .limit(count)
        .toArray(double[][]::new);
  }

  @Override
  public String toString() {
    return "%s %s in %s at %s times %s plus %s, weights %s"
        .formatted(
            objective,
            problem().parameters(),
            space,
            Arrays.deepToString(points),
            scale,
            shift,
            Arrays.toString(weights));
  }
}

package dev.roundcut.engine.solver;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.spi.Arguments;
import dev.roundcut.spi.Clients;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.ServiceCost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A random mix of an objective and rules on a table of distances, costed without the engine. */
final class RandomPlan {
  static final double NEVER = Double.POSITIVE_INFINITY;
  private static final List<String> OBJECTIVES =
      List.of(
          "k-median",
          "k-means",
          "k-center",
          "facility-location",
          "max-cover",
          "set-cover",
          "capped");
  private static final double CAP = 6;

  /** A stranger's plugin, which knows no rules: a concave curve, and a penalty. */
  static final class Capped implements Objective {
    @Override
    public int spiVersion() {
      return SPI_VERSION;
    }

    @Override
    public String name() {
      return "capped";
    }

    @Override
    public String description() {
      return "The root of the distance, or a penalty.";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.integer("k", "Centres.").atLeast(1));
    }

    @Override
    public Goal goal(Clients clients, Arguments arguments) {
      double[] penalties = new double[clients.size()];
      Arrays.fill(penalties, CAP);
      ServiceCost service = ServiceCost.ofCurve(Math::sqrt).withPenalties(penalties);
      return Goal.sumWithCenters(service, arguments.integer("k"));
    }
  }

  final String objective;
  final boolean limited;
  final int rows;
  final int k;
  final int outliers;
  final int existing;
  private final double[] weights;
  private final double[] maxDistances;
  private final double radius;
  private final double openingCost;
  private double[] siteCosts = {};

  RandomPlan(Random random) {
    objective = OBJECTIVES.get(random.nextInt(OBJECTIVES.size()));
    limited = !objective.equals("facility-location") && !objective.equals("set-cover");
    rows = random.nextInt(8, 20);
    existing = random.nextBoolean() ? random.nextInt(1, 3) : 0;
    k = existing > 0 && random.nextInt(8) == 0 ? 0 : random.nextInt(2, 4);
    boolean penalised = objective.equals("max-cover") || objective.equals("capped");
    outliers = !penalised && random.nextInt(3) == 0 ? random.nextInt(1, 6) : 0;
    weights = random.ints(rows, 0, 5).asDoubleStream().toArray();
    weights[0] = 6;
    maxDistances = random.ints(rows, 30, 70).asDoubleStream().toArray();
    int rule = random.nextInt(4);
    if (rule > 0) {
      Arrays.fill(maxDistances, rule == 1 ? maxDistances[0] : NEVER);
    }
    radius = objective.endsWith("cover") ? random.nextInt(15, 45) : NEVER;
    openingCost = objective.equals("facility-location") ? random.nextInt(300) : 0;
  }

  static Roundcut solver() {
    List<Objective> objectives = new ArrayList<>(Roundcut.create().objectives());
    objectives.add(new Capped());
    return Roundcut.of(objectives);
  }

  /** Gives so many sites costs, now and then, where the objective allows it. */
  void drawSiteCosts(int sites, Random random) {
    if (!objective.equals("k-center") && !objective.equals("max-cover") && random.nextBoolean()) {
      siteCosts =
          random.ints(sites, 0, objective.equals("capped") ? 20 : 200).asDoubleStream().toArray();
    }
  }

  Problem on(Instance space) {
    Instance instance = space.withWeights(weights).withSiteCosts(siteCosts);
    boolean unlimited = Arrays.stream(maxDistances).allMatch(Double::isInfinite);
    Problem problem =
        Problem.of(objective, unlimited ? instance : instance.withMaxDistance(maxDistances));
    problem = limited ? problem.with("k", k) : problem;
    problem = outliers > 0 ? problem.with("outliers", outliers) : problem;
    problem = radius < NEVER ? problem.with("radius", radius) : problem;
    return objective.equals("facility-location")
        ? problem.with("opening-cost", openingCost)
        : problem;
  }

  /** What opening a site costs; -1 is any place that is not listed. */
  double opening(int site) {
    return openingCost
        + (siteCosts.length > 0 ? siteCosts[site] : objective.equals("set-cover") ? 1 : 0);
  }

  /** The least cost over all sets of sites. The first columns are the existing centres. */
  double optimum(double[][] bySite, int firstSite) {
    double[] nearest = new double[rows];
    Arrays.fill(nearest, NEVER);
    for (int site = 0; site < existing; site++) {
      nearest = least(nearest, bySite[site]);
    }
    return optimum(bySite, firstSite, existing, nearest, 0, 0);
  }

  /** The service cost at these distances, with the best outliers. */
  double service(double[] distances) {
    if (objective.equals("k-center")) {
      return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(distances))
          .filter(
              r ->
                  IntStream.range(0, rows)
                          .filter(v -> distances[v] > Math.min(r, reach(v)))
                          .mapToDouble(v -> weights[v])
                          .sum()
                      <= outliers)
          .min()
          .orElse(NEVER);
    }
    // The least sum so far, by the weight that it may leave out.
    double[] least = new double[outliers + 1];
    for (int v = 0; v < rows; v++) {
      for (int out = outliers; out >= 0 && weights[v] > 0; out--) {
        double left = out >= weights[v] ? least[out - (int) weights[v]] : NEVER;
        least[out] = Math.min(left, least[out] + weights[v] * unitCost(v, distances[v]));
      }
    }
    return least[outliers];
  }

  double reach(int row) {
    return Math.min(Double.MAX_VALUE, Math.min(radius, maxDistances[row]) * (1 + 1e-11));
  }

  static double[] least(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(v -> Math.min(a[v], b[v])).toArray();
  }

  private double optimum(
      double[][] bySite, int firstSite, int from, double[] nearest, int open, double opening) {
    double best = open + existing > 0 ? opening + service(nearest) : NEVER;
    for (int site = from; site < bySite.length && (!limited || open < k); site++) {
      double more = opening + opening(site - firstSite);
      best =
          Math.min(
              best,
              optimum(bySite, firstSite, site + 1, least(nearest, bySite[site]), open + 1, more));
    }
    return best;
  }

  private double unitCost(int row, double distance) {
    boolean reached = distance <= reach(row);
    return switch (objective) {
      case "max-cover" -> reached ? 0 : 1;
      case "set-cover" -> reached ? 0 : NEVER;
      case "capped" -> reached ? Math.min(CAP, Math.sqrt(distance)) : CAP;
      case "k-means" -> reached ? distance * distance : NEVER;
      default -> reached ? distance : NEVER;
    };
  }
}

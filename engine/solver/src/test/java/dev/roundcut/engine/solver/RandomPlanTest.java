package dev.roundcut.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.Termination;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random mixes of objectives, rules and spaces, against the optimum by enumeration. */
class RandomPlanTest {
  private static final Roundcut ROUNDCUT = RandomPlan.solver();
  private static final Options OPTIONS =
      Options.defaults()
          .withGap(0.001)
          .withWorkLimit(50_000_000)
          .withTimeLimit(Duration.ofHours(1));

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 25));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onAMatrixWithHoles(int seed) {
    Random random = new Random(1_000_003L * seed + 1);
    RandomPlan plan = new RandomPlan(random);
    int sites = sitesFor(plan, random);
    double holes = random.nextInt(3) * 0.25;
    double[][] bySite = new double[sites][plan.rows];
    double[] entries = new double[sites * plan.rows];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = random.nextDouble() < holes ? RandomPlan.NEVER : random.nextInt(90);
      bySite[i % sites][i / sites] = entries[i];
    }
    checkListed(plan, Instance.ofCosts(entries, plan.rows, sites), bySite);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onAGraph(int seed) {
    Random random = new Random(1_000_003L * seed + 2);
    RandomPlan plan = new RandomPlan(random);
    int sites = sitesFor(plan, random);
    int nodes = 45;
    boolean directed = random.nextBoolean();
    int edges = directed ? 130 : 75;
    int[] tails = random.ints(edges, 0, nodes).toArray();
    int[] heads = random.ints(edges, 0, nodes).toArray();
    double[] lengths = random.ints(edges, 0, 300).mapToDouble(tenths -> tenths / 10.0).toArray();
    int[] clientNodes = random.ints(plan.rows, 0, nodes).toArray();
    int[] siteNodes = random.ints(sites, 0, nodes).toArray();
    double[][] bySite = new double[sites][];
    for (int site = 0; site < sites; site++) {
      double[] toSite = new double[nodes];
      Arrays.fill(toSite, RandomPlan.NEVER);
      toSite[siteNodes[site]] = 0;
      for (int step = 0; step < nodes * edges; step++) {
        int e = step % edges;
        toSite[tails[e]] = Math.min(toSite[tails[e]], lengths[e] + toSite[heads[e]]);
        toSite[heads[e]] =
            Math.min(toSite[heads[e]], directed ? RandomPlan.NEVER : lengths[e] + toSite[tails[e]]);
      }
      bySite[site] = Arrays.stream(clientNodes).mapToDouble(node -> toSite[node]).toArray();
    }
    Instance graph =
        directed
            ? Instance.ofDirectedGraph(nodes, tails, heads, lengths)
            : Instance.ofGraph(nodes, tails, heads, lengths);
    checkListed(plan, graph.withClientNodes(clientNodes).withSiteNodes(siteNodes), bySite);
  }

  /** Centres anywhere can do no worse than at some sites, so those limit both bound and cost. */
  @ParameterizedTest
  @MethodSource("seeds")
  void amongCoordinates(int seed) {
    Random random = new Random(1_000_003L * seed + 3);
    RandomPlan plan = new RandomPlan(random);
    boolean anywhere = seed % 3 > 0;
    int sites = anywhere ? (plan.limited ? 30 : 11) : sitesFor(plan, random);
    int dimension = seed % 4 == 0 ? 12 : 2;
    double[][] points = points(plan.rows, dimension, random);
    points[2] = points[1];
    double[][] places = points(plan.existing + sites, dimension, random);
    Instance instance =
        Instance.ofPoints(points).withExisting(Arrays.copyOf(places, plan.existing));
    if (!anywhere) {
      instance = instance.withSites(Arrays.copyOfRange(places, plan.existing, places.length));
    }
    Function<double[], double[]> column =
        place -> Arrays.stream(points).mapToDouble(point -> distance(point, place)).toArray();
    double atSites =
        plan.optimum(Arrays.stream(places).map(column).toArray(double[][]::new), plan.existing);
    Result result = solve(plan, instance, atSites, center -> column.apply(center.coordinates()));
    assertThat(result.centers().isEmpty() ? RandomPlan.NEVER : result.cost())
        .isLessThanOrEqualTo(atSites * 1.05 + 1e-9);
  }

  /** Each client goes to one of two means, or to an existing centre, or out. */
  @ParameterizedTest
  @MethodSource("seeds")
  void trimmedMeansInThePlaneAreOptimal(int seed) {
    Random random = new Random(1_000_003L * seed + 4);
    double[][] points =
        Stream.generate(() -> new double[] {random.nextInt(7), random.nextInt(4)})
            .limit(7)
            .toArray(double[][]::new);
    points[1] = points[0];
    double[][] rows = Arrays.copyOf(points, 6);
    double[][] existing = Arrays.copyOfRange(points, 6, random.nextInt(6, 8));
    int outliers = random.nextInt(3);
    double optimum = RandomPlan.NEVER;
    for (int code = 0; code < 1 << (2 * rows.length); code++) {
      List<List<double[]>> groups =
          Stream.<List<double[]>>generate(ArrayList::new).limit(4).toList();
      for (int row = 0; row < rows.length; row++) {
        groups.get((code >> (2 * row)) & 3).add(rows[row]);
      }
      if (groups.get(3).size() <= outliers && (existing.length > 0 || groups.get(2).isEmpty())) {
        double cost = squares(groups.get(2), points[6]);
        for (List<double[]> group : groups.subList(0, 2)) {
          double[] mean = new double[2];
          Arrays.setAll(
              mean, axis -> group.stream().mapToDouble(p -> p[axis]).sum() / group.size());
          cost += squares(group, mean);
        }
        optimum = Math.min(optimum, cost);
      }
    }
    Problem problem = Problem.of("k-means", Instance.ofPoints(rows).withExisting(existing));
    Result result =
        ROUNDCUT.solve(problem.with("k", 2).with("outliers", outliers), OPTIONS.withGap(1e-6));
    assertThat(result.cost()).isCloseTo(optimum, within(1e-6 * optimum + 1e-12));
    assertThat(result.lowerBound()).isLessThanOrEqualTo(optimum * (1 + 1e-12));
  }

  private static double squares(List<double[]> points, double[] center) {
    return points.stream().mapToDouble(point -> Math.pow(distance(point, center), 2)).sum();
  }

  /** As many as can be enumerated quickly, and now and then very few. */
  private static int sitesFor(RandomPlan plan, Random random) {
    int sites = random.nextInt(5) == 0 ? 5 : !plan.limited ? 13 : plan.k == 3 ? 25 : 60;
    plan.drawSiteCosts(sites, random);
    return sites;
  }

  private static void checkListed(RandomPlan plan, Instance instance, double[][] bySite) {
    double optimum = plan.optimum(bySite, 0);
    Result result =
        solve(
            plan,
            instance.withExistingSites(IntStream.range(0, plan.existing).toArray()),
            optimum,
            center -> bySite[center.site().orElseThrow()]);
    assertThat(result.centers().isEmpty() ? RandomPlan.NEVER : result.cost())
        .isBetween(optimum * (1 - 1e-9), optimum * 1.002 + 1e-9);
  }

  /** Solves, and holds the result against a cost that can be had, and against its own centres. */
  private static Result solve(
      RandomPlan plan, Instance instance, double achievable, Function<Center, double[]> column) {
    Problem problem = plan.on(instance);
    Result result = ROUNDCUT.solve(problem, OPTIONS);
    if (result.termination() != Termination.NO_SOLUTION_FOUND) {
      assertThat(ROUNDCUT.verify(problem, result).reason()).isEmpty();
    }
    if (result.centers().isEmpty()) {
      assertThat(achievable).isInfinite();
      assertThat(result.shortfall().orElseThrow().missedWeight()).isGreaterThan(plan.outliers);
      return result;
    }
    assertThat(result.lowerBound()).isLessThanOrEqualTo(achievable * (1 + 1e-12));
    assertThat(result.centers().stream().takeWhile(Center::isExisting)).hasSize(plan.existing);
    double opening =
        result.centers().stream()
            .skip(plan.existing)
            .mapToDouble(center -> plan.opening(center.site().orElse(-1)))
            .sum();
    double[] nearest =
        result.centers().stream().map(column).reduce(RandomPlan::least).orElseThrow();
    assertThat(result.cost()).isCloseTo(opening + plan.service(nearest), within(1e-7));
    int[] assignments = result.assignments();
    for (int row = 0; row < plan.rows; row++) {
      if (assignments[row] >= 0) {
        assertThat(column.apply(result.centers().get(assignments[row]))[row])
            .isLessThanOrEqualTo(Math.min(plan.reach(row), nearest[row] + 1e-9));
      }
    }
    return result;
  }

  private static double[][] points(int count, int dimension, Random random) {
    int side = dimension == 2 ? 100 : 35;
    return Stream.generate(() -> random.ints(dimension, 0, side).asDoubleStream().toArray())
        .limit(count)
        .toArray(double[][]::new);
  }

  private static double distance(double[] a, double[] b) {
    return Math.sqrt(
        IntStream.range(0, a.length).mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i])).sum());
  }
}

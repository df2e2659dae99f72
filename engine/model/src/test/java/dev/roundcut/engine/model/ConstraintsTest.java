package dev.roundcut.engine.model;

import static dev.roundcut.engine.model.FixedObjective.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Metric;
import dev.roundcut.engine.Placement;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.InvalidInputException;
import dev.roundcut.spi.Parameter;
import dev.roundcut.spi.ServiceCost;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** How the rules of an instance meet a goal, and which are refused. */
class ConstraintsTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int NO_ROW = -1;
  private static final ServiceCost DISTANCE = ServiceCost.ofPower(1);
  private static final Goal MEDIAN = Goal.sumWithCenters(DISTANCE, 1);
  private static final Parameter K = Parameter.integer("k", "A count.").atLeast(1);
  private static final Instance LINE =
      Instance.ofPoints(new double[] {0, 0, 4}, 1).withPlacement(Placement.CLIENTS);
  private static final Instance MATRIX = Instance.ofCosts(new double[] {1, 2, 1, 2, 5, 6}, 3, 2);

  private static Instance edge(int nodes, int tail, int head, double length) {
    return Instance.ofGraph(
        nodes, new int[] {0, tail}, new int[] {0, head}, new double[] {0, length});
  }

  private static Instance pair(int client, int site, double distance) {
    return Instance.ofPairs(
        2, 3, new int[] {0, client}, new int[] {0, site}, new double[] {1, distance});
  }

  private static void refused(Supplier<Instance> instance, String field, int row, String words) {
    refusedCall(() -> problem(MEDIAN, instance.get()), "problem.instance." + field, row, words);
  }

  private static void refusedCall(ThrowingCallable call, String field, int row, String words) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(call)
        .satisfies(
            refusal -> {
              assertThat(refusal.field()).isEqualTo(field);
              assertThat(refusal.row().orElse(NO_ROW)).isEqualTo(row);
              assertThat(refusal.fault()).contains(words);
            });
  }

  @Test
  void badExistingCentresAreNamed() {
    String sites = "constraints.existing_sites";
    String coordinates = "constraints.existing_coordinates";
    refused(() -> MATRIX.withExistingSites(0, 2), sites, 1, "from 0 to 1");
    refused(() -> MATRIX.withExistingSites(-1), sites, 0, "the site is -1");
    refused(() -> MATRIX.withExistingSites(1, 0, 1), sites, 2, "listed twice");
    refused(() -> LINE.withExistingSites(0), sites, NO_ROW, "by their coordinates");
    refused(() -> MATRIX.withExisting(new double[][] {{0}}), coordinates, NO_ROW, "no coordinates");
    refused(() -> LINE.withExisting(new double[][] {{0}, {1, 2}}), coordinates, 1, "2 values");
    refused(() -> LINE.withExisting(new double[][] {{0}, {Double.NaN}}), coordinates, 1, "NaN");
    Instance globe = Instance.ofPoints(new double[2], 2).withMetric(Metric.GREAT_CIRCLE);
    refused(() -> globe.withExisting(new double[][] {{91, 0}}), coordinates, 0, "latitude is 91");
  }

  @Test
  void badSiteCostsAndMaximumDistancesAreNamed() {
    String costs = "constraints.site_costs";
    String distances = "constraints.max_distances";
    refused(() -> MATRIX.withSiteCosts(1, 2, 3), costs, NO_ROW, "each of 2 sites");
    refused(() -> MATRIX.withSiteCosts(1, -2), costs, 1, "negative");
    refused(() -> MATRIX.withSiteCosts(NEVER, 2), costs, 0, "finite");
    refused(
        () -> LINE.withSiteCosts(1, 2, 3).withPlacement(Placement.ANYWHERE),
        costs,
        NO_ROW,
        "anywhere");
    refused(() -> MATRIX.withMaxDistance(1, 2), distances, NO_ROW, "each of 3");
    refused(() -> MATRIX.withMaxDistance(1, NEVER, -1), distances, 2, "negative");
    refused(() -> MATRIX.withMaxDistance(Double.NaN), distances, 0, "give a number");
    for (Goal goal : new Goal[] {Goal.radius(1, 0), Goal.maxCover(new double[2], 1)}) {
      refusedCall(
          () -> problem(goal, MATRIX.withSiteCosts(1, 2)),
          "problem.instance." + costs,
          NO_ROW,
          "leave the site costs out");
    }
  }

  @Test
  void badGraphsAndPairsAreNamed() {
    refused(() -> edge(0, 0, 0, 1), "graph.nodes", NO_ROW, "it is 0");
    refused(() -> edge(2, 2, 0, 1), "graph.tails", 1, "from 0 to 1");
    refused(() -> edge(2, 0, -1, 1), "graph.heads", 1, "the node is -1");
    refused(() -> edge(2, 0, 1, -1), "graph.lengths", 1, "negative");
    refused(() -> edge(2, 0, 1, 1e101), "graph.lengths", 1, "rescale");
    refused(() -> edge(2, 0, 1, 1).withClientNodes(0, 2), "graph.client_nodes", 1, "node is 2");
    refused(() -> edge(2, 0, 1, 1).withSiteNodes(2), "graph.site_nodes", 0, "node is 2");
    refused(() -> edge(2, 0, 1, 1).withSiteNodes(), "placement", NO_ROW, "no sites are listed");
    refused(
        () -> edge(2, 0, 1, 1).withWeights(1, 2).withClientNodes(0),
        "weights",
        NO_ROW,
        "each of 1");
    refused(() -> LINE.withSiteNodes(0), "graph.site_nodes", NO_ROW, "no graph");
    refused(
        () -> Instance.ofGraph(1, new int[1], new int[2], new double[1]),
        "graph",
        NO_ROW,
        "2 heads");
    refused(() -> pair(2, 0, 1), "pairs.pair_clients", 1, "from 0 to 1");
    refused(() -> pair(0, 3, 1), "pairs.pair_sites", 1, "from 0 to 2");
    refused(() -> pair(1, 2, Double.NaN), "pairs.distances", 1, "give a number");
    refused(() -> pair(0, 0, NEVER), "pairs.distances", 1, "already pair 0");
    refused(
        () -> Instance.ofPairs(1, -1, new int[0], new int[0], new double[0]),
        "pairs.sites",
        NO_ROW,
        "-1 sites");
    refused(
        () -> Instance.ofCosts(new double[] {NEVER, -NEVER}, 1, 2), "matrix.values", 0, "column 1");
  }

  @Test
  void kMayBeZeroOnlyWithExistingCentresAndWhereItCountsCentres() {
    Map<String, String> zero = Map.of("k", "0");
    Instance open = MATRIX.withExistingSites(1);
    FixedObjective median =
        FixedObjective.of(given -> Goal.sumWithCenters(DISTANCE, given.integer("k")), K);
    assertThat(median.on(open, zero).constraints().maxCenters()).isZero();
    assertThat(median.on(open, Map.of("k", "2")).allCenters()).isEqualTo(3);
    refusedCall(() -> median.on(MATRIX, zero), "problem.parameters.k", NO_ROW, "at least 1");
    FixedObjective other = FixedObjective.of(given -> Goal.sumWithOpeningCost(DISTANCE, 1), K);
    refusedCall(() -> other.on(open, zero), "problem.parameters.k", NO_ROW, "not the number");
  }

  @Test
  void siteCostsAddToAnOpeningCostAndReplaceTheCountOfACover() {
    Instance rented = MATRIX.withSiteCosts(3, 4);
    FixedObjective location =
        FixedObjective.of(
            given -> Goal.sumWithOpeningCost(DISTANCE, given.number("opening-cost")),
            Parameter.number("opening-cost", "A cost."));
    assertThat(location.on(rented, Map.of()).constraints().costAt(1)).isEqualTo(4);
    assertThat(location.on(rented, Map.of("opening-cost", "10")).constraints().costAt(1))
        .isEqualTo(14);
    assertThat(problem(Goal.setCover(new double[2]), rented).constraints().costAt(1)).isEqualTo(4);
    assertThat(problem(Goal.setCover(new double[2]), MATRIX).constraints().costAt(1)).isEqualTo(1);
  }

  @Test
  void aColumnParameterTakesANumberUnlessAColumnHasThatName() {
    FixedObjective cover =
        FixedObjective.of(
            given -> Goal.setCover(given.column("radius")),
            Parameter.column("radius", "A distance.").orNumber().atLeast(0));
    Instance named = LINE.withColumn("2020", 1, 2, 3);
    assertThat(radii(cover.on(named, Map.of("radius", "7.5")))).containsExactly(7.5, 7.5);
    assertThat(radii(cover.on(named, Map.of("radius", "2020")))).containsExactly(1, 2, 3);
    refusedCall(
        () -> cover.on(named, Map.of("radius", "-1")),
        "problem.parameters.radius",
        NO_ROW,
        "at least 0");
    refusedCall(
        () -> cover.on(named, Map.of("radius", "far")),
        "problem.parameters.radius",
        NO_ROW,
        "no column");
  }

  private static double[] radii(ValidatedProblem problem) {
    return IntStream.range(0, problem.space().size())
        .mapToDouble(problem.goal().service()::radius)
        .toArray();
  }

  @Test
  void equalRowsAreOneClientUnlessSomethingCanPartThem() {
    assertThat(problem(MEDIAN, LINE.withMaxDistance(1, 1, 2)).space().size()).isEqualTo(2);
    assertThat(problem(MEDIAN, LINE.withSiteCosts(1, 2, 3)).space().size()).isEqualTo(2);
    assertThat(problem(Goal.radius(1, 1), MATRIX).space().size()).isEqualTo(2);
    assertThat(problem(MEDIAN, LINE.withMaxDistance(1, 2, 2)).space().size()).isEqualTo(3);
    assertThat(problem(MEDIAN.withOutliers(1), MATRIX).space().size()).isEqualTo(3);
    assertThat(problem(MEDIAN, edge(2, 0, 1, 1).withClientNodes(1, 1)).space().size()).isEqualTo(2);
    assertThat(
            problem(MEDIAN, Instance.ofCosts(new double[] {1, NEVER, 1, NEVER}, 2, 2))
                .space()
                .size())
        .isEqualTo(2);
  }

  @Test
  void aLimitForgivesRoundingErrorAndNoMore() {
    double limit = problem(MEDIAN, LINE.withMaxDistance(0.3)).service().limit(0);
    assertThat(limit).isBetween(0.1 + 0.2, 0.3 * (1 + 2e-12));
    assertThat(problem(Goal.maxCover(new double[] {0.3, 0}, 1), LINE).service().limit(0))
        .isEqualTo(limit);
  }

  @Test
  void everythingThatFormatOneLacksNeedsFormatTwo() {
    assertThat(problem(Goal.radius(1, 1), MATRIX).proofFormat()).isEqualTo(1);
    assertThat(problem(MEDIAN.withOutliers(0), LINE).proofFormat()).isEqualTo(1);
    for (Goal goal :
        new Goal[] {
          MEDIAN.withOutliers(1), Goal.maxCover(new double[2], 1), Goal.setCover(new double[2])
        }) {
      assertThat(problem(goal, LINE).proofFormat()).isEqualTo(2);
    }
    for (Instance instance :
        new Instance[] {
          LINE.withExisting(new double[][] {{1}}),
          MATRIX.withExistingSites(0),
          MATRIX.withSiteCosts(0, 0),
          MATRIX.withMaxDistance(NEVER),
          Instance.ofCosts(new double[] {1, NEVER}, 1, 2),
          pair(1, 1, 1),
          edge(2, 0, 1, 1)
        }) {
      assertThat(problem(MEDIAN, instance).proofFormat()).isEqualTo(2);
    }
  }
}

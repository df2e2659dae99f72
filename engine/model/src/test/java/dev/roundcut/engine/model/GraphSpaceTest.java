package dev.roundcut.engine.model;

import static dev.roundcut.engine.model.FixedObjective.budget;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.graph.Paths;
import dev.roundcut.engine.model.graph.SearchCache;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Shortest paths, and every question that a graph answers, against Floyd and Warshall. */
class GraphSpaceTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** So many rows and sites have more distances than are kept. */
  private static final int UNTABULATED = 4200;

  /** Each addition of this to about 1 rounds up by almost half a unit in the last place. */
  private static final double STEP = Math.nextUp(0x1p-53);

  private static GraphSpace space(Instance instance) {
    return (GraphSpace) FixedObjective.problem(Goal.radius(1, 0), instance).space();
  }

  private static void assertNear(double computed, double truth) {
    assertThat(computed).isBetween(truth * (1 - 1e-13), truth * (1 + 1e-13));
  }

  /** What a search visits, each at most once; infinite for the rest. */
  private static double[] visited(int count, Consumer<Paths.DistanceVisitor> search) {
    double[] distances = new double[count];
    Arrays.fill(distances, NEVER);
    search.accept(
        (index, distance) -> {
          if (distances[index] != NEVER || distance == NEVER) {
            throw new AssertionError(index + " is visited twice, or has no path");
          }
          distances[index] = distance;
        });
    return distances;
  }

  @Test
  void aSearchFindsEveryShortestPathWithinItsLimit() {
    for (int seed = 0; seed < 60; seed++) {
      RandomGraph graph = new RandomGraph(seed, 150);
      Paths paths = new Paths(graph.instance().rows().requireGraph(""));
      for (int source : graph.random.ints(4, 0, graph.nodes).toArray()) {
        double limit = graph.random.nextBoolean() ? NEVER : 6.5 * graph.unit;
        double[] from = visited(graph.nodes, each -> paths.from(source, node -> limit, each));
        double[] to = visited(graph.nodes, each -> paths.to(source, node -> limit, each));
        for (int node = 0; node < graph.nodes; node++) {
          double there = graph.distance(source, node);
          double back = graph.distance(node, source);
          assertNear(from[node], there <= limit ? there : NEVER);
          assertNear(to[node], back <= limit ? back : NEVER);
        }
      }
    }
  }

  @Test
  void aTabulatedSpaceAnswersAsTheDistancesDo() {
    IntStream.range(0, 300).forEach(seed -> checkSpace(new RandomGraph(seed, 12), 7));
  }

  @Test
  void aSpaceTooLargeToTabulateAnswersAlike() {
    IntStream.range(0, 24).forEach(seed -> checkSpace(new RandomGraph(seed, 40), UNTABULATED));
  }

  private static void checkSpace(RandomGraph graph, int count) {
    boolean listed = graph.random.nextBoolean();
    int[] rows = graph.random.ints(count, 0, graph.nodes).toArray();
    int[] sites = listed ? graph.random.ints(count + 1, 0, graph.nodes).toArray() : rows;
    double[] weights = graph.random.ints(count, 0, 4).asDoubleStream().toArray();
    weights[count - 1] = 1;
    Instance instance = graph.instance().withClientNodes(rows).withWeights(weights);
    GraphSpace space = space(listed ? instance.withSiteNodes(sites) : instance);
    assertThat(space.isTabulated()).isEqualTo(count < UNTABULATED);

    int[] open = graph.random.ints(4, 0, sites.length).toArray();
    List<Site> centers = Arrays.stream(open).mapToObj(space::site).toList();
    Nearest nearest = space.nearest(centers, budget());
    List<double[]> ranks = space.rank(centers, 3).distances();
    for (int row : graph.random.ints(Math.min(count, 60), 0, count).toArray()) {
      double[] truth =
          Arrays.stream(open).mapToDouble(s -> graph.distance(rows[row], sites[s])).toArray();
      for (int c = 0; c < open.length; c++) {
        assertNear(space.fromRow(row, centers.get(c)), truth[c]);
        assertThat(Double.isFinite(truth[c]) ? truth[c] : 0)
            .isLessThanOrEqualTo(space.span() * (1 + 1e-13));
        assertThat(space.isComplete() && truth[c] == NEVER).isFalse();
      }
      assertThat(nearest.distances()[row])
          .isEqualTo(space.fromRow(row, centers.get(nearest.centers()[row])));
      Arrays.sort(truth);
      assertNear(nearest.distances()[row], truth[0]);
      IntStream.range(0, 3).forEach(rank -> assertNear(ranks.get(rank)[row], truth[rank]));
    }

    int client = graph.random.nextInt(space.size());
    int node = rows[space.firstRow(client)];
    double[] near =
        visited(sites.length, each -> space.sitesWithin(client, 4.5 * graph.unit, each));
    for (int i = 0; i < Math.min(space.size(), 60); i++) {
      double toSite = graph.distance(node, sites[i]);
      assertNear(near[i], toSite < 4.5 * graph.unit ? toSite : NEVER);
      assertNear(space.distance(client, i), graph.distance(node, rows[space.firstRow(i)]));
    }
    checkWithin(graph, space, open);
  }

  /** Many a reach is exactly the lowered distance, where a search that stops early loses it. */
  private static void checkWithin(RandomGraph graph, GraphSpace space, int[] sites) {
    double[] reach = new double[space.size()];
    boolean sparse = graph.random.nextBoolean();
    for (int v = 0; v < reach.length; v++) {
      double tie = space.lower(space.fromRow(space.firstRow(v), space.site(sites[0])));
      double[] choices = {tie, tie, -1, 0, sparse ? -1 : NEVER, Math.nextDown(tie)};
      reach[v] = sparse && v > 3 ? -1 : choices[graph.random.nextInt(choices.length)];
    }
    Space.Nearby nearby = space.within(reach, budget());
    for (int site : sites) {
      double[] expected = new double[reach.length];
      for (int v = 0; v < reach.length; v++) {
        double distance = space.fromRow(space.firstRow(v), space.site(site));
        expected[v] = space.lower(distance) <= reach[v] ? distance : NEVER;
      }
      assertThat(visited(reach.length, each -> nearby.visit(site, each))).isEqualTo(expected);
    }
  }

  /** A path from node 0, whose first edge has the length 1. */
  private static GraphSpace longPath(int edges) {
    double[] lengths = IntStream.range(0, edges).mapToDouble(e -> e == 0 ? 1 : STEP).toArray();
    int[] tails = IntStream.range(0, edges).toArray();
    int[] heads = IntStream.rangeClosed(1, edges).toArray();
    return space(Instance.ofGraph(edges + 1, tails, heads, lengths));
  }

  @Test
  void aClientIsFoundThoughRoundingCarriesALongPathPastItsReach() {
    GraphSpace space = longPath(UNTABULATED);
    double[] reach = new double[space.size()];
    Arrays.fill(reach, -1);
    reach[UNTABULATED] = 1 + UNTABULATED * STEP;
    Space.Nearby nearby = space.within(reach, budget());
    assertThat(visited(reach.length, each -> nearby.visit(0, each))[UNTABULATED])
        .isStrictlyBetween(reach[UNTABULATED], 1 + 1e-11);
  }

  @Test
  void aLoweredDistanceIsNotAboveTheTrueOneOnALongPath() {
    int edges = 3000;
    GraphSpace space = longPath(edges);
    BigDecimal truth = BigDecimal.ONE.add(new BigDecimal(STEP).multiply(new BigDecimal(edges - 1)));
    double computed = space.fromRow(edges, space.site(0));
    assertThat(new BigDecimal(computed * (1 - 1e-13))).isGreaterThan(truth);
    assertThat(new BigDecimal(space.lower(computed)))
        .isBetween(new BigDecimal("0.999999999999"), truth);
    assertThat(new BigDecimal(space.separation(0, edges)))
        .isStrictlyBetween(new BigDecimal("0.99999999999"), truth);
  }

  @Test
  void wholeLengthsAreExactUntilTheirSumsRound() {
    int[] tails = {0, 1};
    int[] heads = {1, 2};
    assertThat(space(Instance.ofGraph(3, tails, heads, new double[] {3, 4})).lower(7)).isEqualTo(7);
    GraphSpace huge = space(Instance.ofGraph(3, tails, heads, new double[] {0x1p53, 3}));
    assertThat((long) huge.lower(huge.fromRow(2, huge.site(0))))
        .isLessThanOrEqualTo((1L << 53) + 3);
  }

  @Test
  void onlyAConnectedGraphWithEqualWaysBackIsAMetric() {
    int[] tails = {0, 1};
    int[] heads = {1, 0};
    Instance oneWay = Instance.ofDirectedGraph(2, tails, heads, new double[] {1, 2});
    Instance split = Instance.ofGraph(3, tails, heads, new double[] {1, 2});
    assertThat(space(Instance.ofDirectedGraph(2, tails, heads, new double[] {2, 2})).isMetric())
        .isTrue();
    assertThat(space(oneWay).isComplete()).isTrue();
    assertThat(space(oneWay).isKnownMetric()).isFalse();
    assertThat(space(split.withClientNodes(0, 1)).isKnownMetric()).isTrue();
    assertThat(space(oneWay).metricViolation()).contains("one-way");
    assertThat(space(split).metricViolation()).contains("no path");
    assertThat(space(split.withClientNodes(0, 1)).isMetric()).isTrue();
    assertThat(space(split.withClientNodes(0, 1).withSiteNodes(2)).isMetric()).isFalse();
    ValidatedProblem anywhere =
        FixedObjective.problem(Goal.radius(1, 0), oneWay.withPlacement(Placement.ANYWHERE));
    assertThatThrownBy(anywhere::requireMetricIfAnywhere)
        .hasMessageContaining("this graph is none");
  }

  @Test
  void pairsAndHolesHaveNoPathsThroughOtherRows() {
    double[] entries = {0, 1, NEVER, NEVER, NEVER, 2, 7, NEVER, 0};
    Instance pairs =
        Instance.ofPairs(
            3,
            0,
            new int[] {2, 1, 0, 0, 2, 0},
            new int[] {0, 2, 1, 0, 2, 2},
            new double[] {7, 2, 1, 0, 0, NEVER});
    for (GraphSpace space : List.of(space(pairs), space(Instance.ofMatrix(entries, 3)))) {
      for (int i = 0; i < entries.length; i++) {
        assertThat(space.fromRow(i / 3, space.site(i % 3))).isEqualTo(entries[i]);
        assertThat(space.distance(i / 3, i % 3)).isEqualTo(entries[i]);
      }
      assertThat(space.span()).isEqualTo(7);
      assertThat(space.isMetric() || space.isComplete()).isFalse();
    }
    assertThatThrownBy(() -> space(Instance.ofCosts(entries, 3, 3)).distance(0, 1))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void aFullCacheSearchesAgainRatherThanConfuseTwoSources() {
    List<Integer> searched = new ArrayList<>();
    SearchCache twoSlots =
        new SearchCache(
            5,
            1 << 23,
            source -> {
              searched.add(source);
              return new double[] {source};
            });
    for (int source : new int[] {0, 1, 0, 2, 1, 0}) {
      assertThat(twoSlots.of(source)).containsExactly(source);
    }
    assertThat(searched).containsExactly(0, 1, 2, 0);
    assertThat(twoSlots.holdsAll()).isFalse();
  }
}

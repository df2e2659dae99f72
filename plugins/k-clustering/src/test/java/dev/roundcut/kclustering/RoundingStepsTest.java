package dev.roundcut.kclustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.spi.Filtering;
import dev.roundcut.spi.Goal;
import dev.roundcut.spi.Packing;
import dev.roundcut.spi.ServiceCost;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each step of the rounding against its lemma, on random representatives. */
class RoundingStepsTest {
  private static final double ROUND_OFF = 1 + 1e-9;

  /** Every client is a representative, k &lt; m &lt;= 2k, and up to 2k - m have radius 0. */
  private record RoundingCase(
      PlaneClients clients, NeighbourForest forest, Consolidation consolidation, int k) {
    static RoundingCase of(Random random, boolean isFair) {
      int m = random.nextInt(2, 13);
      int k = random.nextInt((m + 1) / 2, m);
      PlaneClients clients = PlaneClients.random(random, m);
      double[] radii = new double[m];
      Arrays.fill(radii, 1000);
      random.ints(isFair ? 2L * k - m : 0, 0, m).forEach(v -> radii[v] = 0);
      Filtering all = Filtering.of(clients, new double[m], (j, v) -> 0, m);
      NeighbourForest forest = new NeighbourForest(clients, all);
      ServiceCost service = ServiceCost.ofPower(1).withRadii(radii);
      return new RoundingCase(clients, forest, new Consolidation(clients, service, all, forest), k);
    }

    /** What the representatives pay for the mass that they lack. */
    double fractionalCost(double[] masses, double power) {
      return IntStream.range(0, masses.length)
          .mapToDouble(
              j -> (1 - masses[j]) * forest.weight(j) * Math.pow(forest.distance(j), power))
          .sum();
    }

    double cost(int[] centers, double power) {
      return IntStream.range(0, clients.size())
          .mapToDouble(j -> clients.weight(j) * Math.pow(clients.distance(j, centers), power))
          .sum();
    }

    boolean[] whole(double power) {
      return HalfIntegralRounding.round(forest, consolidation, power, k);
    }
  }

  private static double[] masses(boolean[] whole) {
    return IntStream.range(0, whole.length).mapToDouble(j -> whole[j] ? 1 : 0.5).toArray();
  }

  @Test
  void filteringKeepsChildrenNearAndGivesEachBallHalfACentre() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      PlaneClients clients = PlaneClients.random(random, 20);
      double power = random.nextInt(2, 9) / 2.0;
      double[] costs = random.doubles(20, 0, 2).map(r -> Math.pow(r, power)).toArray();
      ServiceCost service = ServiceCost.ofPower(power);
      Filtering filtering =
          new MarkovRelaxation(clients, Goal.sumWithCenters(service, 20)).filter(v -> costs[v]);
      int[] representatives = filtering.representatives();
      for (int v = 0; v < 20; v++) {
        int j = representatives[filtering.parent(v)];
        assertThat(costs[j]).isLessThanOrEqualTo(costs[v]);
        assertThat(Math.pow(clients.distance(v, j) / 2, power))
            .isLessThanOrEqualTo(2 * costs[v] * ROUND_OFF);
      }
      if (representatives.length > 1) {
        NeighbourForest forest = new NeighbourForest(clients, filtering);
        Packing balls = new Consolidation(clients, service, filtering, forest).balls();
        for (int j = 0; j < balls.size(); j++) {
          assertThat(costs[balls.client(j)] / Math.pow(balls.radius(j), power))
              .isLessThanOrEqualTo(0.5 * ROUND_OFF);
        }
      }
    }
  }

  @Test
  void consolidationForcesABallThatHoldsAChildsFairBall() {
    PlaneClients clients = new PlaneClients(new double[][] {{0, 0, 1}, {1, 0, 1}, {10, 0, 1}});
    ServiceCost service = ServiceCost.ofPower(1).withRadii(new double[] {9, 3, 5});
    Filtering filtering = Filtering.of(clients, new double[3], (j, v) -> 2, 3);
    Consolidation consolidation =
        new Consolidation(clients, service, filtering, new NeighbourForest(clients, filtering));
    assertThat(consolidation.isForced(0)).isTrue();
    assertThat(consolidation.balls().client(0)).isEqualTo(1);
    assertThat(consolidation.balls().radius(0)).isCloseTo(4, within(1e-8));
    assertThat(consolidation.isForced(1)).as("a fair ball that touches the edge").isFalse();
  }

  @Test
  void halfIntegralRoundingKeepsForcedCentresAndCostsNoMore() {
    Random random = new Random(2);
    for (int trial = 0; trial < 2000; trial++) {
      RoundingCase sample = RoundingCase.of(random, true);
      double power = random.nextInt(1, 4);
      double[] rounded = masses(sample.whole(power));
      assertThat(Arrays.stream(rounded).sum()).isEqualTo(sample.k);
      double[] masses = new double[rounded.length];
      Arrays.setAll(masses, j -> sample.consolidation.isForced(j) ? 1 : 0.5);
      for (int j = 0; j < masses.length; j++) {
        assertThat(rounded[j]).isGreaterThanOrEqualTo(masses[j]);
      }
      for (int j : random.ints(50, 0, masses.length).toArray()) {
        double spare = sample.k - Arrays.stream(masses).sum();
        masses[j] += random.nextDouble() * Math.min(spare, 1 - masses[j]);
      }
      assertThat(sample.fractionalCost(rounded, power))
          .isLessThanOrEqualTo(sample.fractionalCost(masses, power) * ROUND_OFF);
    }
  }

  @Test
  void integralRoundingOpensEachRepresentativeOrItsNeighbour() {
    Random random = new Random(3);
    for (int trial = 0; trial < 2000; trial++) {
      RoundingCase sample = RoundingCase.of(random, trial % 2 == 0);
      boolean[] whole = sample.whole(2);
      int[] centers = IntegralRounding.round(sample.forest, whole);
      assertThat(centers).hasSizeBetween(1, sample.k);
      for (int j = 0; j < whole.length; j++) {
        assertThat(centers).containsAnyOf(j, whole[j] ? j : sample.forest.neighbour(j));
      }
      assertThat(sample.cost(centers, 2))
          .isLessThanOrEqualTo(2 * sample.fractionalCost(masses(whole), 2) * ROUND_OFF);
    }
  }

  @Test
  void theForestProgramCostsAtMostFourThirdsOfTheHalfIntegralSolution() {
    Random random = new Random(4);
    for (int trial = 0; trial < 4000; trial++) {
      RoundingCase sample = RoundingCase.of(random, false);
      int[] centers = ForestDynamicProgram.solve(sample.clients, sample.forest, sample.k);
      assertThat(centers).hasSizeBetween(1, sample.k).doesNotHaveDuplicates();
      assertThat(sample.cost(centers, 1))
          .isLessThanOrEqualTo(
              4.0 / 3 * sample.fractionalCost(masses(sample.whole(1)), 1) * ROUND_OFF);
    }
  }

  @Test
  void aLargeForestSkipsTheProgramOnlyWithinFourThirds() {
    for (double contrast : new double[] {1, 1.9, 2.1, 9}) {
      // On an even path every other client opens, and those left out weigh this much more.
      double[][] rows = new double[400][];
      Arrays.setAll(rows, i -> new double[] {i, 0, i % 2 == 0 ? 1 : contrast});
      PlaneClients clients = new PlaneClients(rows);
      NeighbourForest forest =
          new NeighbourForest(clients, Filtering.of(clients, new double[400], (j, v) -> 0, 400));
      int[] centers = IntegralRounding.round(forest, new boolean[400]);
      assertThat(ForestDynamicProgram.pays(forest, new boolean[400], centers))
          .isEqualTo(contrast > 2);
    }
  }

  @Test
  void theForestProgramMatchesEnumerationOnAPath() {
    Random random = new Random(5);
    for (int trial = 0; trial < 100; trial++) {
      // Gaps that keep growing join all clients into one path.
      double[][] rows = new double[9][];
      Arrays.setAll(
          rows, i -> new double[] {i * i + random.nextDouble(0.4), 0, random.nextInt(1, 30)});
      PlaneClients clients = new PlaneClients(rows);
      Filtering all = Filtering.of(clients, new double[9], (j, v) -> 0, 9);
      NeighbourForest forest = new NeighbourForest(clients, all);
      int k = random.nextInt(1, 9);
      RoundingCase sample = new RoundingCase(clients, forest, null, k);
      double least =
          IntStream.range(1, 1 << 9)
              .filter(set -> Integer.bitCount(set) == k)
              .mapToObj(set -> IntStream.range(0, 9).filter(v -> (set & 1 << v) != 0).toArray())
              .mapToDouble(centers -> sample.cost(centers, 1))
              .min()
              .orElseThrow();
      assertThat(sample.cost(ForestDynamicProgram.solve(clients, forest, k), 1))
          .isCloseTo(least, within(1e-9));
    }
  }
}

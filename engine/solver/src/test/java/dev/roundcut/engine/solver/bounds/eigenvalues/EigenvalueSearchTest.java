package dev.roundcut.engine.solver.bounds.eigenvalues;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Control;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.model.budget.Budget;
import dev.roundcut.engine.model.result.CertificateData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EigenvalueSearchTest {
  @Test
  void boundsNeverPassTheOptimumAndNearlyAlwaysReachIt() {
    int close = 0;
    for (int seed = 0; seed < 300; seed++) {
      Sample sample = Sample.tiny(seed);
      int[] best = sample.bestPartition();
      double optimum = sample.cost(best);
      double bound = sample.best(sample.tighten(best, 1e-3));
      assertThat(bound).as("seed %d", seed).isBetween(0.0, optimum);
      assertThat(sample.check(sample.scatter())).as("seed %d", seed).isBetween(0.0, optimum);
      close += bound >= 0.99 * optimum ? 1 : 0;
    }
    assertThat(close).isGreaterThan(270);
  }

  @Test
  void aPoorIncumbentWithEmptyClustersGivesSoundBounds() {
    for (int seed = 0; seed < 100; seed++) {
      Sample sample = Sample.tiny(seed);
      assertThat(sample.best(sample.tighten(new int[sample.size()], 0)))
          .as("seed %d", seed)
          .isBetween(0.0, sample.optimum());
    }
  }

  @Test
  void trianglesCloseTheGapThatARegularPolygonLeaves() {
    double[] corners = new double[16];
    Arrays.setAll(corners, i -> Math.cos(Math.PI * (i + 3 * (i % 2)) / 8));
    Sample octagon = Sample.unweighted(2, 2, corners);
    int[] best = octagon.bestPartition();
    List<CertificateData.Eigenvalues> found = octagon.tighten(best, 1e-3);
    assertThat(octagon.best(found) / octagon.cost(best)).isBetween(0.999, 1.0);
    assertThat(found.get(found.size() - 1).blocks().get(0).multipliers()).hasSizeGreaterThan(28);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-100, 1e-6, 1e6, 1e100})
  void unitsOfLengthAndWeightDoNotMatter(double factor) {
    Sample plain = Sample.blobs(60, 10, 3, 6);
    Sample scaled =
        new Sample(
            Arrays.stream(plain.coordinates()).map(x -> factor * (x + 1e9)).toArray(),
            10,
            Arrays.stream(plain.weights()).map(w -> w / factor).toArray(),
            3);
    int[] blobs = scaled.dealtInTurn();
    assertThat(scaled.best(scaled.tighten(blobs, 0.01)) / scaled.cost(blobs)).isBetween(0.99, 1.0);
    assertThat(scaled.check(scaled.scatter()) / factor / plain.check(plain.scatter()))
        .isBetween(0.9999, 1.0001);
  }

  @Test
  void blocksThatShareClientsStayBelowTheOptimum() {
    int close = 0;
    for (int seed = 0; seed < 150; seed++) {
      Sample sample = Sample.tiny(seed);
      int[] best = sample.bestPartition();
      int[] parts = new Random(seed).ints(sample.size(), 2, 4).toArray();
      double bound = sample.check(inThreeBlocks(sample, best, parts));
      assertThat(bound).as("seed %d", seed).isBetween(0.0, sample.cost(best));
      close += bound > 0.8 * sample.cost(best) ? 1 : 0;
    }
    assertThat(close).isGreaterThan(25);
  }

  private static CertificateData.Eigenvalues inThreeBlocks(
      Sample sample, int[] cluster, int[] parts) {
    WeightedPoints pieces =
        new WeightedPoints(sample.coordinates(), sample.dimension(), sample.weights())
            .divided(parts);
    ReferenceClusters reference = new ReferenceClusters(cluster, sample.squaredDistances(cluster));
    List<CertificateData.EigenvalueBlock> blocks = new ArrayList<>();
    try (Budget budget = Sample.budget(Options.defaults(), new Control())) {
      for (int[] clients : StratifiedBlocks.split(pieces, parts, sample.k(), cluster, 3, budget)) {
        SdpBlock block = new SdpBlock(pieces, parts, sample.k(), clients, reference);
        BlockSearch search = new BlockSearch(block, reference, 8, budget);
        search.advance(60, 0);
        search
            .best()
            .flatMap(found -> Completion.of(found, budget))
            .ifPresent(proof -> blocks.add(proof.block()));
      }
    }
    return new CertificateData.Eigenvalues(blocks);
  }

  @ParameterizedTest
  @CsvSource({"1e3, 0", "1e9, 0", "20, 3", "1e3, 4"})
  void farClustersAndLopsidedWeightsAreProvedInSeveralBlocks(double side, double lopsided) {
    Random random = new Random(1);
    double[] weights = new double[900];
    Arrays.setAll(weights, i -> Math.exp(lopsided * random.nextGaussian()));
    Sample sample = new Sample(Sample.blobs(900, 16, 5, side).coordinates(), 16, weights, 5);
    int[] blobs = sample.dealtInTurn();
    CertificateData.Eigenvalues first = sample.tighten(blobs, 0.01).get(0);
    assertThat(first.blocks()).hasSizeGreaterThan(2);
    assertThat(sample.check(first) / sample.cost(blobs)).isBetween(0.99, 1.0);
  }

  @Test
  void aLoneOutlierHasAPartInEveryBlock() {
    Sample blobs = Sample.blobs(900, 16, 3, 20);
    blobs.coordinates()[0] = 1e4;
    Sample sample = Sample.unweighted(4, 16, blobs.coordinates());
    int[] cluster = blobs.dealtInTurn();
    cluster[0] = 3;
    CertificateData.Eigenvalues first = sample.tighten(cluster, 0.01).get(0);
    assertThat(first.blocks()).hasSize(3).allSatisfy(b -> assertThat(b.clients()).contains(0));
    assertThat(sample.check(first) / sample.cost(cluster)).isBetween(0.99, 1.0);
  }

  @Test
  void growsBlocksThatStallShortOfTheBoundWanted() {
    Sample sample = Sample.blobs(900, 64, 6, 20);
    int[] blobs = sample.dealtInTurn();
    List<CertificateData.Eigenvalues> found = sample.tighten(blobs, 1e-3);
    assertThat(found.get(0).blocks()).hasSize(3);
    assertThat(found.get(found.size() - 1).blocks().size()).isEqualTo(1);
    assertThat(found.stream().map(sample::check).toList()).isSorted();
    assertThat(sample.best(found) / sample.cost(blobs)).isBetween(0.999, 1.0);
  }

  @Test
  void aWorkLimitGivesTheSameCertificateOnAnyNumberOfThreads() {
    Sample sample = Sample.blobs(900, 8, 4, 3);
    List<Double> bounds = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      Options options = Options.defaults().withThreads(threads).withWorkLimit(20_000_000);
      try (Budget budget = Sample.budget(options, new Control())) {
        bounds.add(sample.best(sample.tighten(sample.dealtInTurn(), 0, budget)));
        assertThat(budget.isOver()).isTrue();
      }
    }
    assertThat(bounds.get(0)).isPositive().isEqualTo(bounds.get(1));
  }

  @Test
  void aStopEndsTheSearch() {
    Sample sample = Sample.blobs(100, 8, 4, 3);
    int[] cluster = sample.dealtInTurn();
    Control control = new Control();
    List<CertificateData.Eigenvalues> found = new ArrayList<>();
    try (Budget budget = Sample.budget(Options.defaults(), control)) {
      sample.search(
          cluster,
          Double.POSITIVE_INFINITY,
          certificate -> {
            found.add(certificate);
            control.stop();
          },
          budget);
    }
    assertThat(found).hasSize(1);
    assertThat(sample.best(found)).isPositive();
  }

  @Test
  void dealtBlocksShareOutEveryClientAndKeepTheClustersMeans() {
    Sample sample = Sample.blobs(2003, 8, 3, 20);
    WeightedPoints points = new WeightedPoints(sample.coordinates(), 8, sample.weights());
    int[] cluster = sample.dealtInTurn();
    int[] parts = IntStream.generate(() -> 1).limit(2003).toArray();
    List<int[]> blocks;
    try (Budget budget = Sample.budget(Options.defaults(), new Control())) {
      blocks = StratifiedBlocks.split(points, parts, 3, cluster, 16, budget);
    }
    assertThat(blocks.stream().flatMapToInt(Arrays::stream).sorted().toArray())
        .isEqualTo(IntStream.range(0, 2003).toArray());
    assertThat(blocks).allSatisfy(block -> assertThat(block.length).isBetween(125, 126));
    int[] split = new int[2003];
    for (int index = 0; index < 16; index++) {
      for (int client : blocks.get(index)) {
        split[client] = 3 * index + cluster[client];
      }
    }
    // Dealing at random would lose about k / b, which is 2.4%.
    assertThat(sample.cost(split) / sample.cost(cluster)).isGreaterThan(0.996);
  }

  @Test
  void everyLayoutFitsTheStatedSize() {
    for (int clients = 3; clients < 600_000; clients += 1 + clients / 3) {
      WeightParts parts =
          new WeightParts(IntStream.range(0, clients).map(i -> i % 50 > 0 ? 1 : 30).toArray());
      for (int k : new int[] {1, 2, 10, 100, 600}) {
        for (Optional<BlockLayout> next = BlockLayout.first(parts, k);
            next.isPresent();
            next = next.get().next(parts, k)) {
          BlockLayout layout = next.get();
          long size = (parts.total(layout.count()) + layout.count() - 1) / layout.count();
          assertThat(size).isLessThanOrEqualTo(2048);
          assertThat(layout.kept() * size * (size + 8L * k + 8 + 8L * layout.trianglesPerClient()))
              .isLessThanOrEqualTo(32 << 20);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"190000, 1", "300000, 0.65", "1000000, 0"})
  void veryManyClientsAreCoveredInPartOrNotAtAll(int clients, double covered) {
    WeightParts parts = new WeightParts(IntStream.generate(() -> 1).limit(clients).toArray());
    assertThat(BlockLayout.first(parts, 10).map(at -> (double) at.kept() / at.count()).orElse(0.0))
        .isBetween(covered, covered + 0.01);
  }
}

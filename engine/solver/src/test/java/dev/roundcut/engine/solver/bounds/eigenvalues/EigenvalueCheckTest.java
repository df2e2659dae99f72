package dev.roundcut.engine.solver.bounds.eigenvalues;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.engine.checker.InvalidProofException;
import dev.roundcut.engine.model.result.CertificateData.EigenvalueBlock;
import dev.roundcut.engine.model.result.CertificateData.Eigenvalues;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EigenvalueCheckTest {
  private static final Sample LINE = Sample.unweighted(1, 1, 0, 2, 10, 14);
  private static final double[] NONE = {};

  /** A block that takes its clients' whole weights and distances. */
  private static EigenvalueBlock whole(
      int[] clients, char[] multipliers, double scale, double[] y, double shift, double[] factors) {
    int[] parts = new int[clients.length];
    Arrays.fill(parts, 1);
    return new EigenvalueBlock(clients, parts, 1e9, multipliers, scale, y, shift, factors);
  }

  /** Proves {@code cap / 2} less 0.001 for two clients whose parts weigh 1. */
  private static EigenvalueBlock cut(double cap, int... parts) {
    double[] y = {cap / 2, cap / 2};
    return new EigenvalueBlock(
        new int[] {0, 1}, parts, cap, new char[1], 0, y, -cap / 2 - 0.001, NONE);
  }

  /** For clients at 0 and 2 the matrix is {@code [[-1, 1], [1, -1]] - shift I}. */
  private static EigenvalueBlock firstPair(double shift) {
    return whole(new int[] {0, 1}, new char[1], 0, new double[] {1, 1}, shift, NONE);
  }

  private static double check(Sample sample, EigenvalueBlock... blocks) {
    return sample.check(new Eigenvalues(List.of(blocks)));
  }

  @Test
  void boundsOfBlocksAddUp() {
    double[] factor = {1, -1};
    EigenvalueBlock first =
        whole(new int[] {0, 1}, new char[1], 0, new double[] {2, 2}, -2.001, NONE);
    EigenvalueBlock second =
        whole(new int[] {3, 2}, new char[1], 0, new double[] {7, 7}, -6.001, factor);
    assertThat(check(LINE, first)).isBetween(1.9989, 1.999);
    assertThat(check(LINE, second)).isBetween(5.9989, 5.999);
    assertThat(check(LINE, first, second)).isBetween(7.9979, 7.998);
    assertThat(check(LINE)).isZero();
  }

  @Test
  void eachPartOfAWeightCountsOnce() {
    Sample heavy = new Sample(new double[] {0, 2}, 1, new double[] {2, 2}, 1);
    EigenvalueBlock half = cut(4, 2, 2);
    assertThat(check(heavy, half)).isBetween(1.9989, 1.999);
    assertThat(check(heavy, half, half)).isBetween(3.9979, 3.998);
    assertThatThrownBy(() -> check(heavy, half, half, half)).hasMessageContaining("its 2 parts");
    assertThat(check(LINE, half)).isBetween(0.827, 0.828);
    refused("cuts client 0 into 1, not 2", half, cut(4, 1, 2));
    refused("its 0 parts", cut(4, 0, 1));
    refused("its -1 parts", cut(4, -1, 1));
    refused("numbers of parts", cut(4, 1));
  }

  @Test
  void aCapLowersDistancesAndNeverRaisesThem() {
    assertThat(check(LINE, cut(1, 1, 1))).isBetween(0.4989, 0.499);
    refused("positive definite", cut(4.01, 1, 1));
    refused("negative", cut(-1, 1, 1));
  }

  @Test
  void aBlockWithNoMoreClientsThanCentresProvesNothing() {
    // With k = 3 the formula would count this block's shift three times, and give 1.
    Sample sample = Sample.unweighted(3, 1, 0, 0);
    EigenvalueBlock block = whole(new int[] {0}, new char[0], 0, new double[] {-2}, 1, NONE);
    assertThat(check(sample, block)).isZero();
  }

  @Test
  void refusesFalseAndMalformedBlocks() {
    int[] pair = {0, 1};
    double[] y = {1, 1};
    char[] none = new char[1];
    refused("positive definite", firstPair(-1.999));
    refused("more of client", firstPair(-3), firstPair(-3));
    refused("more of client", whole(new int[] {1, 1}, none, 0, y, -9, NONE));
    refused("client 4", whole(new int[] {0, 4}, none, 0, y, -9, NONE));
    refused("client -1", whole(new int[] {0, -1}, none, 0, y, -9, NONE));
    refused("0 clients", whole(new int[0], new char[0], 0, NONE, -9, NONE));
    refused("2049 clients", whole(new int[2049], none, 0, y, -9, NONE));
    refused("multipliers", whole(pair, new char[0], 0, y, -9, NONE));
    refused("multipliers", whole(pair, new char[3], 0, y, -9, NONE));
    refused("triangle", whole(pair, new char[] {0, 0, 1, 2, 1}, 0, y, -9, NONE));
    refused("triangle", whole(pair, new char[] {0, 0, 0, 1, 1}, 0, y, -9, NONE));
    refused("triangle", whole(pair, new char[] {0, 0, 1, 0, 1}, 0, y, -9, NONE));
    refused("negative", whole(pair, none, -1, y, -9, NONE));
    refused("offsets", whole(pair, none, 0, new double[3], -9, NONE));
    refused("factors", whole(pair, none, 0, y, -9, new double[3]));
    refused("factors", whole(pair, none, 0, y, -9, new double[6]));
    refused("pivot", whole(pair, none, 0, y, -9, new double[] {1e200, 0}));
    for (double bad :
        new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
      refused("finite", firstPair(bad));
      refused("finite", cut(bad, 1, 1));
      refused("finite", whole(pair, none, bad, y, -9, NONE));
      refused("finite", whole(pair, none, 0, new double[] {1, bad}, -9, NONE));
      refused("finite", whole(pair, none, 0, y, -9, new double[] {1, bad}));
    }
  }

  private static void refused(String reason, EigenvalueBlock... blocks) {
    assertThatThrownBy(() -> check(LINE, blocks))
        .isInstanceOf(InvalidProofException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void alteredCertificatesAtTheirBestShiftStayBelowTheOptimum() {
    int positive = 0;
    for (int seed = 0; seed < 120; seed++) {
      Sample sample = Sample.tiny(seed);
      int[] best = sample.bestPartition();
      double optimum = sample.cost(best);
      Random random = new Random(seed);
      for (Eigenvalues certificate : sample.tighten(best, 1e-5)) {
        for (double noise : new double[] {0, 1e-9, 1e-3, 0.3}) {
          EigenvalueBlock block = altered(certificate.blocks().get(0), noise, random);
          double bound = atBestShift(sample, block, optimum);
          assertThat(bound).as("seed %d, noise %s", seed, noise).isBetween(0.0, optimum);
          positive += bound > 0 ? 1 : 0;
        }
      }
    }
    assertThat(positive).isGreaterThan(250);
  }

  @Test
  void hugeTermsThatCancelCannotHideAFalseBound() {
    // Three clients at one place cost 0. Offsets of -h and a shift of h prove exactly that.
    Sample sample = new Sample(new double[3], 1, new double[] {0.3, 1.7, 2.9}, 1);
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double huge = Math.scalb(1 + random.nextDouble(), random.nextInt(1500) - 1060);
      double[] y = Arrays.stream(sample.weights()).map(w -> huge * Math.sqrt(w) / 4.9).toArray();
      EigenvalueBlock block = whole(new int[] {0, 1, 2}, new char[3], 0, y, -huge, NONE);
      assertThat(atBestShift(sample, block, huge)).isZero();
    }
  }

  /** Perturbs every number, and adds random triangles. */
  private static EigenvalueBlock altered(EigenvalueBlock block, double noise, Random random) {
    int size = block.clients().length;
    int old = block.multipliers().length;
    char[] numbers = Arrays.copyOf(block.multipliers(), old + 12);
    for (int pair = 0; pair < size * (size - 1) / 2; pair++) {
      numbers[pair] = random.nextDouble() < noise ? (char) random.nextInt() : numbers[pair];
    }
    for (int at = old; at < numbers.length; at += 4) {
      numbers[at] = (char) random.nextInt(size);
      numbers[at + 1] = (char) ((numbers[at] + 1 + random.nextInt(size - 1)) % size);
      numbers[at + 2] = (char) ((numbers[at] + 1 + random.nextInt(size - 1)) % size);
      numbers[at + 3] = (char) (Math.sqrt(noise) * random.nextInt(20_000));
    }
    return new EigenvalueBlock(
        block.clients(),
        block.parts(),
        block.cap() * Math.exp(noise * random.nextGaussian()),
        numbers,
        block.scale(),
        shaken(block.offsets(), noise, random),
        block.shift(),
        shaken(block.factors(), noise, random));
  }

  private static double[] shaken(double[] numbers, double noise, Random random) {
    return IntStream.range(0, numbers.length)
        .mapToDouble(i -> numbers[i] * (1 + noise * random.nextGaussian()))
        .toArray();
  }

  /** The best bound as a bisection closes in on the largest shift that is accepted. */
  private static double atBestShift(Sample sample, EigenvalueBlock block, double range) {
    double best = 0;
    double shift = block.shift();
    double step = range;
    for (int halving = 0; halving < 60; halving++, step /= 2) {
      EigenvalueBlock moved =
          new EigenvalueBlock(
              block.clients(),
              block.parts(),
              block.cap(),
              block.multipliers(),
              block.scale(),
              block.offsets(),
              shift,
              block.factors());
      try {
        best = Math.max(best, check(sample, moved));
        shift += step;
      } catch (InvalidProofException tooHigh) {
        shift -= step;
      }
    }
    return best;
  }
}

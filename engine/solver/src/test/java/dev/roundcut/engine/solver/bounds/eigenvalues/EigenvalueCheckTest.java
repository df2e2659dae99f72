package dev.roundcut.engine.solver.bounds.eigenvalues;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.checker.InvalidProofException;
import dev.roundcut.engine.model.result.CertificateData.EigenvalueBlock;
import dev.roundcut.engine.model.result.CertificateData.Eigenvalues;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EigenvalueCheckTest {
  private static final double[] NONE = {};

  /** A block that takes its clients' whole weights and distances. */
  private static EigenvalueBlock whole(
      int[] clients, char[] multipliers, double scale, double[] y, double shift, double[] factors) {
    int[] parts = new int[clients.length];
    Arrays.fill(parts, 1);
    return new EigenvalueBlock(clients, parts, 1e9, multipliers, scale, y, shift, factors);
  }

  private static double check(Sample sample, EigenvalueBlock... blocks) {
    return sample.check(new Eigenvalues(List.of(blocks)));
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

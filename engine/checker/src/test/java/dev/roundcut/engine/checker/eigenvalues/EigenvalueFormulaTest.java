package dev.roundcut.engine.checker.eigenvalues;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.engine.checker.InvalidProofException;
import dev.roundcut.engine.model.result.CertificateData.EigenvalueBlock;
import dev.roundcut.engine.model.result.CertificateData.Eigenvalues;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class EigenvalueFormulaTest {
  private static final MeansCase LINE = MeansCase.unweighted(1, 1, 0, 2, 10, 14);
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

  private static double check(MeansCase sample, EigenvalueBlock... blocks) {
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
    MeansCase heavy = new MeansCase(new double[] {0, 2}, 1, new double[] {2, 2}, 1);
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
    MeansCase sample = MeansCase.unweighted(3, 1, 0, 0);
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
    refused("the bound of", firstPair(-1e308));
    MeansCase light =
        new MeansCase(new double[] {0, 2}, 1, new double[] {Double.MIN_VALUE * 2, 2}, 1);
    assertThatThrownBy(() -> check(light, cut(4, 2, 2))).hasMessageContaining("more of client 0");
    for (double bad :
        new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
      refused("finite", firstPair(bad));
      refused("finite", cut(bad, 1, 1));
      refused("finite", whole(pair, none, bad, y, -9, NONE));
      refused("the offsets", whole(pair, none, 0, new double[] {1, bad}, -9, NONE));
      refused("the factors", whole(pair, none, 0, y, -9, new double[] {1, bad}));
    }
  }

  private static void refused(String reason, EigenvalueBlock... blocks) {
    assertThatThrownBy(() -> check(LINE, blocks))
        .isInstanceOf(InvalidProofException.class)
        .hasMessageContaining(reason);
  }
}

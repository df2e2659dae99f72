package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Exact.minus;
import static dev.roundcut.engine.checker.Exact.over;
import static dev.roundcut.engine.checker.Exact.plus;
import static dev.roundcut.engine.checker.Exact.sum;
import static dev.roundcut.engine.checker.Exact.times;
import static dev.roundcut.engine.checker.RandomClients.BUDGET;
import static dev.roundcut.engine.checker.RandomClients.SEEDS;
import static dev.roundcut.engine.checker.RandomClients.best;
import static dev.roundcut.engine.checker.RandomClients.isDefinite;
import static dev.roundcut.engine.checker.RandomClients.squares;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.checker.eigenvalues.EigenvalueCheck;
import dev.roundcut.engine.model.result.CertificateData.EigenvalueBlock;
import dev.roundcut.engine.model.result.CertificateData.Eigenvalues;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The blocks of {@code docs/eigenvalues.md} at every scale. The shift is pushed to the last double
 * that the checker accepts. The bound then stands for some exact shift, at which the exact matrix
 * must be positive definite.
 */
class ExactEigenvalueTest {
  private static final BigDecimal UNDERFLOW = Exact.of(0x1p-1022);

  @Test
  void aBlocksBoundNeverExceedsTheExactOne() {
    assertThat(IntStream.range(0, SEEDS).filter(seed -> checkBlock(new RandomClients(seed))))
        .hasSizeGreaterThan(SEEDS / 8);
  }

  private static boolean checkBlock(RandomClients c) {
    EigenvalueBlock block = block(c);
    RandomClients.Best best =
        best(
            shift -> {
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
              return EigenvalueCheck.bound(
                  c.points, c.width, c.weights, c.k, new Eigenvalues(List.of(moved)), BUDGET);
            },
            -1e305,
            1e305);
    double bound = best.bound();
    if (bound == 0 && !c.space.ordinary) {
      return false;
    }
    BigDecimal[] s = new BigDecimal[c.size];
    Arrays.setAll(s, i -> Exact.root(Exact.of(partWeight(c, block, i))));
    BigDecimal value = sum(c.size, i -> times(block.offsets()[i], s[i]));
    BigDecimal shift =
        over(plus(minus(Exact.of(bound), value), squares(block.factors())), Exact.of(c.k));
    BigDecimal[][] matrix = blockMatrix(c, block, s);
    assertThat(bound == 0 || isDefinite(matrix, block.factors(), shift.negate())).isTrue();
    if (bound > 0) {
      BigDecimal given = Exact.of(best.shift());
      BigDecimal formula = plus(minus(value, squares(block.factors())), times(c.k, given));
      BigDecimal trace =
          plus(sum(c.size, i -> minus(matrix[i][i], given)), squares(block.factors()));
      int triangles = (block.multipliers().length - c.size * (c.size - 1) / 2) / 4;
      BigDecimal magnitude = plus(magnitude(c, block, s), given.abs());
      BigDecimal roundings =
          plus(times(c.size + 1, trace), times(4 * c.size + c.width + triangles + 32, magnitude));
      c.assertAllowance(formula, bound, plus(times(0x1p-52, roundings), UNDERFLOW));
    }
    BigDecimal higher = plus(shift, times(1e-6, c.cost));
    assertThat(c.space.ordinary && isDefinite(matrix, block.factors(), higher.negate())).isFalse();
    return bound > 0;
  }

  /** The manual's M, without the shift. */
  private static BigDecimal magnitude(RandomClients c, EigenvalueBlock block, BigDecimal[] s) {
    char[] numbers = block.multipliers();
    BigDecimal total =
        times(sum(c.size, i -> Exact.of(Math.abs(block.offsets()[i]))), sum(c.size, i -> s[i]));
    for (int i = 0; i < c.size; i++) {
      for (int j = 0; j <= i; j++) {
        double q = i == j ? 0 : numbers[i * (i - 1) / 2 + j];
        BigDecimal unit =
            plus(times(0.5, capped(c, block, i, j)), times(block.scale(), Exact.of(q * q)));
        total =
            plus(total, times(2, times(plus(times(s[i], s[j]), UNDERFLOW), plus(unit, UNDERFLOW))));
      }
    }
    for (Term term : terms(c, block)) {
      BigDecimal partial = plus(over(Exact.of(Math.abs(term.multiple())), s[term.a()]), UNDERFLOW);
      total = plus(total, times(2, over(partial, s[term.b()])));
    }
    return plus(total, squares(block.factors()));
  }

  /** Random multipliers, and offsets that roughly centre the matrix. */
  private static EigenvalueBlock block(RandomClients c) {
    SplittableRandom random = c.random;
    int pairs = c.size * (c.size - 1) / 2;
    char[] numbers = new char[pairs + 4 * random.nextInt(4)];
    for (int at = 0; at < numbers.length; at++) {
      numbers[at] = (char) random.nextInt(at < pairs ? 1000 : 3000);
    }
    for (int at = pairs; at < numbers.length; at += 4) {
      numbers[at] = (char) random.nextInt(c.size);
      numbers[at + 1] = (char) ((numbers[at] + random.nextInt(1, c.size)) % c.size);
      numbers[at + 2] = (char) ((numbers[at] + random.nextInt(1, c.size)) % c.size);
    }
    double square = c.space.length * c.space.length;
    int[] clients = IntStream.range(0, c.size).map(i -> c.size - 1 - i).toArray();
    int[] parts =
        IntStream.of(clients).map(v -> c.weights[v] < 1e-322 ? 1 : random.nextInt(1, 3)).toArray();
    double cap = square * c.width * random.nextDouble(0.3, 3);
    double[] y = new double[c.size];
    EigenvalueBlock block =
        new EigenvalueBlock(clients, parts, cap, numbers, square * 1e-7, y, 0, c.factors(c.size));
    double total = IntStream.range(0, c.size).mapToDouble(i -> partWeight(c, block, i)).sum();
    double[] means = new double[c.size];
    Arrays.setAll(
        means,
        i ->
            IntStream.range(0, c.size)
                .mapToDouble(
                    j -> partWeight(c, block, j) / total * capped(c, block, i, j).doubleValue())
                .sum());
    double mean =
        IntStream.range(0, c.size)
            .mapToDouble(i -> partWeight(c, block, i) / total * means[i])
            .sum();
    Arrays.setAll(y, i -> Math.sqrt(partWeight(c, block, i)) * (means[i] + mean / 2));
    return block;
  }

  private static double partWeight(RandomClients c, EigenvalueBlock block, int i) {
    double weight = c.weights[block.clients()[i]];
    return block.parts()[i] == 1 ? weight : Math.nextDown(weight / block.parts()[i]);
  }

  private static BigDecimal capped(RandomClients c, EigenvalueBlock block, int i, int j) {
    int u = block.clients()[i] * c.width;
    int v = block.clients()[j] * c.width;
    return sum(
            c.width, a -> Exact.difference(c.points[u + a], c.points[v + a]).pow(2, Exact.DIGITS))
        .min(Exact.of(block.cap()));
  }

  /** {@code A - (y s' + s y') / 2}. */
  private static BigDecimal[][] blockMatrix(
      RandomClients c, EigenvalueBlock block, BigDecimal[] s) {
    char[] numbers = block.multipliers();
    double[] y = block.offsets();
    BigDecimal[][] matrix = new BigDecimal[c.size][c.size];
    for (int i = 0; i < c.size; i++) {
      for (int j = 0; j <= i; j++) {
        double q = i == j ? 0 : numbers[i * (i - 1) / 2 + j];
        BigDecimal unit =
            minus(times(0.5, capped(c, block, i, j)), times(block.scale(), Exact.of(q * q)));
        BigDecimal offset = times(0.5, plus(times(y[i], s[j]), times(y[j], s[i])));
        matrix[i][j] = matrix[j][i] = minus(times(times(s[i], s[j]), unit), offset);
      }
    }
    for (Term term : terms(c, block)) {
      BigDecimal half = over(Exact.of(term.multiple()), times(2, times(s[term.a()], s[term.b()])));
      matrix[term.a()][term.b()] = plus(matrix[term.a()][term.b()], half);
      matrix[term.b()][term.a()] = plus(matrix[term.b()][term.a()], half);
    }
    return matrix;
  }

  /** A multiple of the manual's E(a, b). */
  private record Term(int a, int b, double multiple) {}

  private static List<Term> terms(RandomClients c, EigenvalueBlock block) {
    char[] numbers = block.multipliers();
    List<Term> terms = new ArrayList<>();
    for (int at = c.size * (c.size - 1) / 2; at < numbers.length; at += 4) {
      int i = numbers[at];
      int j = numbers[at + 1];
      int l = numbers[at + 2];
      double q = numbers[at + 3];
      // Any multiplier is sound, and the manual takes the computed one as exact.
      double mean = (partWeight(c, block, j) + partWeight(c, block, l)) / 2;
      double multiplier = block.scale() * (q * q) * mean * partWeight(c, block, i);
      terms.addAll(List.of(new Term(i, i, -multiplier), new Term(i, j, multiplier)));
      if (l != j) {
        terms.addAll(List.of(new Term(i, l, multiplier), new Term(j, l, -multiplier)));
      }
    }
    return terms;
  }
}

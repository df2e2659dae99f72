package dev.roundcut.cli.answer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.v1.Result;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConclusionTest {
  @Test
  void roundingNeverStrengthensAClaim() {
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      double cost = Math.pow(10, random.nextDouble(-30, 30));
      double bound = cost * (1 - Math.pow(10, random.nextDouble(-12, 0)));

      assertThat(parse(FigureText.bound(bound))).isBetween(bound * (1 - 2e-6), bound);
      assertThat(parse(FigureText.gap(cost, bound)) / 100).isGreaterThan((cost - bound) / cost);
      assertThat(parse(FigureText.ratio(cost, bound))).isGreaterThan(cost / bound);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "100, 100, Proved optimal",
    "100, 99.999999999, by more than 0.0001%",
    "100, 99.499, by more than 0.51%",
    "100, 30, by more than a factor of 3.34",
    "100, 0, Nothing is proved"
  })
  void theClaimFollowsTheGap(double cost, double bound, String words) {
    Result result = Result.newBuilder().setCost(cost).setLowerBound(bound).build();

    assertThat(Conclusion.claim(result, "this one")).contains(words);
  }

  @Test
  void aStretchedAnswerIsNeverCalledOptimal() {
    Result result =
        Result.newBuilder().setCost(5).setLowerBound(5).putMeasures("stretch", 1.00001).build();

    assertThat(Conclusion.claim(result, "this one"))
        .contains("that keeps every radius")
        .doesNotContain("optimal");
    assertThat(Conclusion.onRadii(result).orElseThrow()).contains("1.001 times");
  }

  private static double parse(String shown) {
    return Double.parseDouble(shown.replaceAll("[,%]", ""));
  }
}

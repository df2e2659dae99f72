package dev.roundcut.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.CertificateKind;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Placement;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.Termination;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the automatic method proves when nobody tells it which gap is within reach. */
class DefaultGuaranteeTest {
  private static final Options UNTIMED = Options.defaults().withTimeLimit(Duration.ofHours(1));

  /**
   * One cloud in which every one of seven axes matters, so that boxes apply and come to nothing.
   */
  private static final Instance WIDE = Clouds.blobs(400, 7, 1);

  private final Roundcut roundcut = Roundcut.create();

  @ParameterizedTest
  @CsvSource({
    "k-median, k, 6",
    "k-means, k, 12",
    "fair-k-median, k, 6",
    "k-center, k, 6",
    "facility-location, opening-cost, 15"
  })
  void theFactorComesEarly(String objective, String parameter, double value) {
    Problem problem = Problem.of(objective, WIDE).with(parameter, value);
    Result result = roundcut.solve(problem, UNTIMED.withWorkLimit(150_000_000));
    assertThat(result.factor()).isPresent();
    assertThat(roundcut.verify(problem, result).reason()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 600})
  void theEllipsoidSecuresTheFactorWholeOrInBlocks(int clients) {
    Problem problem = Problem.of("k-median", Clouds.blobs(clients, 12, 1)).with("k", 3);
    Result result = roundcut.solve(problem, UNTIMED.withGap(0.85));
    assertThat(result.stats().ellipsoidSteps()).isPositive();
    assertThat(result.certificate().kind()).isEqualTo(CertificateKind.PACKINGS);
    assertThat(result.factor()).isPresent();
  }

  @Test
  void theSimplexSecuresItWhereTheEllipsoidWouldBeSlow() {
    Problem problem =
        Problem.of("k-center", Clouds.blobs(700, 12, 1)).with("k", 60).with("outliers", 20);
    Result result = roundcut.solve(problem, UNTIMED.withGap(0.5001));
    assertThat(result.stats().ellipsoidSteps()).isZero();
    assertThat(result.factor()).isPresent();
  }

  @Test
  void aSmallerGapKeepsTheBoundThatALargerOneProves() {
    Problem problem = Problem.of("k-median", WIDE).with("k", 6);
    Result modest = roundcut.solve(problem, UNTIMED.withGap(0.45));
    Result exacting =
        roundcut.solve(problem, UNTIMED.withGap(0).withWorkLimit(2 * modest.stats().work()));
    assertThat(modest.termination()).isEqualTo(Termination.GAP_REACHED);
    assertThat(exacting.lowerBound()).isGreaterThanOrEqualTo(modest.lowerBound());
  }

  @ParameterizedTest
  @CsvSource({
    "k-median, 2, 3, ANYWHERE, 0.01, BOX_PRICES",
    "k-median, 12, 3, CLIENTS, 0.01, SITE_PRICES",
    "k-median, 12, 3, ANYWHERE, 0.45, METRIC_PRICES",
    "k-means, 12, 3, ANYWHERE, 0.01, EIGENVALUES",
    "k-means, 12, 1, ANYWHERE, 0.01, SCATTER",
    "k-means, 12, 60, ANYWHERE, 0.01, NONE"
  })
  void theResultNamesItsKindOfCertificate(
      String objective,
      int dimension,
      int k,
      Placement placement,
      double gap,
      CertificateKind kind) {
    Instance instance = Clouds.blobs(60, dimension, 3).withPlacement(placement);
    Result result =
        roundcut.solve(Problem.of(objective, instance).with("k", k), UNTIMED.withGap(gap));
    assertThat(result.certificate().kind()).isEqualTo(kind);
  }
}

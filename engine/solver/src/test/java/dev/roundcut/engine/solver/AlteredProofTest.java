package dev.roundcut.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Method;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.model.result.ResultData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A proof that was changed is refused. */
class AlteredProofTest {
  private static final Instance POINTS = Clouds.blobs(60, 2, 4);

  private final Roundcut roundcut = Roundcut.create();
  private final Problem problem = Problem.of("k-median", POINTS).with("k", 4);

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SIMPLEX"})
  void claims(Method method) {
    ResultData good = (ResultData) roundcut.solve(problem, Options.defaults().withMethod(method));
    assertThat(roundcut.verify(problem, good).reason()).isEmpty();
    refused(
        with(good, good.centers(), good.lowerBound() * (1 + 1e-9), good.certificate()),
        "proves the bound");
    List<Center> moved = new ArrayList<>(good.centers());
    moved.set(0, Center.at(moved.get(0).coordinates()[0] + 0.1, moved.get(0).coordinates()[1]));
    refused(with(good, moved, good.lowerBound(), good.certificate()), "the cost is");
    List<Center> more = new ArrayList<>(Collections.nCopies(5, good.centers().get(0)));
    refused(with(good, more, good.lowerBound(), good.certificate()), "at most 4");
    refused(with(good, CertificateData.NONE), "proves the bound 0");
    assertThat(
            roundcut
                .verify(Problem.of("k-median", Clouds.blobs(61, 2, 4)).with("k", 4), good)
                .valid())
        .isFalse();
    assertThat(roundcut.verify(problem.with("k", 9), good).reason()).contains("proves the bound");
  }

  @Test
  void packings() {
    ResultData good =
        (ResultData) roundcut.solve(problem, Options.defaults().withMethod(Method.SIMPLEX));
    CertificateData.WeightedPacking first =
        ((CertificateData.Packings) good.certificate().argument()).packings().get(0);
    double[] wider = Arrays.stream(first.radii()).map(radius -> 3 * radius).toArray();
    refused(with(good, packing(first.weight(), first.clients(), wider)), "overlap");
    refused(with(good, packing(-1, first.clients(), first.radii())), "the weight -1");
    refused(with(good, packing(1, new int[] {3, 3}, new double[] {1, 1})), "overlap");
    refused(with(good, packing(1, new int[] {60}, new double[] {1})), "client 60");
  }

  @Test
  void prices() {
    ResultData good = (ResultData) roundcut.solve(problem);
    CertificateData.Prices prices = (CertificateData.Prices) good.certificate().argument();
    byte[] splits = ((CertificateData.BoxCover) prices.cover()).splits();
    double[] rates = prices.prices();
    refused(with(good, boxes(rates, new byte[] {0})), "proves the bound");
    refused(with(good, boxes(rates, Arrays.copyOf(splits, splits.length - 1))), "cut short");
    refused(with(good, boxes(rates, new byte[] {3, 0, 0})), "no axis");
    refused(
        with(good, boxes(Arrays.stream(rates).map(price -> 2 * price).toArray(), splits)),
        "proves the bound");
    refused(
        with(good, boxes(Arrays.stream(rates).map(price -> Double.NaN).toArray(), splits)),
        "price NaN");
    refused(
        with(
            good,
            new CertificateData(
                0, new CertificateData.Prices(rates, new CertificateData.SiteCover()))),
        "may open anywhere");
  }

  @Test
  void noPackingCountsOnAMatrixThatIsNoMetric() {
    // Clients 0 and 2 are far apart, but the site between them is near both.
    Problem crooked =
        Problem.of("k-median", Instance.ofMatrix(new double[] {0, 1, 9, 1, 0, 1, 9, 1, 0}, 3))
            .with("k", 1);
    ResultData good = (ResultData) roundcut.solve(crooked);
    assertThat(good.factor()).isEmpty();
    ResultData altered = with(good, packing(4, new int[] {0, 2}, new double[] {4, 4}));
    assertThat(roundcut.verify(crooked, altered).reason()).contains("no metric");
  }

  private void refused(ResultData altered, String reason) {
    assertThat(roundcut.verify(problem, altered).reason()).contains(reason);
  }

  private static CertificateData packing(double weight, int[] clients, double[] radii) {
    return new CertificateData(
        0,
        new CertificateData.Packings(
            List.of(new CertificateData.WeightedPacking(weight, clients, radii))));
  }

  private static CertificateData boxes(double[] prices, byte[] splits) {
    return new CertificateData(
        0, new CertificateData.Prices(prices, new CertificateData.BoxCover(new double[0], splits)));
  }

  private static ResultData with(ResultData good, CertificateData evidence) {
    return with(good, good.centers(), good.lowerBound(), evidence);
  }

  private static ResultData with(
      ResultData good, List<Center> centers, double bound, CertificateData evidence) {
    return new ResultData(
        good.termination(),
        centers,
        good.assignments(),
        new double[0],
        good.cost(),
        bound,
        1 - bound / good.cost(),
        good.factor(),
        good.measures(),
        List.of(),
        Optional.empty(),
        good.stats(),
        evidence);
  }
}

package dev.roundcut.engine.checker;

import static dev.roundcut.engine.checker.Exact.minus;
import static dev.roundcut.engine.checker.Exact.plus;
import static dev.roundcut.engine.checker.Exact.times;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Placement;
import dev.roundcut.engine.model.Space;
import dev.roundcut.engine.model.result.CertificateData;
import dev.roundcut.engine.model.result.CertificateData.Packings;
import dev.roundcut.engine.model.result.CertificateData.WeightedPacking;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Packings at every allowed scale, against exact arithmetic. */
class ExactPackingTest {
  @Test
  void theBoundNeverExceedsTheExactOne() {
    RandomProblem.forSeeds(1500, Placement.ANYWHERE, true, ExactPackingTest::checkBound);
  }

  @Test
  void ballsThatOverlapByOneDoubleAreRefused() {
    RandomProblem.forSeeds(400, Placement.ANYWHERE, true, ExactPackingTest::checkOverlap);
  }

  private static boolean checkBound(RandomProblem problem) {
    Space space = problem.validated().space();
    List<WeightedPacking> packings = new ArrayList<>();
    int count = problem.random.nextInt(1, 4);
    for (int t = 0; t < count; t++) {
      packings.add(packing(problem, space));
    }
    double total = packings.stream().mapToDouble(WeightedPacking::weight).sum();
    Packings argument = new Packings(packings);
    if (packings.stream().anyMatch(packing -> refutesRadii(problem, packing))) {
      assertThat(check(problem, argument).bound()).isInfinite();
      return true;
    }
    double slack = 1e-8 * (total + problem.goal.openingCost());
    return problem.assertProves(argument, exactBound(problem, packings), slack);
  }

  /** Balls around most clients, each as large as the checker allows up to half a distance. */
  private static WeightedPacking packing(RandomProblem problem, Space space) {
    int[] chosen =
        IntStream.range(0, space.size()).filter(v -> problem.random.nextInt(6) > 0).toArray();
    double[] radii = new double[space.size()];
    for (int v : chosen) {
      radii[v] = 2 * space.span();
      for (int u : chosen) {
        radii[v] =
            u == v ? radii[v] : Math.min(radii[v], Math.nextDown(space.separation(u, v) / 2));
      }
    }
    int[] clients = IntStream.of(chosen).filter(v -> radii[v] > 0).toArray();
    BigDecimal typical = problem.typicalCost(1);
    BigDecimal first = problem.pays(1, Exact.of(Math.max(0, radii[1]))).min(typical);
    double weight =
        times(problem.random.nextDouble(2), first.signum() > 0 ? first : typical).doubleValue();
    return new WeightedPacking(
        Math.min(weight, 1e290),
        clients,
        IntStream.of(clients).mapToDouble(v -> radii[v]).toArray());
  }

  private static boolean refutesRadii(RandomProblem problem, WeightedPacking packing) {
    long forced =
        IntStream.range(0, packing.radii().length)
            .filter(i -> packing.radii()[i] > problem.goal.service().radius(packing.clients()[i]))
            .count();
    return !problem.goal.service().hasPenalties() && forced > problem.goal.maxCenters().orElse(99);
  }

  private static BigDecimal exactBound(RandomProblem problem, List<WeightedPacking> packings) {
    BigDecimal total = Exact.sum(packings.size(), t -> Exact.of(packings.get(t).weight()));
    BigDecimal opening = Exact.of(problem.goal.openingCost());
    boolean limited = problem.goal.maxCenters().isPresent();
    BigDecimal scale = limited || total.compareTo(opening) <= 0 ? ONE : Exact.over(opening, total);
    BigDecimal sum = Exact.sum(problem.space.size, v -> least(problem, packings, scale, v));
    return limited
        ? minus(sum, times(problem.goal.maxCenters().getAsInt(), total))
        : plus(sum, minus(opening, total).max(ZERO));
  }

  private static BigDecimal least(
      RandomProblem problem, List<WeightedPacking> packings, BigDecimal scale, int client) {
    double[] radii = new double[packings.size() + 1];
    for (int t = 0; t < packings.size(); t++) {
      int[] clients = packings.get(t).clients();
      for (int i = 0; i < clients.length; i++) {
        radii[t] = clients[i] == client ? packings.get(t).radii()[i] : radii[t];
      }
    }
    BigDecimal least = RandomProblem.FORBIDDEN;
    for (double r : radii) {
      BigDecimal wider =
          Exact.sum(packings.size(), t -> radii[t] > r ? Exact.of(packings.get(t).weight()) : ZERO);
      least = least.min(plus(problem.pays(client, Exact.of(r)), times(scale, wider)));
    }
    return least;
  }

  private static boolean checkOverlap(RandomProblem problem) {
    BigDecimal distance = problem.space.distance(0, 1);
    double first = Math.max(Double.MIN_VALUE, distance.doubleValue() * problem.random.nextDouble());
    BigDecimal rest = minus(distance, Exact.of(first)).max(ZERO);
    double second = rest.doubleValue();
    second = Exact.of(second).compareTo(rest) > 0 ? second : Math.nextUp(second);
    assertThat(accepts(problem, first, second)).isFalse();
    boolean apart = accepts(problem, first * (1 - 1e-8), second * (1 - 1e-8));
    assertThat(apart || !problem.space.ordinary).isTrue();
    return apart;
  }

  private static boolean accepts(RandomProblem problem, double... radii) {
    try {
      check(problem, new Packings(List.of(new WeightedPacking(1, new int[] {0, 1}, radii))));
      return true;
    } catch (InvalidProofException overlap) {
      assertThat(overlap).hasMessageContaining("overlap");
      return false;
    }
  }

  private static CertificateCheck.Finding check(RandomProblem problem, Packings packings) {
    CertificateData certificate = new CertificateData(problem.guess, packings);
    return CertificateCheck.check(problem.validated(), certificate, StatedGoal.budget());
  }
}

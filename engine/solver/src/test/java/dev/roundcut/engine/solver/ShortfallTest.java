package dev.roundcut.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.Shortfall;
import dev.roundcut.engine.Termination;
import dev.roundcut.spi.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans that cannot be kept, with their explanations worked out by hand. */
class ShortfallTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final Roundcut ROUNDCUT = Roundcut.create();

  @Test
  void clientsTooFarApartToShareACentreAreNamed() {
    Problem problem = median(line(0, 1, 10, 20).withMaxDistance(1), 2);
    Result result = refuted(problem);
    Shortfall shortfall = result.shortfall().orElseThrow();
    assertThat(result.conflictingRows()).hasSize(3).contains(2, 3);
    assertThat(shortfall.rowsApart()).isTrue();
    assertThat(shortfall.missedWeight()).isEqualTo(1);
    assertThat(shortfall.leastK()).hasValue(3);
    assertThat(shortfall.leastDistance().orElseThrow()).isCloseTo(5, within(1e-6));
  }

  @Test
  void anIslandIsUnreachableWhateverK() {
    Instance roads =
        Instance.ofGraph(4, new int[] {0, 2}, new int[] {1, 3}, new double[] {1, 1})
            .withClientNodes(0, 3)
            .withSiteNodes(0, 1);
    Result result = refuted(median(roads, 2));
    assertThat(result.conflictingRows()).containsExactly(1);
    assertThat(result.shortfall().orElseThrow().unreachableRows()).containsExactly(1);
    assertThat(result.shortfall().orElseThrow().leastK()).isEmpty();
    assertThat(ROUNDCUT.solve(median(roads, 2).with("outliers", 1)).assignments())
        .containsExactly(0, -1);
  }

  @Test
  void aSetCoverSaysWhichRadiusWouldDo() {
    Instance instance = line(0, 7, 30).withSites(new double[] {1, 26});
    Result result = refuted(Problem.of("set-cover", instance).with("radius", 4));
    assertThat(result.shortfall().orElseThrow().unreachableRows()).containsExactly(1);
    assertThat(result.shortfall().orElseThrow().leastDistance()).hasValue(6);
  }

  /** Each site serves two of five clients on a ring. No three are apart, yet two sites miss one. */
  @Test
  void pricesRefuteWhatNoClientsApartDo() {
    Result result = refuted(median(rings(1, 5), 2));
    assertThat(result.shortfall().orElseThrow().rowsApart()).isFalse();
    assertThat(result.shortfall().orElseThrow().leastK()).hasValue(3);
  }

  /** Two triangles need four sites, but half of each of the six would cover them. */
  @Test
  void withoutAProofTheClosestMissIsGiven() {
    Problem problem = median(rings(2, 3), 3);
    Result result = ROUNDCUT.solve(problem);
    assertThat(result.termination()).isEqualTo(Termination.NO_SOLUTION_FOUND);
    assertThat(result.centers()).isEmpty();
    assertThat(result.shortfall().orElseThrow().missedRows()).hasSize(1);
    assertThat(result.shortfall().orElseThrow().leastK()).hasValue(4);
    assertThat(ROUNDCUT.verify(problem, result).valid()).isFalse();
  }

  @Test
  void existingCentresAloneMayFallShort() {
    Instance instance = line(0, 1, 10).withExisting(new double[][] {{0}}).withMaxDistance(2);
    Result result = refuted(median(instance, 0));
    assertThat(result.conflictingRows()).containsExactly(2);
    assertThat(result.shortfall().orElseThrow().leastK()).hasValue(1);
    assertThat(result.shortfall().orElseThrow().leastDistance()).hasValue(10);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 30, 300, 3_000, 30_000, 300_000})
  void aLimitAtAnyMomentGivesAnHonestResult(long work) {
    for (int k : new int[] {6, 7}) {
      Problem problem = median(rings(1, 13), k);
      Result result = ROUNDCUT.solve(problem, Options.defaults().withWorkLimit(work));
      if (result.termination() == Termination.NO_SOLUTION_FOUND) {
        assertThat(result.shortfall().orElseThrow().missedRows()).isNotEmpty();
      } else {
        assertThat(result.termination() == Termination.INFEASIBLE).isEqualTo(k == 6);
        assertThat(ROUNDCUT.verify(problem, result).reason()).isEmpty();
      }
    }
  }

  @Test
  void anAuditNamesTheRowThatItsCentresMiss() {
    Problem problem = median(line(0, 1, 10).withMaxDistance(2), 2);
    assertThatThrownBy(() -> ROUNDCUT.audit(problem, List.of(Center.at(0)), Options.defaults()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("row 2", "no given centre reaches it");
  }

  private static Result refuted(Problem problem) {
    Result result = ROUNDCUT.solve(problem);
    assertThat(result.termination()).isEqualTo(Termination.INFEASIBLE);
    assertThat(ROUNDCUT.verify(problem, result).reason()).isEmpty();
    return result;
  }

  /** So many rings of clients, with a site between each two neighbours. */
  private static Instance rings(int count, int length) {
    int size = count * length;
    double[] costs = new double[size * size];
    Arrays.fill(costs, NEVER);
    for (int v = 0; v < size; v++) {
      costs[v * size + v] = 1;
      costs[v * size + v / length * length + (v + 1) % length] = 1;
    }
    return Instance.ofCosts(costs, size, size);
  }

  private static Instance line(double... places) {
    return Instance.ofPoints(places, 1);
  }

  private static Problem median(Instance instance, int k) {
    return Problem.of("k-median", instance).with("k", k);
  }
}

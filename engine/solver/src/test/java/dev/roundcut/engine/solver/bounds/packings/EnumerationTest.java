package dev.roundcut.engine.solver.bounds.packings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roundcut.engine.Method;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.Termination;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The paper's guarantees, for each objective and method, against enumeration. */
class EnumerationTest {
  private static final int SEEDS = Integer.getInteger("roundcut.seeds", 60);
  private static final double ROUND_OFF = 1 + 1e-9;

  private final Roundcut roundcut = Roundcut.create();

  static List<String> objectives() {
    return SmallCase.OBJECTIVES;
  }

  @ParameterizedTest
  @MethodSource("objectives")
  void theEllipsoidMethodProvesTheFactor(String objective) {
    check(objective, Method.ELLIPSOID);
  }

  @ParameterizedTest
  @MethodSource("objectives")
  void theSimplexMethodProvesTheFactor(String objective) {
    check(objective, Method.SIMPLEX);
  }

  private void check(String objective, Method method) {
    for (int seed = 0; seed < SEEDS; seed++) {
      SmallCase small = new SmallCase(objective, seed);
      Result result = roundcut.solve(small.problem(), Options.defaults().withMethod(method));
      String story = small + ": " + result;
      double achievable = small.enumeratedCost();
      if (result.termination() == Termination.INFEASIBLE) {
        assertThat(achievable).as(story).isInfinite();
      } else {
        assertThat(result.termination()).as(story).isEqualTo(Termination.FACTOR_PROVED);
        assertThat(result.lowerBound()).as(story).isLessThanOrEqualTo(achievable);
        assertThat(result.cost())
            .as(story)
            .isLessThanOrEqualTo(small.paperFactor() * result.lowerBound() * ROUND_OFF);
        assertThat(roundcut.verify(small.problem(), result).valid()).as(story).isTrue();
        assertThat(result.centers()).as(story).hasSizeBetween(1, small.k);
        assertThat(small.keepsRadii(result.centers(), 8 * ROUND_OFF)).as(story).isTrue();
      }
    }
  }
}

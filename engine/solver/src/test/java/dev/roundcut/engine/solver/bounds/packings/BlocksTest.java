package dev.roundcut.engine.solver.bounds.packings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.engine.Instance;
import dev.roundcut.engine.Method;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.Termination;
import dev.roundcut.spi.InvalidInputException;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Instances too large for one ellipsoid or one linear program. */
class BlocksTest {
  private final Roundcut roundcut = Roundcut.create();

  /** Whole numbers on a line: m of them in a row cost m² / 4 around their median, for even m. */
  private static Instance row(int size) {
    return Instance.ofPoints(IntStream.range(0, size).asDoubleStream().toArray(), 1);
  }

  private static Options options(Method method) {
    return Options.defaults().withMethod(method).withTimeLimit(Duration.ofHours(1));
  }

  @ParameterizedTest
  @CsvSource({
    "ELLIPSOID, 400, k-median, k, 4, 10000",
    "ELLIPSOID, 400, fair-k-median, k, 4, 10000",
    "ELLIPSOID, 400, facility-location, opening-cost, 2500, 20000",
    "ELLIPSOID, 400, k-center, k, 4, 49.5",
    "SIMPLEX, 6400, k-median, k, 16, 640000"
  })
  void blocksProveTheFactorOnAnyNumberOfThreads(
      Method method,
      int size,
      String objective,
      String parameter,
      double value,
      double achievable) {
    Problem problem = Problem.of(objective, row(size)).with(parameter, value);
    Result alone = roundcut.solve(problem, options(method).withThreads(1));
    Result together = roundcut.solve(problem, options(method).withThreads(3));
    assertThat(alone.termination()).isEqualTo(Termination.FACTOR_PROVED);
    assertThat(alone.lowerBound()).isPositive().isLessThanOrEqualTo(achievable);
    assertThat(alone.stats().ellipsoidSteps() > 0).isEqualTo(method == Method.ELLIPSOID);
    assertThat(together.centers()).isEqualTo(alone.centers());
    assertThat(together.lowerBound()).isEqualTo(alone.lowerBound());
  }

  @ParameterizedTest
  @CsvSource({"3000, 300", "300000, 2"})
  void theEllipsoidMethodNamesSimplexWhereItWouldBeTooSlow(int size, int k) {
    Problem problem = Problem.of("k-means", row(size)).with("k", k);
    assertThatThrownBy(() -> roundcut.solve(problem, options(Method.ELLIPSOID)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("options.method", "simplex");
  }

  @ParameterizedTest
  @EnumSource(names = {"ELLIPSOID", "SIMPLEX"})
  void aWorkLimitLeavesAnAnswer(Method method) {
    Problem problem = Problem.of("k-median", row(1000)).with("k", 10);
    Result result = roundcut.solve(problem, options(method).withWorkLimit(20_000));
    assertThat(result.termination()).isEqualTo(Termination.WORK_LIMIT);
    assertThat(result.centers()).hasSizeBetween(1, 10);
    assertThat(result.lowerBound()).isLessThanOrEqualTo(25_000);
  }
}

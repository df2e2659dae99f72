package dev.roundcut.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roundcut.engine.Center;
import dev.roundcut.engine.CheckLimitException;
import dev.roundcut.engine.Control;
import dev.roundcut.engine.Options;
import dev.roundcut.engine.Problem;
import dev.roundcut.engine.Progress;
import dev.roundcut.engine.Result;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.engine.Termination;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits, stops, threads, warm starts and audits. */
class AnytimeTest {
  private static final Options EXACTING = Options.defaults().withGap(0);

  private final Roundcut roundcut = Roundcut.create();
  private final Problem problem = Problem.of("k-means", Clouds.blobs(3000, 2, 12)).with("k", 8);

  @ParameterizedTest
  @ValueSource(strings = {"k-means", "k-center", "fair-k-median"})
  void theAnswerDoesNotDependOnTheThreads(String objective) {
    Problem many = Problem.of(objective, Clouds.blobs(600, 2, 40)).with("k", 25);
    Options options =
        EXACTING.withWorkLimit(60_000_000).withSeed(7).withTimeLimit(Duration.ofHours(1));
    Result one = roundcut.solve(many, options.withThreads(1));
    Result five = roundcut.solve(many, options.withThreads(5));
    assertThat(five.centers()).isEqualTo(one.centers());
    assertThat(five.lowerBound()).isEqualTo(one.lowerBound());
    assertThat(five.stats().work()).isEqualTo(one.stats().work());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 100_000, 3_000_000, 20_000_000})
  void anyWorkLimitLeavesACheckedAnswer(long limit) {
    Result result = roundcut.solve(problem, EXACTING.withWorkLimit(limit));
    assertThat(result.termination()).isEqualTo(Termination.WORK_LIMIT);
    assertThat(roundcut.verify(problem, result).reason()).isEmpty();
  }

  @Test
  void noTimeAtAllLeavesACheckedAnswer() {
    Result result = roundcut.solve(problem, EXACTING.withTimeLimit(Duration.ofNanos(1)));
    assertThat(result.termination()).isEqualTo(Termination.TIME_LIMIT);
    assertThat(roundcut.verify(problem, result).reason()).isEmpty();
  }

  @Test
  void aStopKeepsWhatWasReported() {
    List<Progress> heard = new ArrayList<>();
    Control[] control = new Control[1];
    control[0] =
        new Control(
            progress -> {
              heard.add(progress);
              if (progress.gap() < 0.1) {
                control[0].stop();
              }
            });
    Result result = roundcut.solve(problem, EXACTING, control[0]);
    assertThat(result.termination()).isEqualTo(Termination.STOPPED);
    assertThat(heard).isSortedAccordingTo(Comparator.comparingDouble(progress -> -progress.gap()));
    assertThat(result.lowerBound()).isEqualTo(heard.get(heard.size() - 1).lowerBound());
  }

  @Test
  void aCancelledCallThrows() {
    Control control = new Control();
    control.cancel();
    assertThatThrownBy(() -> roundcut.solve(problem, EXACTING, control))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aCheckThatRunsOutOfWorkGivesNoVerdict() {
    Result result = roundcut.solve(problem);
    assertThatThrownBy(
            () -> roundcut.verify(problem, result, EXACTING.withWorkLimit(1), new Control()))
        .isInstanceOf(CheckLimitException.class);
  }

  @Test
  void anAuditBoundsCentresWithoutMovingThem() {
    Problem pairs = Problem.of("k-means", Clouds.line(0, 2, 10, 12)).with("k", 2);
    List<Center> centers = List.of(Center.at(0), Center.at(11));
    Result result = roundcut.audit(pairs, centers, Options.defaults());
    assertThat(result.centers()).isEqualTo(centers);
    assertThat(result.cost()).isEqualTo(6);
    assertThat(result.stats().bestCostFound()).isEqualTo(4);
    assertThat(result.lowerBound()).isBetween(3.96, 4.0);
    assertThat(roundcut.verify(pairs, result).reason()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8, 9})
  void aStartOfAnySizeCountsBeforeAnyWork(int size) {
    Result earlier = roundcut.solve(problem.with("k", size), Options.defaults().withGap(1));
    Result result = roundcut.solve(problem, EXACTING.withStart(earlier.centers()).withWorkLimit(1));
    assertThat(result.centers()).hasSize(Math.min(size, 8)).isSubsetOf(earlier.centers());
  }
}

package dev.roundcut.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.FakeObjective;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.roundcut.server.supervision.SupervisedObjective;
import dev.roundcut.spi.Objective;
import dev.roundcut.v1.Method;
import dev.roundcut.v1.Result;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.SolveRequest;
import dev.roundcut.v1.SolveResponse;
import dev.roundcut.v1.Termination;
import io.grpc.Status;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plugins that do not return until the test ends. */
@Timeout(120)
class StuckPluginsTest {
  private static final Limits TWO_CALLS = Limits.defaults().with(Limit.CALLS, 2);

  private final Semaphore entered = new Semaphore(0);
  private final CountDownLatch release = new CountDownLatch(1);

  @AfterEach
  void releasePlugins() {
    release.countDown();
  }

  @ParameterizedTest
  @ValueSource(strings = {"goal", "factor", "curve"})
  void aSleepingPluginIsInterruptedAtTheTimeLimit(String method) {
    try (LoopbackServer server = new LoopbackServer(TWO_CALLS, plugin(method, this::sleep))) {
      Future<SolveResponse> call = start(server);

      server.clock.advance(Duration.ofSeconds(31));

      assertThat(pluginFault(call)).contains("time limit", "at com.example.FakeObjective");
      server.awaitNothingHeld();
      assertThat(server.gauge("roundcut_stuck")).isZero();
    }
  }

  @Test
  void aSleepingPluginIsInterruptedWhenItsCallIsCancelled() {
    try (LoopbackServer server = new LoopbackServer(TWO_CALLS, plugin("goal", this::sleep))) {
      start(server).cancel(true);

      server.awaitNothingHeld();
    }
  }

  @Test
  void aPluginThatReturnsAtTheInterruptEndsAtTheTimeLimit() throws Exception {
    Runnable spin =
        () -> {
          entered.release();
          while (!Thread.currentThread().isInterrupted()) {
            Thread.onSpinWait();
          }
        };
    try (LoopbackServer server = new LoopbackServer(TWO_CALLS, plugin("goal", spin))) {
      Future<SolveResponse> call = start(server);

      server.clock.advance(Duration.ofSeconds(31));

      assertThat(call.get().getResult().getTermination())
          .isEqualTo(Termination.TERMINATION_TIME_LIMIT);
    }
  }

  @Test
  void stuckCallsGiveUpTheirPlacesAndAreLoggedCountedAndFailHealth() {
    try (CapturedLog log = new CapturedLog("roundcut.stuck");
        LoopbackServer server =
            new LoopbackServer(TWO_CALLS, plugin("goal", this::ignoreInterrupts))) {
      for (int stuck = 1; stuck <= 3; stuck++) {
        Future<SolveResponse> call = start(server);
        server.passTimeUntil("the call's end", call::isDone);

        assertThat(pluginFault(call)).contains("time limit");
        assertThat(server.gauge("roundcut_stuck")).isEqualTo(stuck);
        assertThat(server.health())
            .isEqualTo(stuck < 2 ? ServingStatus.SERVING : ServingStatus.NOT_SERVING);
      }
      assertThat(server.stub().solve(Requests.pairs().build()).getResult().getCentersCount())
          .isEqualTo(2);
      assertThat(server.gauge("roundcut_reserved_bytes")).isPositive();
      assertThat(log.lines()).hasSize(3).allMatch(line -> line.contains("FakeObjective.goal"));

      release.countDown();

      server.awaitNothingHeld();
      server.awaitMetrics("roundcut_stuck 0.0");
      assertThat(server.health()).isEqualTo(ServingStatus.SERVING);
    }
  }

  @Test
  void anObjectiveWithManyStuckCallsIsRefusedAndTheOthersAreNot() {
    int many = 32;
    Limits limits = Limits.defaults().with(Limit.CALLS, many);
    try (LoopbackServer server =
        new LoopbackServer(limits, plugin("goal", this::ignoreInterrupts))) {
      List<Future<SolveResponse>> calls = Stream.generate(() -> start(server)).limit(many).toList();
      server.passTimeUntil("their end", () -> calls.stream().allMatch(Future::isDone));

      assertThat(pluginFault(send(server, Requests.pairs("fake")))).contains("restart");
      assertThat(server.stub().solve(Requests.pairs().build()).hasResult()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"relax", "ringBoundaries", "separate", "round"})
  void aStopGivesTheBestAnswerThoughTheRelaxationNeverReturns(String method) throws Exception {
    try (LoopbackServer server =
        new LoopbackServer(TWO_CALLS, plugin(method, this::ignoreInterrupts))) {
      var client = new ExchangeClient(server.channel).send(Requests.call(roundOrCut(500)));
      entered.acquire();

      Result result = client.stop().reply().getSolve().getResult();

      assertThat(result.getTermination()).isEqualTo(Termination.TERMINATION_STOPPED);
      assertThat(result.getAssignmentsCount()).isEqualTo(4);
      assertThat(result.getCost()).isGreaterThanOrEqualTo(Requests.PAIRS_COST);
      server.passTimeUntil("the count", () -> server.gauge("roundcut_stuck") == 1);
    }
  }

  @Test
  void theTimeLimitGivesTheBestAnswerThoughTheRelaxationNeverReturns() throws Exception {
    try (LoopbackServer server =
        new LoopbackServer(TWO_CALLS, plugin("separate", this::ignoreInterrupts))) {
      Future<SolveResponse> call = send(server, roundOrCut(1));
      LoopbackServer.await("the plugin", () -> entered.tryAcquire() || call.isDone());

      server.clock.advance(Duration.ofSeconds(2));

      assertThat(call.get().getResult().getTermination())
          .isEqualTo(Termination.TERMINATION_TIME_LIMIT);
      assertThat(call.get().getResult().getAssignmentsCount()).isEqualTo(4);
    }
  }

  private static Objective plugin(String method, Runnable fault) {
    return new SupervisedObjective(new FakeObjective("fake", method, fault));
  }

  private static SolveRequest.Builder roundOrCut(int seconds) {
    SolveRequest.Builder request = Requests.pairs("fake");
    request
        .getOptionsBuilder()
        .setMethod(Method.METHOD_SIMPLEX)
        .getTimeLimitBuilder()
        .setSeconds(seconds);
    return request;
  }

  private static Future<SolveResponse> send(LoopbackServer server, SolveRequest.Builder request) {
    return RoundcutServiceGrpc.newFutureStub(server.channel).solve(request.build());
  }

  /** Starts a solve of 30 s, and waits until it is in the plugin. */
  private Future<SolveResponse> start(LoopbackServer server) {
    Future<SolveResponse> call = send(server, Requests.pairs("fake"));
    entered.acquireUninterruptibly();
    return call;
  }

  private static String pluginFault(Future<SolveResponse> call) {
    return FailedCall.of(call::get, Status.Code.INTERNAL, "PLUGIN_FAULT").get("fault");
  }

  private void sleep() {
    entered.release();
    try {
      release.await();
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }

  private void ignoreInterrupts() {
    entered.release();
    Uninterruptibles.awaitUninterruptibly(release);
  }
}

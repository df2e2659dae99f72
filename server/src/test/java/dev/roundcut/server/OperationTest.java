package dev.roundcut.server;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.roundcut.v1.RoundcutServiceGrpc;
import dev.roundcut.v1.SolveRequest;
import dev.roundcut.v1.Termination;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import io.grpc.reflection.v1.ServiceResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.slf4j.LoggerFactory;

@Timeout(120)
class OperationTest {
  @Test
  void reflectionListsTheService() throws Exception {
    try (LoopbackServer server = new LoopbackServer(Limits.defaults())) {
      var stream = ServerReflectionGrpc.newBlockingV2Stub(server.channel).serverReflectionInfo();
      stream.write(ServerReflectionRequest.newBuilder().setListServices("").build());

      assertThat(stream.read().getListServicesResponse().getServiceList())
          .map(ServiceResponse::getName)
          .contains("roundcut.v1.RoundcutService", "grpc.health.v1.Health");
    }
  }

  @Test
  void aCancelledCallAndAVanishedClientFreeTheirWorkers() throws Exception {
    try (LoopbackServer server = new LoopbackServer(Limits.defaults())) {
      var cancelled = new ExchangeClient(server.channel).send(Requests.call(Requests.endless()));
      new ExchangeClient(server.channel).send(Requests.call(Requests.endless()));
      server.awaitCalls(2, 0);

      cancelled.stream.cancel("enough", null);
      server.awaitCalls(1, 0);
      server.channel.shutdownNow();

      server.awaitNothingHeld();
    }
  }

  @Test
  void aShutdownTurnsHealthAndAnswersRunningAndQueuedSolves() throws Exception {
    CountDownLatch gate = new CountDownLatch(1);
    var gated = new FakeObjective("gated", () -> Uninterruptibles.awaitUninterruptibly(gate));
    try (LoopbackServer server =
        new LoopbackServer(Limits.defaults().with(Limit.CALLS, 1), gated)) {
      var stub = RoundcutServiceGrpc.newFutureStub(server.channel);
      var running = stub.solve(Requests.pairs("gated").build());
      server.awaitCalls(1, 0);
      var queued = stub.solve(Requests.endless().build());
      server.awaitCalls(1, 1);
      assertThat(health(server)).isEqualTo(ServingStatus.SERVING);

      var closing =
          CompletableFuture.runAsync(server.host::close, task -> new Thread(task).start());
      LoopbackServer.await("health", () -> health(server) == ServingStatus.NOT_SERVING);
      FailedCall.of(
          () -> server.stub().solve(Requests.pairs().build()),
          Status.Code.UNAVAILABLE,
          "SHUTTING_DOWN");
      gate.countDown();

      assertThat(running.get().getResult().getCentersList()).isNotEmpty();
      assertThat(queued.get().getResult().getTermination())
          .isEqualTo(Termination.TERMINATION_STOPPED);
      closing.get();
    }
  }

  @Test
  void eachCallIsCountedAndLoggedOnceWithoutTheUsersData() {
    List<String> lines = new CopyOnWriteArrayList<>();
    var appender =
        new AppenderBase<ILoggingEvent>() {
          @Override
          protected void append(ILoggingEvent event) {
            lines.add(event.getFormattedMessage());
          }
        };
    Logger log = (Logger) LoggerFactory.getLogger("roundcut.calls");
    appender.start();
    log.addAppender(appender);
    try (LoopbackServer server = new LoopbackServer(Limits.defaults())) {
      server.stub().solve(Requests.pairs().build());
      FailedCall.ofBadInput(() -> server.stub().solve(Requests.pairs("top-secret").build()));
      health(server);

      server.awaitMetrics(solves("OK", "NONE", 1), solves("INVALID_ARGUMENT", "INVALID_INPUT", 1));
      LoopbackServer.await("two lines", () -> lines.size() >= 2);
      assertThat(lines)
          .satisfiesExactlyInAnyOrder(
              line -> assertThat(line).contains("code=OK", "objective=k-means rows=4 outcome="),
              line -> assertThat(line).contains("reason=INVALID_INPUT").doesNotContain("secret"));
    } finally {
      log.detachAppender(appender);
    }
  }

  @Test
  void twoReplicasShareTheCallsAndOneCarriesOnAlone() {
    SolveRequest request = Requests.pairs().build();
    try (LoopbackServer first = new LoopbackServer(Limits.defaults());
        LoopbackServer second = new LoopbackServer(Limits.defaults())) {
      ManagedChannel balanced = Replicas.roundRobin(first.host.address(), second.host.address());
      var stub = RoundcutServiceGrpc.newBlockingStub(balanced);
      var centers = stub.solve(request).getResult().getCentersList();

      LoopbackServer.await(
          "a call on each replica",
          () -> {
            assertThat(stub.solve(request).getResult().getCentersList()).isEqualTo(centers);
            return first.metrics().contains("code=\"OK\"")
                && second.metrics().contains("code=\"OK\"");
          });
      first.host.close();

      for (int call = 0; call < 4; call++) {
        assertThat(stub.solve(request).getResult().getCentersList()).isEqualTo(centers);
      }
      balanced.shutdownNow();
    }
  }

  private static String solves(String code, String reason, int count) {
    return "roundcut_calls_seconds_count{code=\"%s\",method=\"%s/Solve\",reason=\"%s\"} %d"
        .formatted(code, RoundcutServiceGrpc.SERVICE_NAME, reason, count);
  }

  private static ServingStatus health(LoopbackServer server) {
    var request = HealthCheckRequest.newBuilder().setService(RoundcutServiceGrpc.SERVICE_NAME);
    return HealthGrpc.newBlockingStub(server.channel).check(request.build()).getStatus();
  }
}
